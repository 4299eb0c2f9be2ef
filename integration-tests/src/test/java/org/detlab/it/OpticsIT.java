package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.it.lens.ThinLensType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optics commands in the packaged product, on the example telescope. */
class OpticsIT {
    private static final String TELESCOPE = Detlab.example("optics/telescope.rml");

    @TempDir
    Path folder;

    @Test
    void raysAlongTheAxisMeetInAPointAfterAWayThroughMcpl() {
        var detlab = new Detlab(folder);
        detlab.csv("optics:beam", TELESCOPE, "--count", "500", "--output", "beam.mcpl.gz");
        Detlab.Outcome focus = detlab.csv("optics:focal", TELESCOPE, "--photons", "beam.mcpl.gz");
        assertThat(focus.numbers("z")[0]).isCloseTo(1500, within(1e-6));
        assertThat(focus.numbers("size")[0]).isLessThan(1e-9);
        assertThat(focus.numbers("photons")[0]).isBetween(200.0, 500.0);
    }

    @Test
    void mcpltoolReadsThePhotonsThatPassed() {
        Path tool = Path.of("/usr/bin/mcpltool");
        assumeTrue(Files.isExecutable(tool), "needs mcpltool, from the package mcpl");
        var detlab = new Detlab(folder);
        Detlab.Outcome traces = detlab.csv(
                "optics:trace", TELESCOPE, "--photons", Detlab.example("optics/photons.csv"), "--output", "out.mcpl");
        String listing;
        try (Detlab.Running running = detlab.startProgram(tool.toString(), "out.mcpl")) {
            listing = running.finish().succeeded().out();
        }
        List<String[]> particles = listing.lines()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(words -> words.length == 12 && words[1].equals("22"))
                .toList();
        int[] passed = IntStream.range(0, 4)
                .filter(i -> traces.column("status").get(i).equals("passed"))
                .toArray();
        assertThat(particles).isNotEmpty().hasSize(passed.length);
        for (int k = 0; k < passed.length; k++) {
            String[] words = particles.get(k);
            assertThat(Integer.decode(words[11])).isEqualTo(passed[k]);
            assertThat(Double.parseDouble(words[2])).isEqualTo(passed[k] == 0 ? 0.0015 : 0.004);
            assertThat(10 * Double.parseDouble(words[3])).isCloseTo(traces.numbers("x")[passed[k]], within(0.01));
            assertThat(Double.parseDouble(words[7])).isCloseTo(traces.numbers("dy")[passed[k]], within(1e-5));
            assertThat(Double.parseDouble(words[10])).isCloseTo(traces.numbers("efficiency")[passed[k]], within(1e-4));
        }
    }

    @Test
    void everyDrawingIsWritten() {
        List<String> commands = List.of(
                "mask:plot '" + TELESCOPE + "' --plane middle",
                "optics:plot-mirrors '" + TELESCOPE + "'",
                "optics:plot-tracks '" + TELESCOPE + "' --deviation 0.002",
                "optics:plot-scatter '" + TELESCOPE + "' --z 700",
                "optics:plot-density '" + TELESCOPE + "' --z 700 --count 2000",
                "optics:area '" + TELESCOPE + "' --energy 1,4 --off-axis-arcmin 0,5 --count 2000",
                "optics:plot-reflectivity '" + Detlab.example("optics/coatings.rml") + "' --name iridium");
        new Detlab(folder)
                .script(IntStream.range(0, commands.size())
                        .mapToObj(i -> commands.get(i) + " --output " + i + ".svg\n")
                        .collect(Collectors.joining()))
                .succeeded();
        for (int i = 0; i < commands.size(); i++) {
            assertThat(Detlab.read(folder.resolve(i + ".svg")))
                    .as(commands.get(i))
                    .containsAnyOf("mm", "keV");
        }
    }

    @Test
    void newKindOfOpticsInABundleServesTheCommandsAndARun() throws Exception {
        var detlab = new Detlab(folder);
        PackageJar.write(ThinLensType.class, folder.resolve("lens.jar"));
        detlab.write("lens.rml", """
                <TRestManager>
                  <TRestRun name="run"><TRestThinLens name="lens" focalLength="2m"/></TRestRun>
                  <TRestProcessRunner name="runner" eventsToProcess="50">
                    <addProcess type="TRestAxionGeneratorProcess" name="sun" generatorType="flat" targetRadius="90"/>
                    <addProcess type="TRestAxionOpticsProcess" name="optics"/>
                    <addProcess type="TRestAxionTransportProcess" name="toFocus" zPosition="2m"/>
                    <addProcess type="TRestAxionAnalysisProcess" name="spot" observable="all"/>
                  </TRestProcessRunner>
                </TRestManager>
                """);

        String out = detlab.script("""
                x = bundle:swap lens.jar
                echo ((optics:focal lens.rml --count 100) value z 0)
                echo ((optics:area lens.rml --count 100) value area_cm2 0)
                summary = axion:summary lens.rml --observables spot_weight,spot_R
                echo ($summary value mean 0)
                echo ($summary value mean 1)
                """).succeeded().out();

        assertThat(out.lines().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(new double[] {2000, 50 * Math.PI, 0.5, 0}, within(1e-6));
    }

    @Test
    void namesStayTextAndAMaterialCannotLeadOutOfTheFolderOfTables() {
        var detlab = new Detlab(folder);
        detlab.write("<b>&$(x).rml", "<TRestGridMask name='grid' gridGap='90'/>");
        detlab.write("coating.rml", "<TRestAxionOpticsMirror name='it' layerTop='/../Au'/>");
        detlab.write("=1+1.dat", "0 0 0 1\n0 1 0 1\n1 0 0 1\n1 1 0 1\n");

        Detlab.Outcome outcome = detlab.script("""
                x = mask:plot '<b>&$(x).rml' --output mask.svg
                field:info '=1+1.dat' --grid rz --format csv
                optics:reflectivity coating.rml --export tables
                """).refused("layerTop", "a formula");

        assertThat(Detlab.read(folder.resolve("mask.svg"))).contains("&lt;b&gt;&amp;$(x).rml");
        assertThat(outcome.column("file")).containsExactly("'=1+1.dat");
        assertThat(folder.resolve("tables")).doesNotExist();
    }

    @Test
    void beamOptionsDoNotGoWithAList() {
        new Detlab(folder)
                .run("optics:spot", TELESCOPE, "--photons", Detlab.example("optics/photons.csv"), "--count", "5")
                .refused("--photons replaces the beam");
    }
}
