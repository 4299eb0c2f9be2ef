package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeometryIT {
    private static final String TRACKER = Detlab.example("tracker/tracker.rml");
    private static final String TRACKS = Detlab.example("tracker/tracks.csv");
    private static final String GENERIC = "data/acts/generic-detectors.csv.gz";

    private final Path folder;
    private final Detlab detlab;

    GeometryIT(@TempDir Path folder) {
        this.folder = folder;
        detlab = new Detlab(folder);
    }

    @Test
    void exampleLeavesHitsOnItsModulesAndAPicture() {
        detlab.run("run", TRACKER, "--events", "200", "--output", "hits.root").succeeded();
        assertThat(folder.resolve("hits.png")).isNotEmptyFile();
        Detlab.Outcome stats = detlab.csv("hits:stats", "hits.root");
        assertThat(stats.numbers("n_hits")).hasSize(200);
        assertThat(Arrays.stream(stats.numbers("n_hits")).average().orElseThrow())
                .isBetween(4.0, 8.0);
        // No path through 0.3 mm of silicon leaves less than the upright one.
        assertThat(Arrays.stream(stats.numbers("min_energy"))
                        .filter(Double::isFinite)
                        .min()
                        .orElseThrow())
                .isBetween(0.3 * 388, 120.0);
    }

    @Test
    void runStoresCrossingsThatLaterGiveHits() {
        detlab.write("hits.rml", """
     <TRestManager><TRestRun name="run"/><TRestProcessRunner name="runner">
       <addProcess type="TrackerHits" name="toHits"/>
       <addProcess type="TRestDetectorHitsAnalysisProcess" name="reco" observable="nHits"/>
     </TRestProcessRunner></TRestManager>""");
        detlab.script("""
     run '%s' --events 20 --set HITS=OFF --output crossings.root
     run hits.rml --input crossings.root --output hits.csv
     """.formatted(TRACKER)).succeeded();

        assertThat(written("hits.csv").column("reco_nHits"))
                .hasSize(20)
                .isEqualTo(detlab.csv("root:dump", "crossings.root", "--tree", "AnalysisTree")
                        .column("track_nCrossings"));
    }

    @Test
    void gunFillsItsRangesAndTracksBendAndLeaveHitsAsAsked() {
        String setup = """
     <TRestManager>
       <TRestRun name="run"><TRestTracker name="tube" moduleFile="tube.csv"/></TRestRun>
       <TRestProcessRunner name="runner" eventsToProcess="4000">
         <addProcess type="ParticleGun" name="gun" seed="1" observable="all" %s/>
         <addProcess type="TrackerCrossings" name="track" uniformField="(0,0,2)T" maxPath="400mm" observable="all"/>
         <addProcess type="TrackerHits" name="toHits" efficiency="0.7" />
         <addProcess type="TRestDetectorHitsAnalysisProcess" name="reco" observable="nHits"/>
       </TRestProcessRunner>
     </TRestManager>""";
        detlab.write("tube.csv", ActsIT.TUBE);
        detlab.write(
                "wide.rml",
                setup.formatted(
                        "pT='(1,3)GeV' eta='(-1,2)' phi='(0.2,0.7)rad' randomSign='true' vertex='(1,2,3)mm' vertexSigma='(0.1,0.2,5)mm'"));
        detlab.write("flat.rml", setup.formatted("momentum='(50,200)MeV' eta='(0,0)' particles='10'"));
        detlab.script("run wide.rml --output wide.csv\nrun flat.rml --output flat.csv")
                .succeeded();

        Detlab.Outcome wide = written("wide.csv");
        assertUniform(wide.numbers("gun_pT"), 1, 3);
        assertUniform(wide.numbers("gun_eta"), -1, 2);
        assertUniform(wide.numbers("gun_phi"), 0.2, 0.7);
        assertMoments(wide.numbers("gun_charge"), 0, 1);
        assertMoments(wide.numbers("gun_x"), 1, 0.1);
        assertMoments(wide.numbers("gun_y"), 2, 0.2);
        assertMoments(wide.numbers("gun_z"), 3, 5);
        Detlab.Outcome flat = written("flat.csv");
        assertUniform(flat.numbers("gun_momentum"), 0.05, 0.2);
        assertMoments(flat.numbers("reco_nHits"), 7, Math.sqrt(10 * 0.7 * 0.3));
        // The slowest of ten has the longest arc to the tube: 2R asin(50 mm / R).
        double[] momenta = flat.numbers("gun_momentum");
        double[] paths = flat.numbers("track_lastPath");
        double[] excess = IntStream.range(0, paths.length)
                .mapToDouble(i -> paths[i] - arcToTube(momenta[i]))
                .toArray();
        assertThat(Arrays.stream(excess).min().orElseThrow()).isCloseTo(0, within(1e-6));
        assertThat(Arrays.stream(paths).max().orElseThrow()).isBetween(arcToTube(0.0501), arcToTube(0.05));
    }

    private static double arcToTube(double momentum) {
        double radius = momentum / (2.99792458e-4 * 2);
        return 2 * radius * Math.asin(50 / radius);
    }

    private static void assertUniform(double[] values, double low, double high) {
        assertThat(Arrays.stream(values).min().orElseThrow()).isBetween(low, low + 0.01 * (high - low));
        assertThat(Arrays.stream(values).max().orElseThrow()).isBetween(high - 0.01 * (high - low), high);
        assertMoments(values, (low + high) / 2, (high - low) / Math.sqrt(12));
    }

    private static void assertMoments(double[] values, double mean, double sigma) {
        double error = 4 * sigma / Math.sqrt(values.length);
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(mean, within(error));
        assertThat(Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElseThrow()))
                .isCloseTo(sigma, within(error));
    }

    private Detlab.Outcome written(String table) {
        return new Detlab.Outcome(0, Detlab.read(folder.resolve(table)), "");
    }

    @Test
    void sectionAndItsModuleTableGiveTheSameCrossings() {
        detlab.script("""
     geometry:modules '%1$s' --format csv > modules.csv
     geometry:cross '%1$s' --tracks '%2$s' --field '%1$s' --format csv > section.csv
     geometry:cross modules.csv --tracks '%2$s' --field '%1$s' --name solenoid --format csv > table.csv
     """.formatted(TRACKER, TRACKS)).succeeded();

        assertThat(written("section.csv").column("track")).hasSizeGreaterThan(40);
        assertThat(written("table.csv")).isEqualTo(written("section.csv"));
    }

    @Test
    void picturesNameTheirAxesAndVolumesAndQuoteTheirFile() {
        detlab.write("=<b>$(a)&.csv", ActsIT.TUBE);
        detlab.script("""
                geometry:plot '%1$s' --name tracker --tracks '%2$s' --bz 2 --output rz.svg
                geometry:plot '%1$s' --view xy --volume 2 --output xy.svg
                geometry:plot '=<b>$(a)&.csv' --output named.svg
                geometry:array '%1$s' --volume 1 --layer 2 --output barrel.svg
                geometry:array '%1$s' --volume 4 --layer 2 --bins 3,28 --output disc.svg
                """.formatted(TRACKER, TRACKS)).succeeded();
        assertThat(Detlab.read(folder.resolve("rz.svg"))).contains("z (mm)", "r (mm)", "volume 4", "crossings");
        assertThat(Detlab.read(folder.resolve("named.svg")))
                .contains("=&lt;b&gt;$(a)&amp;.csv")
                .doesNotContain("<b>");
        assertThat(Detlab.read(folder.resolve("xy.svg")))
                .contains("x (mm)", "volume 2")
                .doesNotContain("volume 4");
        assertThat(Detlab.read(folder.resolve("barrel.svg")))
                .contains("phi (rad)")
                .doesNotContain("completed");
        assertThat(Detlab.read(folder.resolve("disc.svg"))).contains("completed bins");
    }

    @Test
    void badTracksAndIdleOptionsAreRefused() {
        detlab.write("tracks.csv", "x,y,z,dx,dy,dz\n0,0,0,1,0,0\n0,0,0,0,0,0\n");
        detlab.run("geometry:cross", TRACKER, "--tracks", "tracks.csv").refused("tracks.csv:3", "direction");
        detlab.run("geometry:cross", TRACKER, "--tracks", TRACKS, "--grid", "rz")
                .refused("--grid", "--field");
    }

    @Test
    void genericDetectorHasTheCrossingsThatBruteForceCounts() {
        String detector = Detlab.shared(GENERIC).toString();
        detlab.write("straight.csv", tracks(3, false));
        detlab.write("helices.csv", tracks(4, true));
        detlab.script("""
     geometry:cross '%1$s' --tracks straight.csv --format csv > on-lines.csv
     geometry:cross '%1$s' --tracks helices.csv --bz 2 --max-path 3000 --format csv > on-helices.csv
     """.formatted(detector)).succeeded();

        assertThat(written("on-lines.csv").out().lines().count()).isEqualTo(1 + 123_181);
        assertThat(written("on-helices.csv").out().lines().count()).isEqualTo(1 + 120_803);
    }

    private static String tracks(long seed, boolean withMomentum) {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder("x,y,z,dx,dy,dz,p_gev,charge\n");
        for (int i = 0; i < 10_000; i++) {
            double z = random.nextDouble(-100, 100);
            double eta = random.nextDouble(-3, 3);
            double phi = random.nextDouble(-Math.PI, Math.PI);
            double momentum = withMomentum ? random.nextDouble(0.5, 10) * Math.cosh(eta) : 1;
            text.append("0,0,%s,%s,%s,%s,%s,%s\n"
                    .formatted(z, Math.cos(phi), Math.sin(phi), Math.sinh(eta), momentum, i % 2 == 0 ? 1 : -1));
        }
        return text.toString();
    }
}
