package org.detlab.optics.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;

/** Writes photons as MCPL: little-endian, in doubles, with flags. */
final class McplWriter {
    private static final String PROGRAM = "detlab";
    private static final int PARTICLE_BYTES = 8 * Double.BYTES + Integer.BYTES;

    private final Job job;
    private long count;

    private McplWriter(Job job) {
        this.job = job;
    }

    static long write(Table photons, Path file, Job job) {
        var writer = new McplWriter(job);
        OutputFile.write(file, temporary -> {
            if (OutputFile.ending(file).equals("gz")) {
                writer.writePacked(photons, temporary);
            } else {
                writer.writePlain(photons, temporary);
            }
        });
        return writer.count;
    }

    // The header holds the count, which is known only at the end, so packing comes afterwards.
    private void writePacked(Table photons, Path file) throws IOException {
        Path plain = file.resolveSibling(file.getFileName() + ".plain");
        try {
            writePlain(photons, plain);
            try (OutputStream out = Files.newOutputStream(file);
                    var packed = new GZIPOutputStream(out, 1 << 16)) {
                Files.copy(plain, packed);
            }
        } finally {
            Files.deleteIfExists(plain);
        }
    }

    private void writePlain(Table photons, Path file) throws IOException {
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                Cursor<Chunk> chunks = PhotonRows.flagged(photons).read()) {
            put(header(), out);
            for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
                job.stopIfCancelled();
                put(particles(chunk), out);
            }
            put(header(), out.position(0));
        }
    }

    private ByteBuffer header() {
        ByteBuffer bytes = buffer(64)
                .put((Mcpl.MAGIC + Mcpl.VERSION + "L").getBytes(UTF_8))
                .putLong(count);
        // Comments, blobs, has flags, has polarisation, single precision, common code, size, has common weight.
        IntStream.of(0, 0, 1, 0, 0, Mcpl.PHOTON, PARTICLE_BYTES, 0).forEach(bytes::putInt);
        return bytes.putInt(PROGRAM.length()).put(PROGRAM.getBytes(UTF_8));
    }

    private ByteBuffer particles(Chunk chunk) {
        Photons photons = Photons.of(chunk);
        long[] flags = chunk.longs(PhotonFiles.FLAGS);
        ByteBuffer bytes = buffer(chunk.size() * PARTICLE_BYTES);
        for (int i = 0; i < chunk.size(); i++) {
            if (flags[i] >>> Integer.SIZE != 0) {
                throw new InputException("photon " + (count + i) + " has the flags " + flags[i]
                        + ", but MCPL holds only 0 to 4294967295; write a table instead");
            }
            Vec3 packed = Mcpl.pack(photons.direction(i).unit(), photons.energy()[i]);
            bytes.putDouble(photons.x()[i] / Mcpl.MM_PER_CM)
                    .putDouble(photons.y()[i] / Mcpl.MM_PER_CM)
                    .putDouble(photons.z()[i] / Mcpl.MM_PER_CM);
            bytes.putDouble(packed.x()).putDouble(packed.y()).putDouble(packed.z());
            bytes.putDouble(0).putDouble(photons.weight()[i]).putInt((int) flags[i]);
        }
        count += chunk.size();
        return bytes;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void put(ByteBuffer bytes, FileChannel out) throws IOException {
        bytes.flip();
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
    }
}
