package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.it.splitter.HalvingSplitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ACTS's files and ROOT geometries in the packaged product. */
class ActsIT {
    private static final String MAP_HEADER =
            "geometry_id,axis0,closed0,bins0,min0,max0,bin0,thickness,x0,l0,atomic_mass,atomic_number,density_g_cm3\n";

    /** One cylinder of radius 100 mm, as module 1 of layer 2 in volume 1. */
    static final String TUBE = """
            volume_id,layer_id,module_id,cx,cy,cz,rot_xu,rot_xv,rot_xw,rot_yu,rot_yv,rot_yw,rot_zu,rot_zv,rot_zw,bounds_type,\
            bound_param0,bound_param1,bound_param2,bound_param3,bound_param4,bound_param5,bound_param6
            1,2,1,0,0,0,1,0,0,0,1,0,0,0,1,1,100,2000,3.141592653589793,0,0,0,-1
            """;

    /** 1 % of X0 on the module, 2 % on the layer's upper half, and 0.2 % in the 2 mm of the volume. */
    private static final String MAP = MAP_HEADER + """
            72057731476881664,none,false,1,0,0,0,1,100,400,28,14,2
            72057731476881408,phi,true,2,-3.141592653589793,3.141592653589793,0,0,inf,inf,0,0,0
            72057731476881408,phi,true,2,-3.141592653589793,3.141592653589793,1,2,100,400,28,14,2
            72057594037927936,none,false,1,0,0,0,nan,1000,4000,14,7,0.5
            """;

    private final Path folder;
    private final Detlab detlab;

    ActsIT(@TempDir Path folder) {
        this.folder = folder;
        this.detlab = new Detlab(folder);
        detlab.write("tube.csv", TUBE);
        detlab.write("map.csv", MAP);
        detlab.write("tracks.csv", "x,y,z,dx,dy,dz,p_gev,charge\n0,0,0,0,1,0,0.0599584916,1\n");
    }

    @Test
    void scanGrowsWithTheSlantOfTheTracks() {
        var scan = detlab.csv(
                "material:scan",
                "tube.csv",
                "--material",
                "map.csv",
                "--eta",
                "0,2",
                "--bins",
                "2",
                "--tracks-per-bin",
                "2000",
                "--output",
                "scan.png");

        double[] slant = {Math.sinh(1), Math.sinh(2) - Math.sinh(1)};
        assertThat(scan.numbers("t_X0"))
                .containsExactly(new double[] {0.022 * slant[0], 0.022 * slant[1]}, within(1e-4));
        assertThat(scan.numbers("t_L0"))
                .containsExactly(new double[] {0.0055 * slant[0], 0.0055 * slant[1]}, within(3e-5));
        assertThat(scan.numbers("t_X0_min")[0]).isCloseTo(0.012, within(1e-5));
        assertThat(folder.resolve("scan.png")).isNotEmptyFile();
    }

    @Test
    void helixCrossesMoreThanAStraightTrack() {
        // A circle of radius 100 mm from the axis meets the cylinder at 30 degrees to its normal.
        var track = detlab.csv(
                "material:cross",
                "tube.csv",
                "--material",
                "map.csv",
                "--tracks",
                "tracks.csv",
                "--bz",
                "2",
                "--max-path",
                "200");

        assertThat(track.numbers("t_X0")[0]).isCloseTo(0.032 / Math.cos(Math.PI / 6), within(2e-5));
    }

    @Test
    void detectorWithoutMaterialIsRefused() {
        detlab.run("material:scan", "tube.csv").refused("holds no material", "material map");
    }

