package org.detlab.dataset;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.dataset.Dataset;
import org.detlab.api.dataset.DatasetSource;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.fuzzing.Damage;

/** Damaged exports and times give results or refusals. */
class DatasetFuzzTest {
    private static final String REST_TEXT = """
            ### TRestDataSet generated file
            ### Accumulated run time (seconds) : 50.000000
            ### Relevant quantities:
            ### - Gain : 2.5e+00 - Of the gas.
            ### Observables list: id x
            ### Data starts here
            -00001\t1.250e+01
            """;

    private final Bench bench = new Bench(Files.createTempDirectory("detlab"));

    DatasetFuzzTest() throws IOException {}

    @AfterProperty
    void deleteFiles() throws IOException {
        try (Stream<Path> files = Files.walk(bench.folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Provide
    Arbitrary<String> texts() throws IOException {
        List<Heading> headings = List.of(Heading.whole("eventID"), new Heading("v", Scalar.FLOAT32, 1));
        bench.run(
                1,
                "a",
                1,
                2,
                new Chunk(
                        headings,
                        List.of(
                                new Column.Longs(new long[] {7}),
                                new Column.Lists(new int[] {0, 1}, new Column.Doubles(new double[] {0.5})))));
        Dataset dataset =
                bench.open("<observables list='*'/><quantity name='N' metadata='[run::fNumber]' strategy='max'/>");
        // REST's lines would take most of the damage, and are not read where detlab's are there.
        String own = Files.readString(bench.export(dataset, "set.csv"))
                .replaceAll("(?m)^###(?! (TRest|detlab|A row|Data starts)).*\n", "");
        return Damage.ofText(
                List.of(own, own, REST_TEXT),
                "|",
                "%",
                "%7C",
                "[]",
                "### ",
                "\n### detlab: ",
                "extend",
                "column|x|bool|");
    }

    @Provide
    Arbitrary<byte[]> restExports() throws IOException {
        return Damage.ofBytes(List.of(Files.readAllBytes(RestExport.write(bench, "2.5"))));
    }

    @Provide
    Arbitrary<String> times() {
        return Damage.ofText(
                List.of("2022/04/28 13:20", "2022-04-28T13:20:05+02:00", "28.04.2022", "28 Apr 2022", "April 28, 2022"),
                "/",
                ":",
                "Z",
                "+",
                "99");
    }

    @Property(seed = "1")
    void textExports(@ForAll("texts") String damaged) throws IOException {
        use(bench.write("damaged.csv", damaged));
    }

    @Property(seed = "2")
    void restsRootExports(@ForAll("restExports") byte[] damaged) throws IOException {
        use(Files.write(bench.folder.resolve("damaged.root"), damaged));
    }

    @Property(seed = "3")
    void aTimeThatIsReadIsWrittenAsTheSameTime(@ForAll("times") String damaged) {
        new Faults()
                .attempt(() -> Times.parse(damaged, ZoneOffset.UTC))
                .filter(seconds -> seconds >= 0 && seconds < 200_000_000_000L)
                .ifPresent(seconds -> assertThat(Times.parse(Times.text(seconds), ZoneOffset.UTC))
                        .isEqualTo(seconds));
    }

    private void use(Path file) throws IOException {
        try {
            Dataset dataset = bench.datasets.merge(DatasetSource.of(file).withThreads(1), Job.silent());
            assertThat(bench.csv(dataset.info()) + bench.csv(dataset.details()) + bench.csv(dataset))
                    .contains("duration_s");
            TextHeader.lines(
                    Manifest.parse(
                            requireNonNull(dataset.metadata().get(Manifest.KEY))
                                    .lines()
                                    .toList(),
                            Location.of(file)),
                    true);
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains(file.toString());
        } finally {
            Files.delete(file); // writing over a file waits for the disk
        }
    }
}
