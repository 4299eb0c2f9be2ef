package org.detlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.geometry.Fixtures.DETECTORS;
import static org.detlab.geometry.Fixtures.barrel;
import static org.detlab.geometry.Fixtures.numbers;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.geometry.ArrayOptions;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.LayerOptions;
import org.detlab.api.geometry.Search;
import org.detlab.api.geometry.Sector;
import org.detlab.api.geometry.Surface;
import org.detlab.api.geometry.SurfaceArray;
import org.detlab.api.space.Line;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.junit.jupiter.api.Test;

class LayerTest {
    private static final Search SENSITIVE = Search.of(Search.Selection.SENSITIVE);
    private static final Search PASSIVE = Search.of(Search.Selection.PASSIVE);
    private static final Line OUTWARDS = new Line(Vec3.ZERO, Vec3.X);

    private final Layer layer = DETECTORS.layer(barrel(2, 50, 8), LayerOptions.DEFAULT);

    @Test
    void barrelGetsOneBinForEachModuleAndItsNeighborsWrap() {
        SurfaceArray array = layer.array().orElseThrow();
        assertThat(List.of(array.binning(0).bins(), array.binning(1).bins())).containsExactly(8, 3);
        assertThat(numbers(array.modules(7, 0))).containsExactly(5);
        assertThat(numbers(array.neighbors(7, 0))).containsExactly(4, 5, 6, 12, 13, 14);
    }

    @Test
    void emptyBinGetsTheNearestModule() {
        SurfaceArray array =
                DETECTORS.array(barrel(2, 50, 8), ArrayOptions.of(LayerOptions.DEFAULT.withBins("variable,12")));
        var point = new Vec3(50, 0, 55);
        assertThat(array.isCompleted(array.bin(0, point), array.bin(1, point))).isTrue();
        assertThat(numbers(array.modules(array.bin(0, point), array.bin(1, point))))
                .containsExactly(17);
    }

    @Property(seed = "8", tries = 20)
    void completionAgreesWithTryingEveryModule(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Surface> modules = barrel(2, 50, 40).stream()
                .filter(module -> module.id().module() == 1 || random.nextBoolean())
                .toList();
        SurfaceArray array = DETECTORS.array(modules, ArrayOptions.of(LayerOptions.DEFAULT.withBins("40,6")));
        for (int cell = 0; cell < 240; cell++) {
            if (array.isCompleted(cell / 6, cell % 6)) {
                Vec3 center = array.center(cell / 6, cell % 6);
                ToDoubleFunction<Surface> away =
                        module -> module.reference().minus(center).length();
                double least = modules.stream().mapToDouble(away).min().orElseThrow();
                assertThat(array.modules(cell / 6, cell % 6))
                        .isEqualTo(modules.stream()
                                .filter(module -> away.applyAsDouble(module) <= least + 1e-6)
                                .limit(1)
                                .toList());
            }
        }
    }

    @Test
    void transformBinsATiltedLayerAsIfItWereUpright() {
        var tilt = new Transform(Rotation.about(Vec3.X, 0.7), new Vec3(300, 0, 10));
        List<Surface> tilted =
                barrel(2, 50, 7).stream().map(module -> module.moved(tilt)).toList();
        SurfaceArray array =
                DETECTORS.array(tilted, ArrayOptions.of(LayerOptions.DEFAULT).withTransform(tilt.inverse()));
        for (Surface module : tilted) {
            int bin0 = array.bin(0, module.reference());
            int bin1 = array.bin(1, module.reference());
            assertThat(array.modules(bin0, bin1)).containsExactly(module);
            assertThat(array.center(bin0, bin1).minus(module.reference()).length())
                    .isLessThan(3);
        }
    }

    @Test
    void callerChoosesEquivalenceAndExtent() {
        ArrayOptions options = ArrayOptions.of(LayerOptions.DEFAULT)
                .withEquivalence((axis, a, b) -> axis == Coordinate.Z)
                .withExtent(Extent.FREE.with(Coordinate.Z, -500, 500));
        SurfaceArray array = DETECTORS.array(barrel(2, 50, 8), options);
        assertThat(array.binning(0).bins()).isEqualTo(24);
        assertThat(array.binning(1)).isEqualTo(Binning.equidistant(Coordinate.Z, 1, -500, 500));
        assertThatThrownBy(() -> DETECTORS.array(List.of(), options)).hasMessageContaining("no modules");
    }