    @Test
    void jsrootReadsEachKindOfFile() {
        detlab.write("run.rml", """
                <TRestManager>
                  <TRestRun name="run"><TRestTracker name="tube" moduleFile="tube.csv"/></TRestRun>
                  <TRestProcessRunner name="runner" eventsToProcess="2">
                    <addProcess type="ParticleGun" name="gun" pT="(2,2)GeV" eta="(0,0)" phi="(90,90)deg"/>
                    <addProcess type="TrackerMaterial" name="budget" materialMap="map.csv" observable="all"/>
                    <addProcess type="TrackerCrossings" name="track"/>
                  </TRestProcessRunner>
                </TRestManager>
                """);
        detlab.write(
                "clusters.csv",
                "event_nr,geometry_id,rec_loc0,channel_value,channel_loc0\n3,72057731476881664,0.5,\"[1.5,2]\",\"[-1,1]\"\n");
        detlab.write("steps.csv", """
                track,event_id,v_x,v_y,v_z,v_px,v_py,v_pz,mat_x,mat_y,mat_z,mat_dx,mat_dy,mat_dz,mat_step_length,mat_X0,mat_L0,mat_A,mat_Z,density_g_cm3,elements,fraction,vol_id
                0,0,0,0,0,1,0,0,5,0,0,1,0,0,2,8,16,28,14,2,"[6,8]","[0.25,0.75]",72057594037927936
                """);
        var outcome = detlab.script("""
                x = material:maps map.csv --output maps.root
                x = material:maps maps.root --output indexed.root --indexed
                x = material:tracks steps.csv --output steps.root --ends
                x = acts:measurements clusters.csv --output clusters.root
                x = run run.rml --output run.root
                x = acts:export run.root --as measurements --output measurements.root
                x = acts:export run.root --as spacepoints --output points.root
                echo budget ((root:dump run.root --tree AnalysisTree) value budget_tX0 1)
                echo hits ((hits:stats points.root) value energy 0)
                """).succeeded();
        assertThat(outcome.out()).containsPattern("budget 0\\.03(2|1999)").contains("hits 2");

        String layer = "\"SurfaceMaterial_vol1_bou0_lay2_app0_sen0/";
        String edges = "\"edges\":[[-0.5,0.5,1.5],[-0.5,0.5]],";
        assertThat(Jsroot.read(detlab, "maps.root"))
                .contains(
                        "\"HomogeneousMaterial.hGeoId\":[\"72057731476881664\"]",
                        layer + "t\":{\"class\":\"TH2F\",\"title\":\"t\"," + edges
                                + "\"contents\":[0,0,0,0,0,0,2,0,0,0,0,0],\"sumw2\":[]}",
                        "\"VolumeMaterial_vol1/x0\":{\"class\":\"TH1F\",\"title\":\"x0\",\"edges\":[[-0.5,0.5]],\"contents\":[0,1000,0],\"sumw2\":[]}");
        assertThat(Jsroot.read(detlab, "indexed.root"))
                .contains(
                        "\"IndexedMaterial.t\":[0,2]",
                        layer + "i\":{\"class\":\"TH2I\",\"title\":\"i\"," + edges
                                + "\"contents\":[0,0,0,0,0,0,1,0,0,0,0,0],\"sumw2\":[]}");
        assertThat(Jsroot.read(detlab, "steps.root"))
                .contains(
                        "\"material_tracks.t_X0\":[0.25]",
                        "\"material_tracks.mat_ex\":[[6]]",
                        "\"material_tracks.elements\":[[[6,8]]]",
                        "\"material_tracks.fraction\":[[[0.25,0.75]]]",
                        "\"material_tracks.vol_id\":[[\"72057594037927936\"]]");
        assertThat(Jsroot.read(detlab, "clusters.root"))
                .contains(
                        "\"measurements.channel_value\":[[1.5,2]]",
                        "\"measurements.channel_loc0\":[[-1,1]]",
                        "\"measurements.clus_size_loc0\":[3]");
        assertThat(Jsroot.read(detlab, "measurements.root"))
                .contains(
                        "\"measurements.surface_id\":[1,1]",
                        "\"measurements.true_y\":[100,100]",
                        "\"measurements.true_qop\":[-0.5,-0.5]");
        assertThat(Jsroot.read(detlab, "points.root"))
                .contains("\"spacePoints.y\":[100,100]", "\"spacePoints.r\":[100,100]");
    }

    private void panda() throws IOException {
        Files.copy(Detlab.shared("data/acts/panda.root"), folder.resolve("panda.root"));
        Files.copy(Detlab.DISTRIBUTION.resolve("docs/panda.rml"), folder.resolve("panda.rml"));
    }

    @Test
    void tracksCrossPandaAsBruteForceSays() throws IOException {
        panda();
        var random = new SplittableRandom(10);
        List<Line> tracks = Stream.generate(() -> new Line(
                        new Vec3(0, 0, random.nextDouble(-20, 20)),
                        new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())))
                .limit(2000)
                .toList();
        detlab.write(
                "many.csv",
                tracks.stream()
                        .map(track -> (track.origin() + "," + track.direction()).replaceAll("[()]", ""))
                        .collect(Collectors.joining("\n", "x,y,z,dx,dy,dz\n", "\n")));

