package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchIT {
    private static final String ODD = "-it's \"$(touch ran)\" `touch ran`;%a %41 é\n#x";
    private static final String SETUP = """
            <TRestManager>
              <TRestRun name="run" runTag="${TAG}" outputFileName="out.root"/>
              <TRestProcessRunner name="runner" eventsToProcess="202">
                <addProcess type="DepositGenerator" name="source" size="(10,10,10)mm" energy="${ENERGY}keV" observable="all"/>
                <addProcess type="TRestDetectorHitsSmearingProcess" name="smear"/>
                <addProcess type="TRestDetectorHitsAnalysisProcess" name="ana" observable="all"/>
                <addProcess type="ProbeProcess" name="probe"/>
              </TRestProcessRunner>
            </TRestManager>
            """;

    @TempDir
    Path scratch;

    @Test
    void fourShardsWithOneKilledAndRetriedMergeToTheSingleRunsRows() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve(ODD));
        try (var slurm = new ScratchSlurm(scratch.resolve("slurm"))) {
            slurm.start();
            var detlab =
                    new Detlab(folder).with("SLURM_CONF", slurm.configuration()).with("ENERGY", "5.9");
            Path deployed = ProbeJars.write(folder.resolve(".home/.config/detlab/deploy/probe.jar"), 1);
            detlab.write(ODD + ".rml", SETUP);
            Files.createFile(slurm.stall(1));

            var submitted = detlab.run(
                            "batch:submit",
                            "--shards",
                            "4",
                            "--set",
                            "TAG=" + ODD,
                            "--output=" + ODD + ".csv",
                            "--partition",
                            "work",
                            "--time",
                            "10min",
                            "--memory",
                            "1G",
                            "--format",
                            "csv",
                            "--",
                            ODD + ".rml")
                    .succeeded();
            String seed = submitted.err().replaceFirst("(?s).*the seed is (\\d+).*", "$1");
            detlab.run("run", "--seed", seed, "--set", "TAG=x", "--output", "single.csv", "--", ODD + ".rml")
                    .succeeded();
            ProbeJars.write(deployed, 2);

            String victim = submitted.column("job").get(1);
            String job = "./" + ODD + ".batch";
            slurm.await(
                    "only the stalled part and the merge are left",
                    () -> slurm.queue().size() <= 2);
            assertThat(slurm.queue()).as(logs(folder.resolve(job))).contains(victim + " RUNNING");
            slurm.call("scancel", "--signal=KILL", victim).succeeded();
            Files.delete(slurm.stall(1));
            slurm.awaitEmptyQueue();
            assertThat(detlab.csv("batch:status", job).column("state"))
                    .as(logs(folder.resolve(job)))
                    .containsExactly("done", "failed", "done", "done", "failed");
            assertThat(folder.resolve(ODD + ".csv")).doesNotExist();

            assertThat(detlab.csv("batch:retry", job).column("part")).containsExactly("1", "merge");
            slurm.awaitEmptyQueue();
            assertThat(detlab.csv("batch:status", job).column("state"))
                    .as(logs(folder.resolve(job)))
                    .containsOnly("done");
            assertThat(folder.resolve(ODD + ".csv"))
                    .hasSameBinaryContentAs(folder.resolve("single.csv"))
                    .content()
                    .hasLineCount(203)
                    .contains("probe_generation");

            try (Stream<Path> files = Files.walk(scratch)) {
                assertThat(files).noneMatch(file -> file.endsWith("ran"));
            }
            cancelsAndIsRefused(detlab, slurm, folder);
        }
    }

    private static void cancelsAndIsRefused(Detlab detlab, ScratchSlurm slurm, Path folder) {
        detlab.write("plain.rml", SETUP);
        var outcome = detlab.script("""
                batch:submit plain.rml --shards 2 --set TAG=x --partition closed
                batch:cancel out.batch
                batch:status out.batch --format csv
                batch:submit plain.rml --shards 2 --set TAG=x --partition absent --folder refused
                """).refused("jobs cancelled: 3", "sbatch failed", "partition");
        assertThat(outcome.out())
                .contains("\n\"0\",failed,", "\n\"1\",failed,")
                .containsPattern("merge,failed,\"\\d+\",cancelled");
        assertThat(slurm.queue()).isEmpty();
        assertThat(folder.resolve("refused")).doesNotExist();
    }

    @Test
    void aDryRunPrintsTheScriptsAndAFaultySetupIsNotSubmitted() {
        var detlab = new Detlab(scratch);
        detlab.write("good.rml", Detlab.read(Path.of(Detlab.example("tpc/tpc.rml"))));
        detlab.write("bad.rml", SETUP);
        var outcome = detlab.script("""
                batch:submit good.rml --shards 4 --time 2h --seed 7 --dry-run
                batch:submit bad.rml --shards 4 --set TAG=x --set ENERGY=1 --scheduler condor
                """).refused("ProbeProcess");
        assertThat(outcome.out()).contains("#SBATCH --array=0-3", "#SBATCH --time=120", "batch:work", "seed=7");
        assertThat(scratch).isDirectoryNotContaining("glob:**.batch");
    }

    @Test
    void condorsScriptDoesAPartUnlessTheSetupHasChanged() {
        var detlab = new Detlab(scratch).with("ENERGY", "5.9");
        detlab.write("a.rml", SETUP.replaceFirst(".*ProbeProcess.*", ""));
        var outcome = detlab.script("""
                batch:submit a.rml --shards 2 --set TAG=x --scheduler condor
                batch:work out.batch 0
                """);
        outcome.refused("condor_submit_dag", "is not the one that was fixed");
        try (var part = detlab.startProgram("/bin/sh", "out.batch/job.sh", "./out.batch", "0")) {
            part.finish().succeeded();
        }
        try (var part = detlab.with("ENERGY", "6").startProgram("/bin/sh", "out.batch/job.sh", "./out.batch", "1")) {
            part.finish().refused("a.rml", "has changed since it was submitted");
        }
        assertThat(scratch.resolve("out.batch/parts").toFile().list()).containsExactly("part-0.root");
    }

    private static Supplier<String> logs(Path job) {
        return () -> Stream.of("0", "1", "2", "3", "merge")
                .map(task -> job.resolve("logs/" + task + ".log"))
                .filter(Files::exists)
                .map(Detlab::read)
                .collect(Collectors.joining("\n"));
    }
}
