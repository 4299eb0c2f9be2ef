package org.detlab.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.dataset.Dataset;
import org.detlab.api.dataset.DatasetSource;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final List<String> FORMS = List.of("root", "csv", "txt");
    private static final String QUANTITIES =
            "<quantity name='N' metadata='[run::fNumber]' strategy='accumulate'/><quantity name='Tags' metadata='[run::fTag]' strategy='append'/>";

    private Bench bench;

    @BeforeEach
    void makeBench(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private String everything(Dataset dataset) {
        return bench.csv(dataset) + bench.csv(dataset.info()) + bench.csv(dataset.details()) + dataset.metadata();
    }

    private Dataset only(int run, String more) {
        return bench.open("<filter metadata='run::fNumber' equalsTo='" + run + "'/>" + QUANTITIES + more);
    }

    @Test
    void everyFormGivesBackTheRowsTypesAndDescription() {
        bench.run(
                1,
                "a,=1+1 \"|%41\n### é - x ",
                10.25,
                20,
                new Chunk(
                        List.of(
                                Heading.text("#tag"),
                                Heading.of("f, g", Scalar.FLOAT32),
                                Heading.of("id", Scalar.UINT64),
                                Heading.flag("ok"),
                                new Heading("v", Scalar.FLOAT64, 1)),
                        List.of(
                                new Column.Texts(new String[] {"", "# \"a\"\t\r\n", "=1", "1,5"}),
                                new Column.Doubles(new double[] {1.234f, Double.NaN, 2, Double.NEGATIVE_INFINITY}),
                                new Column.Longs(new long[] {-1, 0, 1, 2}),
                                new Column.Longs(new long[] {1, 0, 0, 1}),
                                new Column.Lists(
                                        new int[] {0, 0, 2, 3, 3},
                                        new Column.Doubles(new double[] {1, Double.NaN, 1e-300})))));
        Dataset dataset = only(1, "<observables list='*'/>");
        for (Dataset original : List.of(dataset, dataset.cut("none", "id < 0"), dataset.keep(List.of("#tag")))) {
            for (String form : FORMS) {
                assertThat(everything(bench.open(bench.export(original, "set." + form))))
                        .as(form)
                        .isEqualTo(everything(original));
            }
        }
        assertThat(bench.folder.resolve("set.csv")).content(UTF_8).doesNotContain(",=1+1");
    }

    @Test
    void theTextHeaderIsRests() {
        bench.run(7, "t", 100, 5500, 1);
        assertThat(bench.export(only(7, ""), "set.txt"))
                .content(UTF_8)
                .startsWith("### TRestDataSet generated file\n###\n### StartTime : 2000/01/01\n")
                .contains("(hours) : 1.500000\n", "### - run::fNumber. Equals to: 7.000.\n", "### - N : 7 - ")
                .endsWith("### Observables list:  eventID runOrigin timeStamp\n###\n### Data starts here\n0\t7\t100\n");
    }

    @Test
    void restsOwnTextGivesItsDurationAndQuantities() {
        Dataset dataset = bench.open(bench.write("rest.csv", """
                ### TRestDataSet generated file
                ### Accumulated run time (seconds) : 50.000000
                ### Metadata filters :
                ### - TRestRun::fRunTag. Contains: a : b.
                ### Relevant quantities:
                ### - Gain : -2.5e+00 - Of the first - and only - stage.
                ### \u2013 Gas\u00a0: Ar -\s
                ### Observables list:  id x
                ### Data starts here
                -00001\t1.250e+01
                000042\t-nan
                """));
        assertThat(bench.csv(dataset.info())).endsWith("merged,Gain,Gas\n,0,2,2,nan,nan,50,0.04,false,-2.5,Ar\n");
        assertThat(bench.csv(dataset.define("y", "x * Gain"))).isEqualTo("id,x,y\n-1,12.5,-31.25\n42,nan,nan\n");
    }

    @Test
    void aMergeAddsRowsTimeAndQuantities() {
        bench.run(1, "ab", 100, 200, 10);
        bench.run(2, "a", 300, 500, 20);
        Path first = bench.export(only(1, "<quantity name='Lone' metadata='1'/>"), "a.root");
        Path second = bench.export(only(2, "").keep(List.of("timeStamp", "*")), "b.txt");
        assertThat(bench.csv(bench.open(first, second).info())).endsWith("set,2,30,3,100,500,300,0.1,true,3,aba\n");
        assertThat(bench.job.warnings()).singleElement().asString().contains("Lone");
        Path both = bench.export(bench.open(first, second), "both.csv");
        assertThatThrownBy(() -> bench.open(both, second)).hasMessageContainingAll("R2.root", "twice");
        Path narrow = bench.export(only(2, "").drop(List.of("eventID")), "narrow.root");
        assertThatThrownBy(() -> bench.open(first, narrow)).hasMessageContaining("eventID");
        assertThatThrownBy(() -> bench.open(narrow, first)).hasMessageContaining("eventID");
    }

    @Test
    void aNewerVersionADamagedHeaderAndOtherEndingsAreRefused() throws IOException {
        bench.run(1, "", 1, 2, 1);
        String text = Files.readString(bench.export(bench.open(""), "set.txt"));
        assertThatThrownBy(() -> bench.open(bench.write("new.txt", text.replace("version|1|", "version|2|"))))
                .hasMessageContainingAll("new.txt", "version 2");
        assertThatThrownBy(() -> bench.open(bench.write("bad.txt", text.replace("|int64|", "|"))))
                .hasMessageContainingAll("bad.txt", "damaged");
        assertThatThrownBy(() -> bench.open(bench.write("cut.txt", text.substring(0, 200))))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> bench.export(bench.open(""), "set.tsv")).hasMessageContaining(".tsv");
    }

    @Test
    void namesAndTextsStayTextInEveryForm() {
        List<String> words = List.of(
                "x",
                "X",
                " x ",
                "=1+1",
                "@a",
                "it's \"b\"",
                "$(touch c)",
                "<html>",
                "two\nlines",
                "a/b[2]",
                "a\tb;c",
                "### Data starts here",
                "a\n### detlab: version|2|",
                "'=d",
                "1");
        var rows = new Rows(words.stream().map(Heading::text).toList());
        words.forEach(word -> words.forEach(unused -> rows.text(word)));
        bench.run(1, String.join(",", words) + "\t=2;=3", 1, 2, rows.toChunk());
        Dataset original = only(1, "<observables list='*'/>");

        for (String form : FORMS) {
            assertThat(everything(bench.open(bench.export(original, "-$(a) 'b'\n." + form))))
                    .as(form)
                    .isEqualTo(everything(original));
        }
        assertThat(bench.folder.resolve("-$(a) 'b'\n.csv")).content(UTF_8).doesNotContainPattern("(?m)(^|,)\"?[=@]");
    }

    @Test
    void aHeaderThatWasSavedAgainKeepsItsDuration() throws IOException {
        bench.run(1, "", 100, 150, 2);
        String text = Files.readString(bench.export(only(1, ""), "set.csv"));
        String padded = text.replaceAll("(?m)^###.*", "$0,,");

        for (String saved : List.of("\n" + text, "# from April\n" + text, padded, text.replace("\n", "\r"))) {
            assertThat(everything(bench.open(bench.write("saved.csv", saved)))).isEqualTo(everything(only(1, "")));
        }
    }

    @Test
    void restsRootExportGivesItsDescription() throws IOException {
        for (Object gain : List.of("2.5", 2.5)) {
            Dataset dataset = bench.open(RestExport.write(bench, gain));

            assertThat(bench.csv(dataset.info())).endsWith("merged,Gain\nspring,2,3,4,1000,9000,600,0.005,true,2.5\n");
            assertThat(bench.column(dataset.define("y", "ana_energy * Gain"), "y"))
                    .containsExactly("0", "2.5", "5");
            assertThat(bench.csv(dataset.details())).contains("pattern,,data/R*.root");
            assertThat(dataset.metadata().get(Manifest.KEY))
                    .contains("run|R2.root|", "quantity|Gain|[gas::fGain]|max|Of the gas.|2.5|");
        }
        assertThat(bench.job.warnings()).isEmpty();
    }

    @Test
    void restsRootExportWithoutItsLayoutIsAPlainTable() throws IOException {
        Path file = RestExport.write(bench, "2.5");
        Files.writeString(
                file, Files.readString(file, ISO_8859_1).replace("fTotalDuration", "fOtherDuration"), ISO_8859_1);

        assertThat(bench.csv(bench.open(file).info())).endsWith("\n,0,3,4,nan,nan,nan,nan,false\n");
        assertThat(bench.job.warnings()).singleElement().asString().contains("plain table", "fTotalDuration");
    }

    @Test
    void aQuantityThatHasLostItsNumberIsRefusedWithItsFile() throws IOException {
        bench.run(1, "", 1, 2, 1);
        String text = Files.readString(bench.export(only(1, ""), "set.txt"));

        for (String damaged : List.of("accumulate||one|", "last||")) {
            var source = DatasetSource.of(bench.write("bad.txt", text.replace("accumulate||1|", damaged)));
            assertThatThrownBy(() -> bench.datasets.merge(source, bench.job))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("bad.txt");
        }
    }
}