        detlab.script("""
     geometry:cross panda.rml --tracks many.csv --format csv > paths.csv
     material:cross panda.rml --tracks many.csv --format csv > lengths.csv
     x = tgeo:surfaces panda.root --sensors 'PixelActiveo?,StripActiveoRect?' --output boxes.csv
     x = tgeo:surfaces panda.root --sensors StripActiveoTrapS --output wedges.csv
     """).succeeded();
        Function<String, Detlab.Outcome> written = name -> new Detlab.Outcome(0, Detlab.read(folder.resolve(name)), "");
        double[] paths = written.apply("paths.csv").numbers("path");
        double[] lengths = written.apply("lengths.csv").numbers("t_X0");
        List<Sensor> sensors = Stream.of("boxes.csv", "wedges.csv")
                .map(written)
                .flatMap(ActsIT::sensors)
                .toList();
        assertThat(paths)
                .hasSizeGreaterThan(4000)
                .containsExactly(
                        tracks.stream()
                                .flatMapToDouble(track -> sensors.stream()
                                        .mapToDouble(sensor -> sensor.path(track))
                                        .filter(path -> path > 0)
                                        .sorted())
                                .toArray(),
                        within(1e-4));
        assertThat(lengths)
                .containsExactly(
                        tracks.stream()
                                .mapToDouble(track -> sensors.stream()
                                        .filter(sensor -> sensor.path(track) > 0)
                                        .mapToDouble(sensor -> sensor.inX0 / Math.abs(sensor.w.dot(track.direction())))
                                        .sum())
                                .toArray(),
                        within(1e-5));
    }

    /** A flat sensor with its global corners. */
    private record Sensor(List<Vec3> corners, Vec3 w, double inX0) {
        /** Returns the path to where a track goes through, or NaN. It does if it passes all edges in the same sense. */
        double path(Line track) {
            Vec3 from = track.origin();
            double senses = IntStream.range(0, 4)
                    .mapToDouble(i -> Math.signum(corners.get(i)
                            .minus(from)
                            .cross(corners.get((i + 1) % 4).minus(from))
                            .dot(track.direction())))
                    .sum();
            return Math.abs(senses) == 4
                    ? corners.get(0).minus(from).dot(w) / track.direction().dot(w)
                    : Double.NaN;
        }
    }

    private static Stream<Sensor> sensors(Detlab.Outcome table) {
        Map<String, double[]> columns = new HashMap<>();
        return IntStream.range(0, table.column("cx").size()).mapToObj(row -> {
            Function<String, Double> cell = name -> columns.computeIfAbsent(name, table::numbers)[row];
            Function<String, Vec3> vector = name -> new Vec3(
                    cell.apply(name.replace('?', 'x')),
                    cell.apply(name.replace('?', 'y')),
                    cell.apply(name.replace('?', 'z')));
            int[] order = cell.apply("bounds_type") == 6
                    ? new int[] {0, 1, 2, 1, 2, 3, 0, 3}
                    : IntStream.range(0, 8).toArray();
            List<Vec3> corners = IntStream.range(0, 4)
                    .mapToObj(i -> vector.apply("c?")
                            .plus(vector.apply("rot_?u").times(cell.apply("bound_param" + order[2 * i])))
                            .plus(vector.apply("rot_?v").times(cell.apply("bound_param" + order[2 * i + 1]))))
                    .toList();
            return new Sensor(corners, vector.apply("rot_?w"), cell.apply("module_t") / cell.apply("x0"));
        });
    }

    @Test
    void pandaIsAnOrdinaryDetectorAndTakesTheSplitterOfAnotherBundle() throws Exception {
        panda();
        PackageJar.write(HalvingSplitter.class, folder.resolve("halves.jar"));
        var outcome = detlab.script("""
                x = run panda.rml --events 200
                x = geometry:plot panda.rml --output layout.png
                x = bundle:swap halves.jar
                echo modules ((tgeo:layers panda.root --sensors 'PixelActiveo?' --splitter halves) value modules 0)
                """).succeeded();

        assertThat(outcome.out()).contains("modules 352");
        Stream.of("panda-run.root", "panda-run.png", "layout.png")
                .forEach(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }
}
