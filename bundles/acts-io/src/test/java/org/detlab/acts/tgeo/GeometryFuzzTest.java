package org.detlab.acts.tgeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.detlab.acts.tgeo.Drawn.array;
import static org.detlab.acts.tgeo.Drawn.box;
import static org.detlab.acts.tgeo.Drawn.node;
import static org.detlab.acts.tgeo.Drawn.shaped;
import static org.detlab.acts.tgeo.Drawn.volume;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.acts.Bench;
import org.detlab.api.Faults;
import org.detlab.api.Location;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Layer;
import org.detlab.fuzzing.Damage;

/** Damages the objects of a geometry, as a damaged file that still decodes would, and the words of a selection. */
class GeometryFuzzTest {
    private static final List<Object> AWKWARD =
            List.of(0, -1, 1e308, -1e308, 1e-320, 1e13, Double.NaN, Double.POSITIVE_INFINITY, "", "s*");
    private static final String OPTIONS =
            "sensors|s*|inside|t?p|range|r=0:900,z=-600:600|unit|10|axes|XYZ|slab_thickness|2|split_disc|3,2|split_cylinder|3,1|split|z=5,r=1|volume_id|3|envelope|r=1:2|bins|2,auto|shape|disc";

    private final Bench bench = new Bench(Path.of(""));
    private final Detectors detectors = bench.detectors();

    @Property(seed = "13")
    void damagedObjectsAreRefusedOrGiveSoundLayers(@ForAll Random random) {
        Drawn top = sample();
        List<Drawn> all = new ArrayList<>();
        collect(top, all);
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            damage(all.get(random.nextInt(all.size())), all, random);
        }
        String sensors = List.of("s*", "s*", "wedge").get(random.nextInt(3));
        build(
                top,
                Map.of(
                        "sensors",
                        sensors,
                        "axes",
                        sensors.equals("wedge") ? "XZY" : "XYZ",
                        "split",
                        "z=5",
                        "split_disc",
                        "3,1"));
    }

    @Provide
    Arbitrary<String> selections() {
        return Damage.ofText(List.of(OPTIONS), "=", ":", "*", "e99", "variable", "phi");
    }

    @Property(seed = "13")
    void damagedSelectionIsRefusedOrGivesSoundLayers(@ForAll("selections") String text) {
        List<String> words = List.of(text.split("\\|", -1));
        Map<String, String> options = new HashMap<>();
        for (SelectionKey key : SelectionKey.values()) {
            int place = words.indexOf(key.column());
            if (place >= 0 && place + 1 < words.size()) {
                options.put(key.column(), words.get(place + 1));
            }
        }
        build(volume("top", node(volume("square"), 5, 0, 1), node(volume("square"), 0, 5, 9)), options);
    }

    @Example
    void sampleIsSound() {
        assertThat(build(sample(), Map.of("sensors", "s*")).orElseThrow())
                .singleElement()
                .satisfies(layer -> assertThat(layer.modules()).hasSize(5));
    }

    private Optional<List<Layer>> build(Drawn top, Map<String, String> options) {
        return new Faults().attempt(() -> {
            var geometry = new StoredGeometry(new VolumeGraph(top), new Location("toy.root", 0), detectors);
            assertThat(geometry.volumes("*")).isNotEmpty();
            List<Layer> layers = geometry.detector(
                            List.of(new Selections(Map.of(), Map.of()).parse(options)), bench.job())
                    .layers();
            layers.forEach(layer -> assertThat(layer.position()).isFinite());
            return layers;
        });
    }

    private static Drawn sample() {
        double[] corners = array(1, -0.1, 1, 0.2, 3, 0.6, 3, -0.3, 1, -0.1, 1, 0.2, 3, 0.6, 3, -0.3);
        Drawn polygon = box("TGeoArb8", 1, 1, 1).with("fDz", 0.1).with("fXY", corners);
        var turn = new Drawn("TGeoRotation", "fRotationMatrix", array(0, -1, 0, 1, 0, 0, 0, 0, 1));
        var cut = new Drawn(
                "TGeoIntersection",
                "fLeft",
                tube(0.1),
                "fLeftMat",
                null,
                "fRight",
                polygon,
                "fRightMat",
                new Drawn("TGeoIdentity"));
        var silicon = new Drawn(
                "TGeoMaterial", "fName", "Si", "fA", 28, "fZ", 14, "fDensity", 2, "fRadLen", 9, "fIntLen", 45);
        var division = new Drawn(
                "TGeoNodeOffset",
                "fName",
                "cell_1",
                "fIndex",
                1,
                "fFinder",
                new Drawn("TGeoPatternZ", "fStart", 0, "fStep", 2),
                "fVolume",
                volume("square").with("fMedium", new Drawn("TGeoMedium", "fMaterial", silicon)));
        return volume(
                "top",
                node(
                        volume("arm", division),
                        new Drawn("TGeoCombiTrans", "fRotation", turn, "fTranslation", array(3, 0, 5))),
                node(shaped("slanted", polygon), 0, 0, 1),
                node(shaped("shell", tube(4)), 0, 0, 2),
                node(shaped("sector", tube(0.1)), 0, 0, 3),
                node(shaped("stereo", box("TGeoCompositeShape", 1, 1, 1).with("fNode", cut)), 0, 0, 4),
                node(shaped("wedge", new Drawn("TGeoTrd1", "fDx1", 1, "fDx2", 2, "fDy", 0.5, "fDz", 3)), 0, 0, 5));
    }

    private static Drawn tube(double half) {
        return new Drawn("TGeoTubeSeg", "fRmin", 1.5, "fRmax", 2.5, "fDz", half, "fPhi1", -10, "fPhi2", 10);
    }

    private static void collect(Object value, List<Drawn> all) {
        if (value instanceof List<?> items) {
            items.forEach(item -> collect(item, all));
        } else if (value instanceof Drawn object && !object.members().isEmpty()) {
            all.add(object);
            object.members().forEach(member -> collect(object.value(member), all));
        }
    }

    private static void damage(Drawn object, List<Drawn> all, Random random) {
        if (object.members().isEmpty()) {
            return;
        }
        String member = object.members().get(random.nextInt(object.members().size()));
        Object awkward = AWKWARD.get(random.nextInt(AWKWARD.size()));
        if (object.value(member) instanceof double[] numbers
                && numbers.length > 0
                && awkward instanceof Number number) {
            numbers[random.nextInt(numbers.length)] = number.doubleValue();
            return;
        }
        switch (random.nextInt(10)) {
            case 0 -> object.without(member);
            case 1 -> object.with(member, null);
            case 2 -> object.with(member, new double[random.nextInt(4)]);
            case 3, 4 -> object.with(member, all.get(random.nextInt(all.size())));
            default -> object.with(member, awkward);
        }
    }
}
