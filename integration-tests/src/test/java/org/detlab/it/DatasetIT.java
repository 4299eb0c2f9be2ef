package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Datasets of detlab's own runs, their exports, and SQL, through the launcher. */
class DatasetIT {
    private static final String RUNS = Detlab.example("dataset/runs.rml");
    private static final String SETS = Detlab.example("dataset/sets.rml");

    @TempDir
    Path folder;

    private Detlab detlab;

    @BeforeEach
    void makeLauncher() {
        detlab = new Detlab(folder);
    }

    private static String fixture(String ending) throws URISyntaxException {
        return Path.of(DatasetIT.class
                        .getResource("/dataset/version1." + ending)
                        .toURI())
                .toString();
    }

    @Test
    void ownRunsPassThroughEveryFormAndSqlAgreesWithTheCuts() {
        Detlab.Outcome answer =
                detlab.script("""
                a = run 'RUNS' --set RUN=1 --events 300
                a = run 'RUNS' --set RUN=2 --events 200
                a = run 'RUNS' --set RUN=3 --set TAG=Cd109 --events 100
                a = dataset:hist 'SETS' --x reco_xMean --y reco_yMean --bins 10 --y-bins 10 --log --output map.png
                a = dataset:export 'SETS' --cut-file 'SETS' --cut-name mainPeak --duration 50 --output a.root
                a = dataset:export a.root --output b.csv
                a = dataset:export b.csv --output c.txt
                a = dataset:export c.txt --output d.parquet
                a = dataset:sql 'xrays[12].root' 'SELECT count(*) AS n FROM dataset WHERE reco_xMean^2 + reco_yMean^2 < 225 AND reco_energy BETWEEN 5 AND 7' --output n.csv
                dataset:sql d.parquet 'SELECT *, 7 // 2 AS three FROM info' --format csv
                """.replace("RUNS", RUNS).replace("SETS", SETS)).succeeded();
        assertThat(answer.column("rows"))
                .isEqualTo(Detlab.read(folder.resolve("n.csv")).lines().skip(1).toList());
        assertThat(answer.numbers("rows")[0]).isBetween(200.0, 300.0);
        assertThat(answer.column("Nsim")).containsExactly("500");
        assertThat(answer.column("Runs")).containsExactly("1,2");
        assertThat(answer.column("duration_s")).containsExactly("50");
        assertThat(answer.column("three")).containsExactly("3");
        assertThat(folder.resolve("map.png")).isNotEmptyFile();
    }

    @Test
    void exportsOfVersionOneStayReadable() throws URISyntaxException {
        var script = new StringBuilder();
        for (String ending : List.of("root", "csv", "txt", "parquet")) {
            script.append("dataset:info '").append(fixture(ending)).append("' --details --format csv\n");
            script.append("dataset:cutflow '")
                    .append(fixture(ending))
                    .append("' --cut 'eventID < Nsim / 4.0' --format csv\n");
        }
        String all = detlab.script(script.toString()).succeeded().out();
        String one = all.substring(0, all.length() / 4);
        assertThat(all).isEqualTo(one.repeat(4));
        assertThat(one)
                .contains(
                        "quantity,Nsim,\"8\"",
                        "column,eventID,int32",
                        "column,peak,bool",
                        "cut,fiducial,radius < 15",
                        "filter,TRestRun::fRunTag,Contains: Fe55.",
                        "eventID < Nsim / 4.0,2,0.4,0.4,2,0.2");
    }

    @Test
    void allButParquetWorksWithThatBundleStopped() throws URISyntaxException {
        Detlab.Outcome outcome = detlab.script("""
                a = stop org.detlab.parquet
                a = dataset:export '%s' --output a.csv
                rows = dataset:show a.csv
                dataset:info $rows --cut 'eventID >= 0' --format csv
                dataset:info '%s'
                """.formatted(fixture("root"), fixture("parquet")));
        assertThat(outcome.refused("version1.parquet", "not running").column("rows"))
                .containsExactly("5");
    }

    @Test
    void helioscopeRunsGiveTheQuantitiesOfRestsDatasetSection() {
        Path section = Detlab.shared("data/rest-runs/rml/dataset.rml");
        detlab.write(
                "setup.rml",
                Detlab.read(Path.of(Detlab.example("helioscope/helioscope.rml")))
                        .replace("name=\"sun\"", "name=\"axionGen\"")
                        .replace("name=\"magnet\"", "name=\"axionPhoton\" observable=\"all\"")
                        .replace("name=\"spot\"", "name=\"final\"")
                        .replace("(${MASS},${MASS})eV", "(0.004,0.006)eV")
                        .replace("<addProcess type=\"TRestAxionOpticsProcess\"", """
                        <addProcess type="TRestAxionTransmissionProcess" name="boreExitGate" position="(0,0,6500)" observable="all">
                          <window name="foil"/>
                        </addProcess>
                        <addProcess type="TRestAxionOpticsProcess\"""")
                        .replace("<addTask type=\"plot\"", "<addTask type=\"plot\" value=\"OFF\"")
                        .replace("\"20ns\"", "\"200ns\"")
                        .replace("maskRadius=\"12mm\"/>", "maskRadius=\"400mm\"/>"));
        Detlab.Outcome info = detlab.script("""
                a = run setup.rml --set runNumber=371 --set runTag=Test --events 60 --output h1.root
                a = run setup.rml --set runNumber=372 --set runTag=Test --events 40 --output h2.root
                dataset:sql '%s' --set 'filePattern=h?.root' --set endTime=2999/01/01 'FROM info, (SELECT max(NormalFlux) AS flux FROM dataset)' --format csv
                """.formatted(section)).succeeded();
        assertThat(info.numbers("Nsim")).containsExactly(100);
        assertThat(info.numbers("GeneratorArea")).containsExactly(new double[] {3.1416 * 900}, within(1e-9));
        assertThat(info.numbers("EnergyRangeX")).containsExactly(0.3);
        assertThat(info.numbers("EnergyRangeY")).containsExactly(10);
        assertThat(info.numbers("MassInterval")).containsExactly(new double[] {2e-6}, within(1e-18));
        // The Primakoff flux is 3.75e11 / (cm² s) in all, and nearly all of it is in this range.
        assertThat(info.numbers("SolarFlux")[0]).isBetween(3.5e11, 3.75e11);
        assertThat(info.numbers("flux")[0] / info.numbers("SolarFlux")[0])
                .isCloseTo(3.1416 * 900 * 2e-3 / 100, within(1e-12));
    }
}
