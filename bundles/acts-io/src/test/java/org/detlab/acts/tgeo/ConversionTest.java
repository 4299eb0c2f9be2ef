package org.detlab.acts.tgeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.acts.tgeo.Drawn.array;
import static org.detlab.acts.tgeo.Drawn.box;
import static org.detlab.acts.tgeo.Drawn.shaped;
import static org.detlab.acts.tgeo.Drawn.volume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Surface;
import org.detlab.api.material.Material;
import org.detlab.api.material.Slab;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.detlab.api.tgeo.Conversion;
import org.detlab.api.tgeo.DetectorElement;
import org.detlab.api.tgeo.ElementSplitter;
import org.detlab.api.tgeo.TGeoNode;
import org.junit.jupiter.api.Test;

class ConversionTest {
    private static final Transform PLACE = new Transform(Rotation.about(new Vec3(1, 2, 3), 0.7), new Vec3(10, 20, 400));

    private final Job job = Job.silent();
    private final Converter converter = new Converter(job);
    private final Selections selections = new Selections(
            TGeoService.byName(
                    List.of(Map.entry(Map.<String, Object>of("type.name", new String[] {"twice"}), (ElementSplitter)
                            element -> List.of(element, element)))),
            Map.of("copyNumber", new CopyNumbers()));

    private Conversion conversion(String... options) {
        Map<String, String> named = new HashMap<>(Map.of("sensors", "*"));
        IntStream.range(0, options.length / 2).forEach(i -> named.put(options[2 * i], options[2 * i + 1]));
        return selections.parse(named).conversion();
    }

    private List<DetectorElement> convert(Drawn volume, Conversion conversion) {
        return converter.convert(new TGeoNode("sensor_7", 7, "sensor_7", PLACE, volume), conversion, 10);
    }

    private Surface surface(Drawn shape, String axes) {
        return convert(shaped("wafer", shape), conversion("axes", axes)).get(0).surface();
    }

    private static Drawn tube(double inner, double outer, double half, double from, double to) {
        return new Drawn("TGeoTubeSeg", "fRmin", inner, "fRmax", outer, "fDz", half, "fPhi1", from, "fPhi2", to);
    }

    private static void assertNear(Vec3 found, Vec3 expected) {
        assertThat(found.minus(expected).length()).isLessThan(1e-9);
    }

    @Test
    void boxIsCentredOnItsOriginAndFollowsTheAxes() {
        Surface surface = surface(box("TGeoBBox", 1, 2, 3).with("fOrigin", array(0, 0, 1)), "zXY");

        assertThat(surface.bounds()).isEqualTo(Bounds.Rectangle.centered(30, 10));
        assertThat(surface.thickness()).isEqualTo(40);
        assertNear(surface.frame().apply(new Vec3(1, 2, 3)), PLACE.apply(new Vec3(2, -3, 9)));
    }

    @Test
    void axesThatTheShapeDoesNotAllowAreRefusedWithTheVolumeAndTheValidOnes() {
        var wedge = new Drawn("TGeoTrd1", "fDx1", 1, "fDx2", 2, "fDy", 0.5, "fDz", 3);
        var petal = new Drawn("TGeoTrd2", "fDx1", 0.5, "fDx2", 0.5, "fDy1", 1, "fDy2", 2, "fDz", 3);

        assertThat(surface(wedge, "XzY").bounds()).isEqualTo(new Bounds.Trapezoid(20, 10, 30, 0));
        assertThat(surface(petal, "yZX").bounds()).isEqualTo(new Bounds.Trapezoid(10, 20, 30, 0));
        assertThatThrownBy(() -> surface(wedge, "XYZ")).hasMessageContainingAll("wafer", "TGeoTrd1", "\"XYZ\"", "XZY");
        assertThatThrownBy(() -> surface(petal, "XZY")).hasMessageContainingAll("wafer", "YZX");
        assertThatThrownBy(() -> surface(tube(1, 2, 3, 0, 90), "XZY")).hasMessageContainingAll("wafer", "XY or YX");
        assertThatThrownBy(() -> conversion("axes", "XxZ")).hasMessageContaining("XxZ");
    }

    @Test
    void sectorCoversTheShapesAnglesWithEveryAxisString() {
        for (String axes : List.of("XYZ", "XyZ", "xYZ", "YXZ", "yxz")) {
            Surface surface = surface(tube(1, 5, 0.1, 300, 200), axes);
            for (int degrees = 5; degrees < 360; degrees += 10) {
                Vec3 local = surface.toLocal(PLACE.apply(
                        Rotation.about(Vec3.Z, Math.toRadians(degrees)).apply(new Vec3(30, 0, 0))));
                assertThat(surface.bounds().contains(local.x(), local.y(), 0, 0))
                        .isEqualTo(degrees > 300 || degrees < 200);
            }
        }
    }

