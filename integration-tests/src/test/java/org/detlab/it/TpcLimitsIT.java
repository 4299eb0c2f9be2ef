package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of hits, meshes and readouts at their defaults, in a small heap. */
class TpcLimitsIT {
    private static final String PAD = "<readoutChannel><addPixel origin='(0,0)' size='(1,1)'/></readoutChannel>";

    @Test
    void inputBeyondEachLimitIsRefusedByName(@TempDir Path folder) throws IOException {
        var detlab = new Detlab(folder).with("DETLAB_OPTS", "-Xmx256m");
        writeLines(folder.resolve("large.csv"), "event,x,y,z,energy", 2_000_001, row -> "1,0,0,0,1");
        writeLines(folder.resolve("large.txt"), "", 2_000_001, row -> row + " 0 0 0 1");
        writeLines(folder.resolve("signals.csv"), "event,daq_id,time,charge", 2_000_001, row -> "1," + row + ",0,1");
        writeLines(
                folder.resolve("stray.csv"),
                "event,daq_id,time,charge",
                100_001,
                row -> row / 100 + "," + (row + 9000) + ",0,1");
        writeLines(folder.resolve("times.csv"), "event,x,y,z,energy,time", 2001, row -> "1,0.5,0.5,1,1," + row);
        writeLines(folder.resolve("large.gas"), "", 16_001, row -> "0".repeat(999));
        detlab.write("pair.csv", "event,x,y,z,energy\n1,0.5,0.5,1,1e6\n1,0.5,0.5,9,1\n");
        detlab.write("setup.rml", """
                <setup>
                  <TRestDetectorReadout name="r">
                    <readoutModule name="m" size="(1,1)"><for variable="i" from="1" to="${CHANNELS}">%s</for></readoutModule>
                    <for variable="i" from="1" to="${PLANES}">
                      <readoutPlane position="(0,0,0)" normal="(0,0,1)" height="10"><addReadoutModule name="m"/></readoutPlane>
                    </for>
                  </TRestDetectorReadout>
                  <TRestDetectorElectronDiffusionProcess name="drift" WValue="25eV" longDiff="0" transDiff="0" maxHits="0"/>
                  <TRestDetectorHitsReductionProcess name="reduce" distanceStepFactor="1.000000001"/>
                </setup>""".formatted(PAD));
        String one = " --set CHANNELS=1 --set PLANES=1";
        List<Map.Entry<String, String>> calls = List.of(
                Map.entry("event.hits", "hits:stats large.csv"),
                Map.entry("event.hits", "hits:stats large.txt"),
                Map.entry("event.hits", "hits:transform pair.csv --process setup.rml --process-name drift" + one),
                Map.entry("hits.points", "hits:nearest pair.csv --points large.csv"),
                Map.entry("hits.reduction", "hits:transform pair.csv --process setup.rml --process-name reduce"),
                Map.entry("event.points", "readout:hits setup.rml --signals signals.csv --drift-velocity 1" + one),
                Map.entry(
                        "event.points",
                        "readout:signals setup.rml --hits times.csv --drift-velocity 1 --set CHANNELS=1 --set PLANES=1000"),
                Map.entry("gas.size", "readout:gas large.gas --points pair.csv"),
                Map.entry("readout.channels", "readout:channels setup.rml --set CHANNELS=1001 --set PLANES=1000"),
                Map.entry("readout.drawn", "readout:plot setup.rml --set CHANNELS=10001 --set PLANES=30"),
                Map.entry("readout.unmapped", "readout:plot setup.rml --signals stray.csv" + one));

        Detlab.Outcome outcome = detlab.script(calls.stream()
                        .map(call -> "try { result = (%s) } { echo $exception }\n"
                                .formatted(call.getValue().replaceAll("\\S+=\\S+", "'$0'")))
                        .collect(Collectors.joining()))
                .succeeded();

        assertThat(outcome.out().lines().map(line -> line.replaceAll(".*-Ddetlab\\.limit\\.(.*)=NUMBER", "$1")))
                .containsExactlyElementsOf(calls.stream().map(Map.Entry::getKey).toList());
    }

    private static void writeLines(Path file, String header, int rows, IntFunction<String> line) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int row = 0; row < rows; row++) {
                out.write(line.apply(row) + "\n");
            }
        }
    }
}
