package org.detlab.optics.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.optics.Photons;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** One pass over the photons of an MCPL file. */
final class McplReader implements Cursor<Chunk> {
    private static final int BATCH = 8192;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Far more than single precision can add to the length of a direction. */
    private static final double DIRECTION_SLACK = 1e-5;

    private final Path file;
    private final Job job;
    private final InputStream in;
    private final McplHeader header;
    private long particles;
    private long skipped;

    private McplReader(Path file, InputStream in, Job job) throws IOException {
        this.file = file;
        this.job = job;
        this.in = in;
        this.header = McplHeader.read(in, Location.of(file));
    }

    static Table table(Path file, Job job) {
        try (McplReader reader = open(file, job)) {
            return Table.of(reader.headings(), () -> open(file, job));
        }
    }

    private static McplReader open(Path file, Job job) {
        try {
            InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
            try {
                in.mark(2);
                boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
                in.reset();
                return new McplReader(file, packed ? new GZIPInputStream(in, BUFFER_BYTES) : in, job);
            } catch (IOException | InputException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static InputException failure(Path file, IOException cause) {
        return cause instanceof EOFException
                ? new InputException(
                        Location.of(file), "is cut short: it ends before all that its header announces; copy it again")
                : InputException.cannotRead(file, cause);
    }

    private List<Heading> headings() {
        return header.hasFlags() ? PhotonRows.FLAGGED : Photons.HEADINGS;
    }

    @Override
    public @Nullable Chunk next() {
        job.stopIfCancelled();
        ByteBuffer bytes = nextBatch();
        if (bytes.remaining() < header.particleBytes()) {
            if (skipped > 0) {
                job.warn(Location.of(file), "particles that are not photons were skipped: " + skipped);
            }
            return null;
        }
        var rows = new Rows(headings());
        while (bytes.remaining() >= header.particleBytes()) {
            readParticle(bytes, rows);
        }
        job.progress(particles, header.count(), "particles");
        Chunk chunk = rows.toChunk();
        return new Chunk(chunk.headings(), chunk.columns(), chunk.size(), row -> Location.of(file));
    }

    private ByteBuffer nextBatch() {
        int wanted = header.particleBytes()
                * (header.count() == 0 ? BATCH : (int) Math.min(BATCH, header.count() - particles));
        try {
            byte[] bytes = in.readNBytes(wanted);
            if (header.count() > 0 && bytes.length < wanted) {
                throw new EOFException();
            }
            if (header.count() == 0 && bytes.length > 0) {
                job.warn(Location.of(file), "was never closed; all its whole particles are read");
            }
            return ByteBuffer.wrap(bytes).order(header.order());
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private void readParticle(ByteBuffer bytes, Rows rows) {
        particles++;
        if (header.hasPolarisation()) {
            skipFloats(bytes, 3);
        }
        Vec3 position = vector(bytes).times(Mcpl.MM_PER_CM);
        Vec3 packed = vector(bytes);
        skipFloats(bytes, 1);
        double weight =
                header.commonWeight().isPresent() ? header.commonWeight().getAsDouble() : number(bytes);
        int code = header.commonCode() == 0 ? bytes.getInt() : header.commonCode();
        long flags = header.hasFlags() ? Integer.toUnsignedLong(bytes.getInt()) : 0;
        if (code != Mcpl.PHOTON) {
            skipped++;
            return;
        }
        Vec3 direction = Mcpl.unpackDirection(packed);
        double energy = Mcpl.unpackEnergy(packed);
        if (!(position.isFinite() && direction.isFinite() && Double.isFinite(energy) && Double.isFinite(weight))) {
            throw new InputException(
                    Location.of(file),
                    "is damaged: particle " + (particles - 1) + " holds a number that is not finite");
        }
        if (direction.length() > 1 + DIRECTION_SLACK) {
            throw new InputException(
                    Location.of(file),
                    "is damaged: the direction " + direction + " of particle " + (particles - 1) + " is longer than 1");
        }
        rows.vector(position).vector(direction).number(energy).number(weight);
        if (header.hasFlags()) {
            rows.whole(flags);
        }
    }

    private void skipFloats(ByteBuffer bytes, int count) {
        bytes.position(bytes.position() + count * (header.single() ? Float.BYTES : Double.BYTES));
    }

    private Vec3 vector(ByteBuffer bytes) {
        return new Vec3(number(bytes), number(bytes), number(bytes));
    }

    private double number(ByteBuffer bytes) {
        return header.single() ? bytes.getFloat() : bytes.getDouble();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }
}