    @Property(seed = "8", tries = 200)
    void modulesThatCoverPartOfABinAreMetByEveryRayThroughThem(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Surface> modules = barrel(2, 50, 9).stream()
                .filter(module -> module.id().module() % 4 != 0)
                .toList();
        Layer gappy = DETECTORS.layer(modules, LayerOptions.DEFAULT.withBins(random.nextBoolean() ? "2,1" : "60,40"));
        Surface target = modules.get(random.nextInt(modules.size()));
        Vec3 aim = target.frame().apply(new Vec3(random.nextDouble(-17, 17), random.nextDouble(-19, 19), 0));
        var start = new Vec3(random.nextDouble(-30, 30), random.nextDouble(-30, 30), random.nextDouble(-59, 59));
        var ray = new Line(start, aim.minus(start));
        List<Surface> expected = modules.stream()
                .flatMap(module -> module.crossings(ray, 0).stream())
                .filter(crossing -> crossing.path() > 0)
                .map(Crossing::surface)
                .toList();
        assertThat(gappy.compatible(ray, SENSITIVE))
                .extracting(Crossing::surface)
                .contains(target)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void trackEntersThroughAFaceOrAnEnd() {
        assertThat(layer.approach(OUTWARDS, SENSITIVE).orElseThrow().path()).isCloseTo(49, within(1e-9));
        assertThat(layer.approach(new Line(new Vec3(51, 0, -100), Vec3.Z), SENSITIVE)
                        .orElseThrow()
                        .surface()
                        .id()
                        .face())
                .isEqualTo(3);
        assertThat(layer.approach(new Line(new Vec3(51, 0, 0), Vec3.X), SENSITIVE)
                        .orElseThrow()
                        .surface()
                        .id()
                        .face())
                .isEqualTo(2);
        assertThat(layer.approach(new Line(Vec3.ZERO, Vec3.Z), SENSITIVE)).isEmpty();
    }

    @Test
    void searchLimitsWhatIsCompatible() {
        Surface module = layer.modules().get(8);
        Surface outer = layer.faces().get(1);
        assertThat(met(layer, PASSIVE)).containsExactly(module, layer.representing(), outer);
        assertThat(met(layer, PASSIVE.skipping(module))).containsExactly(layer.representing(), outer);
        assertThat(met(layer, PASSIVE.endingAt(layer.representing()))).containsExactly(module, layer.representing());
        assertThat(met(layer, PASSIVE.between(50.5, 53))).containsExactly(layer.representing());
        assertThat(numbers(met(layer, SENSITIVE.withTolerance(21)))).containsExactly(1, 9, 17);
    }

    @Test
    void materialSelectionTakesOnlyMarkedSurfaces() {
        Search material = Search.of(Search.Selection.MATERIAL);
        long outer = layer.id().ofFace(2).bits();
        Layer marked = DETECTORS
                .detector(layer.modules(), id -> LayerOptions.DEFAULT)
                .withMaterial(id -> id == outer)
                .withOptions(options -> options.withBins("4,1"))
                .layer(1, 2);
        assertThat(layer.accepts(material)).isFalse();
        assertThat(marked.accepts(material)).isTrue();
        assertThat(met(marked, material))
                .extracting(surface -> surface.id().bits())
                .containsExactly(outer);
    }

    @Test
    void layerWithoutModulesIsApproachedOnItsSurface() {
        Surface tube = Fixtures.at(Vec3.ZERO, new Bounds.Cylinder(20, 100, Sector.FULL), 2);
        Layer pipe = DETECTORS.layer(tube, Layer.Type.PASSIVE);
        assertThat(pipe.approach(OUTWARDS, PASSIVE).orElseThrow().path()).isEqualTo(20);
        assertThat(Stream.of(new Vec3(20.9, 0, 0), new Vec3(21.1, 0, 0), new Vec3(20, 0, 101))
                        .map(pipe::contains))
                .containsExactly(true, false, false);
        assertThat(pipe.accepts(SENSITIVE)).isFalse();
        assertThat(met(pipe, PASSIVE)).containsExactly(pipe.representing());
        Layer gap = DETECTORS.layer(tube, Layer.Type.NAVIGATION);
        assertThat(gap.accepts(PASSIVE)).isFalse();
        assertThat(met(gap, PASSIVE)).isEmpty();
        Layer clad = pipe.withFaces(List.of(Fixtures.at(Vec3.ZERO, new Bounds.Cylinder(19, 100, Sector.FULL), 0)));
        assertThat(clad.approach(OUTWARDS, PASSIVE).orElseThrow().surface().id().face())
                .isEqualTo(1);
    }

    @Test
    void thicknessOfAConeCountsAlongItsNormal() {
        Layer cone = DETECTORS.layer(
                Fixtures.at(Vec3.ZERO, new Bounds.Cone(Math.PI / 4, 10, 50, Sector.FULL), 2), Layer.Type.PASSIVE);
        assertThat(Stream.of(31.4, 31.5).map(x -> cone.contains(new Vec3(x, 0, 30))))
                .containsExactly(true, false);
    }

    @Test
    void nextLayerGoesByPositionWhateverTheIds() {
        List<Surface> modules = Stream.of(barrel(2, 90, 8), barrel(4, 30, 8), barrel(6, 60, 8))
                .flatMap(List::stream)
                .toList();
        Detector detector = DETECTORS.detector(modules, id -> LayerOptions.DEFAULT);
        Layer middle = detector.layer(1, 6);
        assertThat(detector.next(middle, Vec3.X, Vec3.X)).contains(detector.layer(1, 2));
        assertThat(detector.next(middle, Vec3.X, Vec3.X.times(-1))).contains(detector.layer(1, 4));
        assertThat(detector.next(middle, Vec3.X, Vec3.Z)).isEmpty();
        assertThat(detector.next(detector.layer(1, 2), Vec3.X, Vec3.X)).isEmpty();
        assertThatThrownBy(() -> detector.layer(1, 98)).hasMessageContainingAll("\"98\"", "2, 4, 6");
    }

    private static List<Surface> met(Layer layer, Search search) {
        return layer.compatible(OUTWARDS, search).stream()
                .map(Crossing::surface)
                .toList();
    }
}
