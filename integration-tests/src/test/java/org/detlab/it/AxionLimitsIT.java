package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each input is past one limit of the fields, the optics or the helioscope, which refuses it in a small heap. */
class AxionLimitsIT {
    private static final String MAGNETS = Detlab.example("field/magnets.rml");
    private static final String TELESCOPE = Detlab.example("optics/telescope.rml");

    @TempDir
    Path folder;

    @Test
    void everyLimitIsNamedInItsRefusal() throws IOException {
        // Four limits are lowered, since their inputs take long to write and read. Each is checked as the input is
        // counted.
        var detlab = new Detlab(folder)
                .with(
                        "DETLAB_OPTS",
                        "-Xmx256m -XX:TieredStopAtLevel=1 -Ddetlab.limit.optics.replayed=3"
                                + " -Ddetlab.limit.field.coordinates=1000 -Ddetlab.limit.axion.energies=1000 -Ddetlab.limit.optics.shells=1000");
        try (var sparse = new RandomAccessFile(folder.resolve("huge.bin").toFile(), "rw")) {
            sparse.setLength(24L * 200_000_001);
        }
        ByteBuffer scattered = ByteBuffer.allocate(24 * 1001).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.rangeClosed(0, 1000).forEach(row -> scattered.putFloat(24 * row, row));
        Files.write(folder.resolve("scattered.bin"), scattered.array());
        detlab.write("Be.sol", "1 1\n".repeat(1001));
        detlab.write("lines.spt", "1 ".repeat(10_001));
        detlab.write("big.rml", """
                <sections>
                  <TRestAxionMagneticField name="fine">
                    <addMagneticVolume boundMax="(9,9,9)" meshSize="(0.01,0.01,0.01)"><dipole field="1T" gap="1m" length="1m"/></addMagneticVolume>
                  </TRestAxionMagneticField>
                  <TRestAxionMagneticField name="sliced">
                    <for variable="i" from="0" to="1000"><addMagneticVolume boundMax="(1,1,1)"/></for>
                  </TRestAxionMagneticField>
                  <TRestAxionXrayWindow name="window" material="Be"/>
                  <TRestAxionSolarQCDFlux name="flux" fluxSptFile="lines.spt"/>
                  <TRestSpiderMask name="spider" armsSeparationAngle="1e-12"/>
                  <TRestAxionOpticsMirror name="coating" mirrorType="Multilayer" periods="2e9" layerBottom="W" layerThicknessBottom="2"/>
                  <TRestAxionWolterOptics name="nest" focalLength="1000m" mirrorLength="1" innerRadius="1" outerRadius="1m" wallThickness="0"/>
                  <TRestAxionMCPLOptics name="replay" inputMCPLFilename="LIST" outputMCPLFilename="LIST"/>
                </sections>
                """.replace("LIST", Detlab.example("optics/photons.csv")));
        List<Refusal> refusals = List.of(
                new Refusal("field.nodes", "field:info huge.bin"),
                new Refusal("field.nodes", "field:info big.rml --name fine"),
                new Refusal("field.coordinates", "field:info scattered.bin"),
                new Refusal("field.volumes", "field:info big.rml --name sliced"),
                new Refusal(
                        "field.samples",
                        "field:plot-map '" + MAGNETS + "' --name beamline --projection xy --component x --step 1e-9"),
                new Refusal("axion.energies", "axion:window big.rml --names window --points none.csv"),
                new Refusal("axion.sources", "axion:flux big.rml"),
                new Refusal("optics.arms", "mask:plot big.rml --name spider"),
                new Refusal("optics.periods", "optics:plot-reflectivity big.rml --name coating"),
                new Refusal("optics.shells", "optics:info big.rml --name nest"),
                new Refusal("optics.replayed", "optics:info big.rml --name replay"),
                new Refusal("optics.drawn", "optics:plot-tracks '" + TELESCOPE + "' --count 1000001"),
                new Refusal("optics.spot", "optics:focal '" + TELESCOPE + "' --count 50000001"),
                new Refusal("optics.spot", "optics:plot-density '" + TELESCOPE + "' --z 1 --count 50000001"));

        String messages = detlab.script(refusals.stream()
                        .map(refusal -> "try { " + refusal.command() + " } { echo ($exception message) }\n")
                        .collect(Collectors.joining()))
                .succeeded()
                .out();

        assertThat(Pattern.compile("detlab\\.limit\\.([\\w.]+)=NUMBER")
                        .matcher(messages)
                        .results()
                        .map(found -> found.group(1)))
                .as(messages)
                .containsExactlyElementsOf(refusals.stream().map(Refusal::limit).toList());
    }

    private record Refusal(String limit, String command) {}
}
