package org.detlab.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.Region;
import org.detlab.api.space.Vec3;
import org.detlab.field.map.FieldMap;
import org.detlab.field.map.Magnet;
import org.detlab.field.map.MapReader;
import org.jspecify.annotations.Nullable;

/** Turns {@code addMagneticVolume} elements into volumes. */
final class VolumeReader {
    private static final Key<String> FILE_NAME = Key.text("fileName", "The map; none for a constant or computed field.")
            .byDefault("none");
    private static final Key<String> FILE = Key.text(
                    "file", "Another spelling of fileName, unless it ends in .rml or .xml.")
            .optional();
    private static final Key<Vec3> POSITION = Key.vector(
                    "position", Dimension.LENGTH, "Added to the map's coordinates; else the centre.")
            .byDefault("(0,0,0)");
    private static final Key<Vec3> OFFSET = Key.vector(
                    "field", Dimension.MAGNETIC_FIELD, "Added everywhere in the volume.")
            .byDefault("(0,0,0)");
    private static final Key<Vec3> HALF = Key.vector(
                    "boundMax", Dimension.LENGTH, "The half sizes. A map file brings its own.")
            .optional();
    private static final Key<Vec3> STEP = Key.vector(
                    "meshSize", Dimension.LENGTH, "The steps of a computed map, or of a constant volume's drawings.")
            .optional();
    private static final Key<String> SHAPE = Key.choice(
                    "meshType",
                    List.of("cylinder", "rectangular", "box"),
                    "The shape: a cylinder along z, unless the grid is xyz.")
            .optional();
    private static final Key<String> GAS = Key.text("gasMixture", "The gas in the volume, such as He or He+Ne.")
            .byDefault("vacuum");
    private static final Key<String> DENSITY = Key.text(
                    "gasDensity", "One density with its unit for each gas, joined by +.")
            .optional();
    private static final Key<String> GRID = Key.choice(
                    "grid", List.of("rz", "xyz"), "Reads the file as a map of ACTS on this grid.")
            .optional();
    private static final Key<String> TREE =
            Key.text("tree", "With grid: the ROOT tree; bField if absent.").optional();
    private static final Key<String> LENGTH_UNIT =
            Key.text("lengthUnit", "With grid: mm (if absent), cm or m.").optional();
    private static final Key<String> FIELD_UNIT =
            Key.text("fieldUnit", "With grid: T (if absent), mT, kG or G.").optional();
    private static final Key<Boolean> MIRROR = Key.flag(
                    "mirror", "With grid: the map holds only the first quadrant or octant.")
            .byDefault("false");
    private static final Key<String> PARITY = Key.text(
                    "parity",
                    "With mirror: the axes whose zero plane the field crosses at right angles (z if absent), none, or even.")
            .optional();

    static final Schema SCHEMA = MagnetElements.addTo(Schema.of(
            "A box or cylinder that holds a map, a constant field, or their sum.",
            FILE_NAME,
            FILE,
            POSITION,
            OFFSET,
            HALF,
            STEP,
            SHAPE,
            GAS,
            DENSITY,
            GRID,
            TREE,
            LENGTH_UNIT,
            FIELD_UNIT,
            MIRROR,
            PARITY));

    private final MapReader maps;
    private final GasReader gases;

    VolumeReader(MapReader maps, GasReader gases) {
        this.maps = maps;
        this.gases = gases;
    }

