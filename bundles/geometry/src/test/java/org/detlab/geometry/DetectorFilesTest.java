package org.detlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.geometry.Fixtures.DETECTORS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectorFilesTest {
    private static final String FRAME =
            "volume_id,layer_id,module_id,cx,cy,cz,rot_xu,rot_xv,rot_xw,rot_yu,rot_yv,rot_yw,rot_zu,rot_zv,rot_zw,";
    private static final String HEADER = FRAME
            + "bounds_type,bound_param0,bound_param1,bound_param2,bound_param3,bound_param4,bound_param5,bound_param6\n";
    private static final String PLACE = ",0,0,5,1,0,0,0,1,0,0,0,1,";
    private static final String SQUARE = "6,-1,-1,1,1,nan,,-1\n";

    private final Path folder;

    DetectorFilesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void rowsThatAreNoModulesAreSkippedAndTheOthersSorted() throws IOException {
        Detector detector = open(
                "t.csv",
                HEADER + "200,2,7" + PLACE + SQUARE + "1,2,0,nan,0,0,0,0,0,0,0,0,0,0,0,99,,,,,,,\n3,2,1" + PLACE
                        + SQUARE);
        assertThat(detector.modules())
                .extracting(module -> Long.toUnsignedString(module.id().bits()))
                .containsExactly("216172919552737536", "14411518945024542464");
    }

    @Test
    void trackMlLayoutGivesTrapezoids() throws IOException {
        Surface module = open(
                        "t.csv", FRAME + "module_minhu,module_maxhu,module_hv,module_t\n1,2,3" + PLACE + "4,5,6,-1\n")
                .modules()
                .get(0);
        assertThat(module.bounds()).isEqualTo(new Bounds.Trapezoid(4, 5, 6, 0));
        assertThat(module.thickness()).isZero();
    }

    @Test
    void faultyRowIsRefusedWithItsLine() {
        Map.of(
                        "1,2,1" + PLACE + SQUARE,
                        "twice",
                        "1,2,2,0,0,5,1,0,0,0,1.01,0,0,0,1," + SQUARE,
                        "orthonormal",
                        "1,2,2,inf,0,5,1,0,0,0,1,0,0,0,1," + SQUARE,
                        "cx",
                        "1,2,2" + PLACE + "6,1,1,1,2,0,0,0\n",
                        "no area",
                        "1,2,2" + PLACE + "1,9,9,3,0,0.1,0,0\n",
                        "bevel",
                        "1,2,2" + PLACE + "10,0,0,1,0,1,1,0\n",
                        "bound_param7",
                        "1,2,2" + PLACE + "5,1,1,1,1,1,1,1\n",
                        "\"5\"",
                        "256,2,2" + PLACE + SQUARE,
                        "volume_id")
                .forEach((row, word) -> assertThatThrownBy(() -> open("t.csv", HEADER + "1,2,1" + PLACE + SQUARE + row))
                        .hasMessageContainingAll("t.csv:3", word));
        assertThatThrownBy(() -> open("t.csv", HEADER.replace("rot_yv", "other") + "1,2,1" + PLACE + SQUARE))
                .hasMessageContaining("rot_yv");
        assertThatThrownBy(() -> Bounds.of(10, 0, 0, 4, 0, 1, 1, 0, 4)).hasMessageContaining("convex");
    }

    @Test
    void sizesThatNoDoubleResolvesAreRefused() {
        assertThatThrownBy(() -> open("t.csv", HEADER + "1,2,1" + PLACE.replace("0,0,5", "1e200,0,5") + SQUARE))
                .hasMessageContainingAll("t.csv:2", "place");
        assertThatThrownBy(() -> open("t.csv", HEADER + "1,2,1" + PLACE + "6,-1e308,-1,1e308,1,0,0,0\n"))
                .hasMessageContainingAll("t.csv:2", "-1e308");
    }

    @Test
    void idGivenTwiceIsFoundAfterTheOrderBreaks() {
        String rows = Stream.of(1, 5, 3, 1)
                .map(module -> "1,2," + module + PLACE + SQUARE)
                .collect(Collectors.joining());
        assertThatThrownBy(() -> open("t.csv", HEADER + rows)).hasMessageContainingAll("t.csv:5", "twice");
    }

    @Test
    void writtenTableReadsBackEqual() {
        var frame = new Transform(Rotation.about(new Vec3(1, 2, 3), 1), new Vec3(4, 5, 6));
        List<Bounds> kinds = List.of(
                Bounds.of(0, 0.5, 1, 2, 1, 2),
                Bounds.of(1, 5, 6, 1, 2, 0, 0),
                Bounds.of(2, 1, 2, 3, 4, 5),
                Bounds.of(3, 1, 2, 1, 2),
                Bounds.of(6, 1, 2, 3, 4),
                Bounds.of(7, 1, 2, 3, 0.5),
                Bounds.of(10, 0, 0, 2, 0, 2, 1, 0, 3),
                Bounds.of(11, 5, 9, -1, 1, 2, 1, 2));
        List<Surface> modules = kinds.stream()
                .map(bounds -> Surface.of(
                        GeometryId.of(1, 2, bounds.type() + 1L).withBits(-1L - bounds.type()), frame, bounds, 0.5))
                .toList();
        assertThat(DETECTORS
                        .open(new Input.OfTable(Table.of(DETECTORS.moduleTable(modules))), null, Map.of(), Job.silent())
                        .modules())
                .isEqualTo(modules);
    }

    @Test
    void orderOfBarrelsDoesNotMatter() throws IOException {
        Detector shuffled = barrels(90, 30, 60);
        assertThat(shuffled.modules()).isEqualTo(barrels(30, 60, 90).modules());
        assertThat(shuffled.layers())
                .extracting(layer -> layer.bareExtent().range(Coordinate.R).min() + 0.15)
                .zipSatisfy(
                        List.of(30.0, 60.0, 90.0),
                        (got, wanted) -> assertThat(got).isCloseTo(wanted, within(1e-9)));
    }

    @Test
    void sectionJoinsATableWithDiscs() throws IOException {
        Files.writeString(folder.resolve("t.csv"), HEADER + "1,2,1" + PLACE + SQUARE);
        Detector detector = open("t.rml", """
                <TRestTracker name="t" moduleFile="t.csv" envelope="z=2">
                  <disc z="30cm"><ring radius="50" modules="4" moduleSize="(10,20)" outerWidth="30" stagger="2" thickness="0"/></disc>
                </TRestTracker>""");
        Layer disc = detector.layer(2, 2);
        assertThat(detector.modules()).hasSize(5);
        assertThat(disc.shape()).isEqualTo(Layer.Shape.DISC);
        assertThat(disc.extent().range(Coordinate.Z)).isEqualTo(new Extent.Range(297, 303));
        assertThat(disc.extent().range(Coordinate.R).max()).isCloseTo(Math.hypot(60, 15), within(1e-9));
    }

    @Test
    void emptySectionIsRefusedWithItsLine() {
        assertThatThrownBy(() -> open("t.rml", "<TRestTracker name=\"t\"/>"))
                .hasMessageContainingAll("t.rml:1", "no modules");
    }

    private Detector barrels(int... radii) throws IOException {
        return open(
                radii[0] + ".rml",
                Arrays.stream(radii)
                        .mapToObj(radius ->
                                "<barrel radius='" + radius + "' staves='8' modules='2' moduleSize='(20,40)'/>")
                        .collect(Collectors.joining("", "<TRestTracker name='t'>", "</TRestTracker>")));
    }

    private Detector open(String name, String text) throws IOException {
        return DETECTORS.open(Input.of(Files.writeString(folder.resolve(name), text)), null, Map.of(), Job.silent());
    }
}
