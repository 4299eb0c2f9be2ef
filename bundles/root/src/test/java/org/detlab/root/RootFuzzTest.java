package org.detlab.root;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.fuzzing.Damage;
import org.detlab.root.record.Bytes;
import org.detlab.root.record.Key;
import org.detlab.root.record.KeyedRecord;
import org.detlab.root.record.Source;

/** Damaged files give data, or refusals that name them. {@code -Ddetlab.fuzz.files=A,B} takes other files as the samples. */
class RootFuzzTest {
    private static final int FIRST_RECORD = 100;
    private static final int OBJECT_SIZE_OFFSET = 6;
    private static final int BLOCK_HEADER = 9;

    private final Path file = Samples.scratchFile();

    RootFuzzTest() throws IOException {}

    /** A compressed record of a file, and what it expands to. */
    private record Packed(byte[] file, Key key, byte[] expanded) {

        /** Checksums would stop the damage before a parser sees it. A higher level than the writer's makes room for it. */
        byte[] fileWith(byte[] damaged) {
            ByteBuffer changed = ByteBuffer.wrap(file.clone());
            int start = (int) key.seek() + key.keySize();
            var deflater = new Deflater();
            deflater.setInput(damaged);
            deflater.finish();
            int size = deflater.deflate(
                    changed.array(), start + BLOCK_HEADER, key.totalSize() - key.keySize() - BLOCK_HEADER);
            deflater.end();
            changed.putInt((int) key.seek() + OBJECT_SIZE_OFFSET, damaged.length);
            changed.order(ByteOrder.LITTLE_ENDIAN).position(start).put(new byte[] {'Z', 'L', Deflater.DEFLATED});
            for (int value : new int[] {size, damaged.length}) {
                changed.putShort((short) value).put((byte) (value >> 16));
            }
            return changed.array();
        }
    }

    private static List<Path> samples(String... fixtures) {
        String others = System.getProperty("detlab.fuzz.files");
        return others == null
                ? Stream.of(fixtures).map(Samples::fixture).toList()
                : Stream.of(others.split(",", -1)).map(Path::of).toList();
    }

    @Provide
    Arbitrary<byte[]> files() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path sample : samples("uncompressed.root", "format-1.root", "format-1-unfinished.root")) {
            files.add(Files.readAllBytes(sample));
        }
        return Damage.ofBytes(files);
    }

    @Provide
    Arbitrary<byte[]> expandedRecords() throws IOException {
        List<Arbitrary<byte[]>> damaged = new ArrayList<>();
        for (Path sample : samples("format-1.root", "format-1-unfinished.root")) {
            compressedRecords(sample)
                    .forEach(record -> damaged.add(
                            Damage.ofBytes(List.of(record.expanded())).map(record::fileWith)));
        }
        return Arbitraries.oneOf(new ArrayList<Arbitrary<? extends byte[]>>(damaged))
                .withoutEdgeCases();
    }

    private static List<Packed> compressedRecords(Path sample) throws IOException {
        ByteBuffer whole = ByteBuffer.wrap(Files.readAllBytes(sample));
        List<Packed> records = new ArrayList<>();
        try (var source = new Source(sample)) {
            for (int seek = FIRST_RECORD; seek < whole.limit(); seek += Math.abs(whole.getInt(seek))) {
                KeyedRecord record = whole.getInt(seek) < 0 ? null : source.record(seek, "a record");
                if (record != null
                        && record.key().objectSize()
                                > record.key().totalSize() - record.key().keySize()) {
                    Bytes in = record.payload();
                    records.add(new Packed(whole.array(), record.key(), in.take(in.remaining())));
                }
            }
        }
        return records;
    }

    @Property(seed = "8")
    void damageAnywhereInAFile(@ForAll("files") byte[] damaged) throws IOException {
        read(damaged);
    }

    @Property(seed = "9")
    void damageBehindTheCompression(@ForAll("expandedRecords") byte[] damaged) throws IOException {
        read(damaged);
    }

    private void read(byte[] damaged) throws IOException {
        Files.delete(file); // writing over a file waits for the disk
        Samples.readEverything(Files.write(file, damaged));
    }
}