    static boolean isRml(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".rml") || name.endsWith(".xml");
    }

    Volume read(int number, Settings settings, Job job) {
        try {
            return build(number, settings, job);
        } catch (InputException refusal) {
            throw refusal.at(settings.element().location());
        }
    }

    private Volume build(int number, Settings settings, Job job) {
        String file = fileName(settings);
        ActsLayout acts = actsLayout(settings);
        Optional<Magnet> magnet = MagnetElements.read(settings);
        Region.Shape shape = shape(settings, acts);
        BufferGas gas = gases.read(List.of(new GasReader.Entry(settings, GAS, DENSITY)));
        Vec3 position = settings.get(POSITION);
        Vec3 offset = settings.get(OFFSET);
        if (!file.equalsIgnoreCase("none")) {
            if (magnet.isPresent()) {
                throw new InputException(
                        "the volume has both the map " + file + " and a magnet to compute; leave one out");
            }
            FieldMap map = maps.read(settings.element().file(file), acts, job);
            Volume volume = Volume.ofMap(number, map, shape, position, offset, file, gas);
            warnIfOverruled(settings, HALF, volume.description().region().half(), job);
            warnIfOverruled(settings, STEP, volume.description().step(), job);
            return volume;
        }
        if (acts != null) {
            throw new InputException("grid says how to read a map, but there is no fileName");
        }
        Vec3 half = halfSizes(settings, shape, job);
        if (magnet.isPresent()) {
            FieldMap map = magnet.get().map(new Region(shape, Vec3.ZERO, half, 0), settings.get(STEP.positive()), job);
            return Volume.ofMap(number, map, shape, position, offset, "computed", gas);
        }
        Vec3 step = settings.find(STEP.positive()).orElse(new Vec3(Double.NaN, Double.NaN, Double.NaN));
        var region = new Region(shape, position, half, 0);
        return Volume.constant(
                new FieldVolume(number, region, FieldVolume.Cells.NONE, step, List.of(0, 0, 0), offset, "none", gas));
    }

    private static String fileName(Settings settings) {
        Optional<String> other = settings.find(FILE).filter(name -> !isRml(name));
        if (other.isPresent() && settings.has(FILE_NAME) && !other.get().equals(settings.get(FILE_NAME))) {
            throw new InputException("file and fileName name two maps, " + other.get() + " and "
                    + settings.get(FILE_NAME) + "; leave one out");
        }
        return other.orElse(settings.get(FILE_NAME));
    }

    private static @Nullable ActsLayout actsLayout(Settings settings) {
        if (!settings.has(GRID)) {
            for (Key<?> key : List.of(TREE, LENGTH_UNIT, FIELD_UNIT, MIRROR, PARITY)) {
                if (settings.has(key)) {
                    throw new InputException(
                            settings.location(key),
                            key.name() + " is for a map of ACTS; add grid=\"rz\" or grid=\"xyz\"");
                }
            }
            return null;
        }
        return new ActsLayout(
                settings.get(GRID).equals("rz") ? ActsLayout.Grid.RZ : ActsLayout.Grid.XYZ,
                settings.find(TREE).orElse(null),
                settings.find(LENGTH_UNIT).orElse(null),
                settings.find(FIELD_UNIT).orElse(null),
                settings.get(MIRROR),
                settings.find(PARITY).orElse(null));
    }

    private static Region.Shape shape(Settings settings, @Nullable ActsLayout acts) {
        boolean xyz = acts != null && acts.grid() == ActsLayout.Grid.XYZ;
        boolean round = settings.find(SHAPE).map("cylinder"::equals).orElse(!xyz);
        if (!round && acts != null && !xyz) {
            throw new InputException(settings.location(SHAPE), "an rz map is a cylinder; leave meshType out");
        }
        return round ? Region.Shape.CYLINDER : Region.Shape.BOX;
    }

    private static Vec3 halfSizes(Settings settings, Region.Shape shape, Job job) {
        Vec3 half = settings.get(HALF.positive());
        if (shape == Region.Shape.BOX || half.x() == half.y()) {
            return half;
        }
        job.warn(
                settings.location(HALF),
                "boundMax " + half + " differs in x and y; the cylinder takes x as its radius");
        return new Vec3(half.x(), half.x(), half.z());
    }

    private static void warnIfOverruled(Settings settings, Key<Vec3> key, Vec3 ofMap, Job job) {
        settings.find(key)
                .filter(given -> IntStream.range(0, 3)
                        .anyMatch(a -> Math.abs(given.get(a) - ofMap.get(a)) > 1e-6 * ofMap.get(a)))
                .ifPresent(given -> job.warn(
                        settings.location(key),
                        key.name() + " is " + given + ", but the map has " + ofMap + " mm, which is used"));
    }
}
