package org.detlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.run.Bench.column;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private String nameFor(String keys, String... options) {
        return bench.setUp(keys + ">", "eventsToProcess='1'>" + Bench.CHAIN, "")
                .prepare(options)
                .output()
                .map(file -> bench.file("").relativize(file).toString())
                .orElse("none");
    }

    @Test
    void marksMakeTheName() {
        assertThat(nameFor("runNumber='42' runTag='Fe55' outputFileName='R[fRunNumber]_[fRunTag].root'"))
                .isEqualTo("R00042_Fe55.root");
        assertThat(nameFor(
                        "mine='x' outputFile='[mine][RunNumber][FirstProcess][LastProcess][ProcNumber][other].csv'",
                        "--d",
                        "7"))
                .isEqualTo("x7genm2[other].csv");
        assertThat(nameFor("experimentName='E' user='U' runType='T' runTag='../$1'"))
                .isEqualTo("Run_E_U_T_..__1_00000_00000_V1.2.3.root");
        assertThat(nameFor("outputFileName='null'")).isEqualTo("none");
        assertThat(nameFor("outputFileName='a.root'", "--shard", "1/4", "--seed", "1"))
                .isEqualTo("a.shard-1-of-4.root");
        assertThat(bench.job.warnings()).isEmpty();
    }

    @Test
    void inputFormatSetsMembersOfTheRunAndOfSections() {
        bench.numbers("R00012_Ar_2.5bar_7cm.txt", 0, 1);
        bench.setUp(
                        "inputFormat='R[fRunNumber]_[fRunTag]_[TRestDetector::fPressure]bar_[m::fTargetRadius].txt' outputFileName='[fRunTag][fRunNumber].root'><TRestDetector name='d' gain='3mm'/>",
                        ">" + Bench.CHAIN,
                        "")
                .run("--input", "R*");
        assertThat(Stream.of("TRestDetector::fPressure", "d::fGain", "m::fTargetRadius")
                        .map(address -> bench.value("Ar00012.root", address)))
                .containsExactly("2.5", "3", "70");
        assertThat(column(bench.open("Ar00012.root").analysis(), "runOrigin")).containsExactly(12);
    }

    @Test
    void outputNeverReplacesAnInputOrAProtectedFile() {
        bench.chain(Bench.CHAIN).run("--events", "1", "--output", "a.root");
        assertThatThrownBy(() -> nameFor("", "--input", "a.root", "--output", "./a.root"))
                .hasMessageContaining("both an input and the output");
        assertThatThrownBy(() -> nameFor("overwrite='off'", "--output", "a.root"))
                .hasMessageContaining("overwrite is off");
        assertThatThrownBy(() -> nameFor("", "--output", "a.xls")).hasMessageContainingAll(".root", ".csv");
    }

    @Test
    void csvFileHoldsThePrintedRows() {
        Table rows = bench.chain(Bench.CHAIN).run("--events", "3000", "--output", "a.csv", "--threads", "3");
        assertThat(bench.file("a.csv")).hasContent(bench.csv(rows));
        assertThat(bench.files()).containsExactly("a.csv", "setup.rml");
    }

    @Test
    void plotCountsTheWeightsOfTheEventsInItsRange() {
        Map<Path, Figure> drawn = new HashMap<>();
        bench.whiteboard.add(
                Figures.class,
                new Figures() {
                    @Override
                    public void write(Figure figure, Path file, Job job) {
                        drawn.put(file, figure);
                    }

                    @Override
                    public Optional<String> asText(Figure figure, int width) {
                        return Optional.empty();
                    }
                },
                "1");
        bench.numbers("a.txt", 0, 10);
        bench.setUp(
                ">",
                ">" + Bench.CHAIN,
                "<addTask type='plot'><panel x='m_value' bins='2' xRange='(0,0.8)' weight='eventID'/><panel x='m_value' y='m_large' bins='2'/></addTask>");
        Stream.of("r.root", "c.csv", "-").forEach(output -> bench.run("--input", "a.txt", "--output", output));
        assertThat(drawn)
                .containsOnlyKeys(bench.file("r.png"), bench.file("c.png"))
                .allSatisfy((file, figure) -> {
                    assertThat(figure.panels().get(0).x().unit()).isEqualTo("keV");
                    assertThat(((Mark.Histogram) figure.panels().get(0).marks().get(0)).contents())
                            .containsExactly(6, 22);
                    assertThat(((Ink.ByValue) ((Mark.Cells) figure.panels()
                                                    .get(1)
                                                    .marks()
                                                    .get(0))
                                            .ink())
                                    .values())
                            .containsExactly(5, 1, Double.NaN, 4);
                });
        bench.setUp(">", ">" + Bench.CHAIN, "<addTask type='plot'><panel x='m_valu'/></addTask>");
        assertThatThrownBy(() -> bench.prepare("--events", "1")).hasMessageContaining("did you mean \"m_value\"");
    }

    @Test
    void valuesOfMarksMakeNeitherFoldersNorOptionsNorCommands() {
        Map.of(
                        "../up",
                        "_.._up",
                        "-rf",
                        "_-rf",
                        "a&#10;b",
                        "a_b",
                        "`id`;&quot;&lt;b>*",
                        "_id____b__",
                        "",
                        "_",
                        "Añó 5.9keV+",
                        "Añó 5.9keV+")
                .forEach((tag, name) -> assertThat(nameFor("runTag='" + tag + "' outputFileName='[fRunTag].root'"))
                        .isEqualTo(name + ".root"));
        Map.of("", "_", "..", "_..").forEach((tag, folder) -> {
            bench.write(folder + "/keep", "");
            assertThat(nameFor("runTag='" + tag + "' outputFileName='[fRunTag]/a.root'"))
                    .isEqualTo(folder + "/a.root");
        });
        bench.write("_../keep", "");
        assertThat(nameFor("runTag='.' outputFileName='.[fRunTag]/a.root'")).isEqualTo("_../a.root");
    }
}
