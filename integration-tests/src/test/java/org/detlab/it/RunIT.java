package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in the packaged product: threads, signals, crashes, live input and shards. */
class RunIT {
    private static final String SETUP = """
            <TRestManager>
              <TRestRun name="run" runNumber="12" runTag="5MeV"/>
              <TRestProcessRunner name="runner">
                <addProcess type="DepositGenerator" name="source" shape="cylinder" radius="2cm" height="3cm" energy="5.9keV"/>
                <addProcess type="TRestDetectorHitsSmearingProcess" name="smear"/>
                <addProcess type="TRestDetectorHitsAnalysisProcess" name="ana" observable="energy:xMean:yMean"/>
              </TRestProcessRunner>
              %s
            </TRestManager>
            """;

    @TempDir
    Path folder;

    private Detlab detlab;

    @BeforeEach
    void writeSetup() {
        detlab = new Detlab(folder);
        detlab.write("setup.rml", SETUP.formatted(""));
    }

    @Test
    void threadsAndShardsGiveTheSameRows() {
        detlab.script("""
                run setup.rml --events 1000 --seed 7 --threads 1 --output one.csv
                run setup.rml --events 1000 --seed 7 --threads 8 --output eight.csv
                run setup.rml --events 1000 --seed 7 --shard 0/2 --output part0.root
                run setup.rml --events 1000 --seed 7 --shard 1/2 --output part1.root
                run:merge part1.root part0.root --output merged.csv
                run:merge part1.root part0.root --output merged.root
                run:info merged.root --members TRestProcessRunner::fEventsToProcess,source::fRadius,run::fRunTag --format csv
                run:merge part1.root --output half.root
                """).refused("missing: 0/2");
        assertThat(Detlab.read(folder.resolve("one.csv")))
                .hasLineCount(1001)
                .isEqualTo(Detlab.read(folder.resolve("eight.csv")))
                .isEqualTo(Detlab.read(folder.resolve("merged.csv")));
        assertThat(detlab.csv("hits:stats", "merged.root").numbers("energy"))
                .isEqualTo(new Detlab.Outcome(0, Detlab.read(folder.resolve("one.csv")), "").numbers("ana_energy"));
    }

    @Test
    void terminatedRunLeavesAPartialFileAndFails() throws Exception {
        detlab.write("out.root", "earlier");
        try (var run = detlab.start("run", "setup.rml", "--events", "2e9", "--output", "out.root")) {
            run.await(
                    "some rows",
                    () -> folder.resolve("out.unfinished.root").toFile().length() > 200_000);
            run.process().destroy();
            run.finish().refused("partial", "out.partial.root");
        }
        assertHoldsWhatEntered("out.partial.root", "is partial");
        assertThat(folder.resolve("out.root")).hasContent("earlier");
    }

    @Test
    void killedLiveRunReadsUpToItsLastSave() throws Exception {
        detlab.write("out.root", "earlier");
        detlab.write("daq/1.csv", "event,x,y,z,energy\n0,1,2,3,4\n1,1,2,3,5\n");
        Path unfinished = folder.resolve("out.unfinished.root");
        try (var run = detlab.start("run", "setup.rml", "--follow", "daq", "--settle", "0.1", "--output", "out.root")) {
            run.await("the file", () -> Files.exists(unfinished));
            run.await(
                    "a save",
                    () -> detlab.run("run:info", unfinished.toString()).err().contains("holds 2 events"));
            run.process().destroyForcibly().waitFor();
        }
        assertHoldsWhatEntered("out.unfinished.root", "is unfinished");
        assertThat(folder.resolve("out.root")).hasContent("earlier");
    }

    @Test
    void fullDiskLeavesWhatWasSaved() {
        String launcher = Detlab.DISTRIBUTION.resolve("bin/detlab").toString();
        try (var run = detlab.with("XDG_CACHE_HOME", "/dev/null")
                .startProgram(
                        "sh",
                        "-c",
                        "ulimit -f 2000; exec \"$0\" run setup.rml --events 2e9 --output out.root",
                        launcher)) {
            run.finish().refused("cannot be written", "saved is in out.unfinished.root");
        }
        assertThat(detlab.csv("run:info", "out.unfinished.root").err()).contains("is unfinished");
        assertThat(folder.resolve("out.root")).doesNotExist();
    }

    @Test
    void backgroundRunsAreClosedWhenTheShellEnds() throws Exception {
        detlab.write("daq/1.csv", "event,x,y,z,energy\n0,1,2,3,4\n");
        try (var shell = detlab.start()) {
            shell.type("run:start setup.rml --follow daq --settle 0.1 --events 3 --output live.root");
            shell.await("the start", () -> shell.out().contains("live.unfinished.root"));
            Files.move(
                    detlab.write("2.csv", "event,x,y,z,energy\n1,1,2,3,4\n2,1,2,3,4\n"), folder.resolve("daq/2.csv"));
            shell.type("run:wait 1; run:start setup.rml --events 2e9 --threads 1 --output long.root");
            shell.await(
                    "some rows",
                    () -> folder.resolve("long.unfinished.root").toFile().length() > 200_000);
            shell.type("run:list --format csv");
            assertThat(shell.finish().succeeded().out())
                    .contains("1,setup.rml,complete,3,3,live.root", "2,setup.rml,running");
        }
        assertHoldsWhatEntered("long.partial.root", "is partial");
        detlab.run("run:start", "setup.rml", "--events", "1").refused("interactive shell");
    }

    @Test
    void runLeavesAPictureAndAFileThatJsrootReads() {
        detlab.write(
                "setup.rml",
                SETUP.formatted(
                        "<addTask type='plot'><panel x='ana_energy'/><panel x='ana_xMean' y='ana_yMean'/></addTask>"));
        var outcome = detlab.script(
                        "run setup.rml --events 3 --seed 7 --output 'a b.root'\nrun setup.rml --events 3 --seed 7 --output rows.csv\n")
                .succeeded();
        assertThat(outcome.err()).contains("wrote a b.png", "  run:provenance 'a b.root'");
        assertThat(folder.resolve("a b.png")).isNotEmptyFile();

        List<String> energies = new Detlab.Outcome(0, Detlab.read(folder.resolve("rows.csv")), "").column("ana_energy");
        assertThat(String.join("\n", Jsroot.read(detlab, "a b.root")))
                .contains(
                        "\"AnalysisTree.runOrigin\":[12,12,12]",
                        "\"AnalysisTree.eventID\":[0,1,2]",
                        "\"AnalysisTree.subEventTag\":[\"\",\"\",\"\"]",
                        "\"AnalysisTree.ana_energy\":[" + String.join(",", energies) + "]",
                        "\"EventTree.hits_energy\":[[" + String.join("],[", energies) + "]]",
                        "detlab-run\\t1");
    }

    private void assertHoldsWhatEntered(String file, String warning) {
        var info = detlab.csv("run:info", file, "--members", "TRestProcessRunner::fEventsToProcess");
        assertThat(info.numbers("entries")[0]).isPositive();
        assertThat(info.column("entries")).isEqualTo(info.column("TRestProcessRunner::fEventsToProcess"));
        assertThat(info.err())
                .contains(warning, "holds " + info.column("entries").get(0) + " events");
    }
}