    @Test
    void annulusIsCentredOnTheTipOfItsWedge() {
        var wedge = new Drawn(
                "TGeoArb8", "fDz", 0.5, "fXY", array(10, -1, 10, 2, 30, 6, 30, -3, 10, -1, 10, 2, 30, 6, 30, -3));
        var cut = new Drawn(
                "TGeoIntersection",
                "fLeft",
                tube(15, 25, 0.1, -30, 30),
                "fLeftMat",
                null,
                "fRight",
                wedge,
                "fRightMat",
                new Drawn("TGeoTranslation", "fTranslation", array(1, 2, 0)));
        var shape = new Drawn("TGeoCompositeShape", "fNode", cut);
        Surface surface = surface(shape, "XYZ");

        assertThat(surface.bounds().parameters())
                .containsExactly(new double[] {150, 250, Math.atan(-0.1), Math.atan(0.2), 0, -10, -20}, within(1e-9));
        assertNear(surface.frame().translation(), PLACE.apply(new Vec3(10, 20, 0)));
        assertThatThrownBy(() -> surface(shape, "XyZ")).hasMessageContainingAll("wafer", "upper case");
    }

    @Test
    void otherShapesBecomeTheirBoxesWithOneWarning() {
        assertThat(surface(box("TGeoCone", 1, 2, 3), "XYZ").bounds()).isEqualTo(Bounds.Rectangle.centered(10, 20));
        surface(box("TGeoTorus", 1, 1, 1), "XYZ");
        converter.finish();

        assertThat(job.warnings())
                .satisfiesExactly(
                        boxes -> assertThat(boxes).contains("TGeoCone (wafer)", "TGeoTorus"),
                        media -> assertThat(media).contains("without a medium", "wafer"));
    }

    @Test
    void piecesHaveTheirCornersOnTheSurfaceThatTheyReplace() {
        Conversion splitting = conversion("split_cylinder", "5,2", "split_disc", "7,3");

        assertThat(corners(convert(shaped("shell", tube(4, 6, 10, 0, 360)), splitting)))
                .hasSize(40)
                .containsOnly("50 -100", "50 0", "50 100");
        assertThat(corners(convert(shaped("ring", tube(3, 6, 1, 0, 360)), splitting)))
                .hasSize(84)
                .containsOnly("30 0", "40 0", "50 0", "60 0");
        assertThat(convert(shaped("fan", tube(3, 6, 1, 0, 350)), splitting)).hasSize(1);
    }

    /** Returns ρ and z of all corners, in the frame of the whole. */
    private static List<String> corners(List<DetectorElement> pieces) {
        return pieces.stream()
                .map(DetectorElement::surface)
                .flatMap(piece -> ((Bounds.Cornered) piece.bounds())
                        .corners().stream().map(piece.frame().then(PLACE.inverse())::apply))
                .map(corner -> Numbers.text(Coordinate.R.of(corner), 9) + " "
                        + Numbers.text(Math.rint(corner.z() * 1e6) / 1e6))
                .toList();
    }

    @Test
    void thickerSlabHoldsAsMuch() {
        var silicon = new Drawn(
                "TGeoMaterial", "fName", "Si", "fA", 28, "fZ", 14, "fDensity", 2, "fRadLen", 9, "fIntLen", 45);
        Drawn wafer = volume("wafer").with("fMedium", new Drawn("TGeoMedium", "fMaterial", silicon));

        assertThat(convert(wafer, conversion()).get(0).slab()).isEqualTo(new Slab(new Material(90, 450, 28, 14, 2), 2));
        assertThat(convert(wafer, conversion("slab_thickness", "8", "material_unit", "1"))
                        .get(0)
                        .slab())
                .isEqualTo(new Slab(new Material(36, 180, 28, 14, 0.5), 8));
        assertThat(convert(volume("bare"), conversion()).get(0).slab()).isNull();
    }

    @Test
    void callersAndBundlesSupplyIdentifiersSplittersAndFactories() {
        assertThat(convert(volume("a"), conversion("splitter", "twice")))
                .extracting(DetectorElement::identifier)
                .containsExactly(1L, 1L);
        assertThat(convert(volume("a"), conversion("identifiers", "copyNumber")))
                .extracting(DetectorElement::identifier)
                .containsExactly(7L);
        assertThat(convert(
                        volume("a"),
                        conversion()
                                .withFactory(element -> DetectorElement.of(element.surface(), -element.identifier()))))
                .extracting(DetectorElement::identifier)
                .containsExactly(-3L);
        assertThatThrownBy(() -> conversion("splitter", "twise")).hasMessageContaining("did you mean \"twice\"");
    }

    @Test
    void badOptionsAreRefusedWithTheirNameAndValue() {
        Map.of(
                        "range",
                        "z=5:1",
                        "split",
                        "phi=1",
                        "split_disc",
                        "2,1",
                        "unit",
                        "0",
                        "volume_id",
                        "256",
                        "bins",
                        "3",
                        "shape",
                        "cone")
                .forEach((name, value) -> assertThatThrownBy(() -> conversion(name, value))
                        .hasMessageContaining(name + " is \"" + value + "\""));
    }
}
