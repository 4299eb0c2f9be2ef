package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadoutIT {
    private static final String TPC = Detlab.example("tpc/tpc.rml");
    private static final String HITS = Detlab.example("tpc/hits.csv");

    @TempDir
    Path folder;

    private Detlab detlab;

    @BeforeEach
    void start() {
        detlab = new Detlab(folder);
    }

    @Test
    void signalsInAVariableBecomeHitsAndPictures() {
        Detlab.Outcome outcome = detlab.script("""
                tpc = '%s'
                signals = (readout:signals $tpc --hits '%s' --process $tpc --process-name toSignals --sampling 0.001)
                layout = (readout:plot $tpc --output layout.png)
                activity = (readout:plot $tpc --signals $signals --output activity.svg)
                event = (readout:plot $tpc --signals $signals --waveforms --event 2 --output event.svg)
                readout:hits $tpc --signals $signals --drift-velocity 40 --method all --format csv
                """.formatted(TPC, HITS)).succeeded();

        assertThat(outcome.err()).doesNotContain("warning");
        assertThat(Arrays.stream(outcome.numbers("energy")).sum()).isCloseTo(11.8, within(1e-9));
        assertThat(outcome.column("type")).containsOnly("XZ", "YZ");
        assertThat(outcome.numbers("x")[0]).isEqualTo(-3.5);
        assertThat(outcome.numbers("z")[0]).isCloseTo(21, within(0.05));
        assertThat(folder.resolve("layout.png")).isNotEmptyFile();
        assertThat(Detlab.read(folder.resolve("activity.svg"))).contains("Channel activity");
        assertThat(Detlab.read(folder.resolve("event.svg"))).contains("daq id 29");
    }

    @Test
    void runStoresSignalsThatCameFromATable() {
        detlab.write("signals.csv", "event,daq_id,time,charge\n4,41,0.5,2\n4,0,0.25,3\n");
        detlab.write(
                "keep.rml", "<TRestManager><TRestRun name='run'/><TRestProcessRunner name='runner'/></TRestManager>");
        detlab.run("run", "keep.rml", "--input", "signals.csv", "--output", "signals.root")
                .succeeded();

        Detlab.Outcome hits = detlab.csv(
                "readout:hits", TPC, "--signals", "signals.root", "--drift-velocity", "40", "--method", "onlyMax");
        assertThat(hits.out().lines().skip(1)).containsExactly("4,0,-19.5,nan,10,3,0,XZ", "4,1,nan,-18.5,20,2,0,YZ");
    }

    @Test
    void missingVelocityIsRefused() {
        detlab.run("readout:signals", TPC, "--hits", HITS).refused("drift velocity", "--drift-velocity");
    }

    @Test
    void readoutStoredByRestIsRead() {
        String file = Detlab.shared("data/rest-readouts/stored/readouts.root").toString();
        assertThat(detlab.csv("readout:channels", file, "--name", "readout").column("daq_id"))
                .hasSize(240)
                .doesNotHaveDuplicates();
    }

    @Test
    void nameOfAPlaneStaysTextInTheTableAndThePicture() {
        detlab.write(
                "odd.rml", Detlab.read(Path.of(TPC)).replace("name=\"anode\"", "name=\"=1+1 &lt;html>&quot;$(x)\""));

        Detlab.Outcome planes = detlab.csv("readout:plot", "odd.rml", "--output", "odd.svg");

        assertThat(planes.column("name").get(0)).endsWith("=1+1 <html>\"$(x)").doesNotStartWith("=");
        assertThat(Detlab.read(folder.resolve("odd.svg")))
                .contains("=1+1 &lt;html")
                .doesNotContain("<html");
    }
}
