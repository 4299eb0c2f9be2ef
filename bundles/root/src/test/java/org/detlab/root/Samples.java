package org.detlab.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.hits.Hits;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.root.RootKey;
import org.detlab.api.root.RootTree;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.root.object.StreamerInfos;
import org.detlab.root.record.Format;
import org.detlab.root.run.RestHitsFormat;
import org.detlab.root.run.RestRunFormat;

/** Seeded tables and files for the tests, and ways to compare them. */
public final class Samples {
    public static final RootFiles FILES = new RootFileService();
    private static final List<String> WORDS = List.of("", "a", "µ-métal ✓", "two\nlines \"quoted\"", "x".repeat(300));

    private static final StreamerInfos INFOS = new StreamerInfos();

    private Samples() {}

    /** Returns a real file, or skips the test where the reference data is absent. */
    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("detlab.shared", "none"), name);
        assumeTrue(Files.exists(file), "needs the reference data " + name);
        return file;
    }

    /** Returns a column of each type that this way of storing lists takes. */
    public static List<Heading> everyType(RootWriter.Lists lists) {
        List<Heading> headings = new ArrayList<>();
        for (Scalar scalar : Scalar.values()) {
            int deepest = lists == RootWriter.Lists.VECTORS ? 2 : scalar == Scalar.STRING ? 0 : 1;
            IntStream.rangeClosed(0, deepest)
                    .forEach(depth -> headings.add(new Heading(scalar + "_" + depth, scalar, depth)));
        }
        return headings;
    }

    public static Chunk random(List<Heading> headings, int rows, RandomGenerator random) {
        return new Chunk(
                headings,
                headings.stream()
                        .map(heading -> column(heading.scalar(), heading.depth(), rows, random))
                        .toList());
    }

    private static Column column(Scalar scalar, int depth, int rows, RandomGenerator random) {
        if (depth > 0) {
            int[] starts = new int[rows + 1];
            Arrays.setAll(starts, row -> row == 0 ? 0 : starts[row - 1] + random.nextInt(4));
            return new Column.Lists(starts, column(scalar, depth - 1, starts[rows], random));
        }
        return switch (scalar) {
            case STRING ->
                new Column.Texts(
                        random.ints(rows, 0, WORDS.size()).mapToObj(WORDS::get).toArray(String[]::new));
            case FLOAT32 ->
                new Column.Doubles(
                        random.ints(rows).mapToDouble(Float::intBitsToFloat).toArray());
            case FLOAT64 ->
                new Column.Doubles(
                        random.longs(rows).mapToDouble(Double::longBitsToDouble).toArray());
            default -> {
                int shift = Long.SIZE - (scalar == Scalar.BOOL ? 1 : Byte.SIZE * Format.width(scalar));
                boolean signed = scalar.name().startsWith("INT");
                yield new Column.Longs(random.longs(rows)
                        .map(bits -> signed ? bits >> shift : bits >>> shift)
                        .toArray());
            }
        };
    }

    /** Returns the column {@code id}, which counts from {@code first}. */
    public static Chunk ids(long first, int count) {
        var rows = new Rows(Heading.whole("id"));
        IntStream.range(0, count).forEach(i -> rows.whole(first + i));
        return rows.toChunk();
    }

    public static List<String> rows(Table table) {
        return rows(table.read());
    }

    /** Returns each row as text. */
    public static List<String> rows(Cursor<Chunk> chunks) {
        List<String> rows = new ArrayList<>();
        chunks.drain(chunk -> IntStream.range(0, chunk.size())
                .forEach(row -> rows.add(chunk.columns().stream()
                        .map(column -> cell(column, row))
                        .collect(Collectors.joining(" ")))));
        return rows;
    }

    private static String cell(Column column, int row) {
        if (column instanceof Column.Lists lists) {
            return IntStream.range(lists.starts()[row], lists.starts()[row + 1])
                    .mapToObj(item -> cell(lists.items(), item))
                    .collect(Collectors.joining(",", "[", "]"));
        } else if (column instanceof Column.Doubles doubles) {
            return Double.toString(doubles.values()[row]);
        }
        return column instanceof Column.Longs longs
                ? Long.toString(longs.values()[row])
                : ((Column.Texts) column).values()[row];
    }

    public static RootHistogram histogram(Scalar storage, RootHistogram.Bins... axes) {
        int cells = Stream.of(axes).mapToInt(axis -> axis.count() + 2).reduce(1, (a, b) -> a * b);
        double[] contents = IntStream.range(0, cells).asDoubleStream().toArray();
        double[] squares =
                Arrays.stream(contents).map(value -> 4 * value * value).toArray();
        return new RootHistogram("A title", List.of(axes), storage, contents, squares, 7);
    }

    /** Returns a file that is deleted when the tests end; jqwik has no temporary folders. */
    public static Path scratchFile() throws IOException {
        Path file = Files.createTempFile("detlab", ".root");
        file.toFile().deleteOnExit();
        return file;
    }

    /** Returns a committed file. */
    public static Path fixture(String name) {
        return Path.of("src/test/resources", name);
    }

    /** Reads all that a file offers. A refusal must name the file, and does not keep the other objects from being read. */
    public static void readEverything(Path file) {
        var faults = new Faults();
        faults.attempt(() -> {
            StoredFile read = StoredFile.open(file, INFOS, Job.silent());
            faults.attempt(() -> new RestRunFormat()
                    .open(read, Job.silent())
                    .map(run -> List.of(
                            run.observables(),
                            run.eventTypes(),
                            run.owners().stream().map(run::members).toList())));
            faults.attempt(() -> new RestHitsFormat(FILES)
                    .open(Input.of(file), Hits.class, Job.silent())
                    .map(hits -> {
                        hits.withThreads(1)
                                .read()
                                .drain(batch -> assertThat(batch.events()).hasSameSizeAs(batch.ids()));
                        return hits;
                    }));
            read.allKeys().forEach(key -> faults.attempt(() -> read(read, key, faults)));
            return read;
        });
        try {
            faults.throwIfAny();
        } catch (InputException refusal) {
            assertThat(refusal.faults()).allMatch(fault -> fault.toString().contains(file.toString()));
        }
    }

    private static Object read(StoredFile file, RootKey key, Faults faults) {
        if (file.isTree(key.className())) {
            RootTree tree = file.tree(key.address()).withThreads(1);
            tree.names()
                    .forEach(name -> faults.attempt(() -> {
                        tree.read(List.of(name))
                                .drain(chunk ->
                                        assertThat(chunk.column(name).size()).isEqualTo(chunk.size()));
                        return name;
                    }));
            return tree;
        } else if (Histograms.isSupported(key.className())) {
            return file.histogram(key.address()).cells(0, Long.MAX_VALUE).inMemory();
        }
        return key.className().equals("TObjString")
                ? file.text(key.address())
                : file.object(key.address()).members();
    }
}
