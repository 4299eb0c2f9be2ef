package org.detlab.readout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.Numbers;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.readout.PlaneFrame;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.TextFiles;

/** Reads each {@code readoutPlane} of one section in turn, counting the channels placed so far. */
final class PlaneElement {
    private static final Key<Vec3> POSITION = Key.vector("position", Dimension.LENGTH, "The origin of the plane.");
    private static final Key<Vec3> NORMAL =
            Key.direction("normal", "Points from the plane into the gas.").optional();
    private static final Key<Double> HEIGHT = Key.quantity("height", Dimension.LENGTH, "Depth of the gas.")
            .notNegative()
            .optional();
    private static final Key<Double> TURN = Key.quantity(
                    "rotation", Dimension.ANGLE, "Turn of the plane's axes about the normal.")
            .byDefault("0");
    private static final Key<Vec3> PLANE_VECTOR =
            Key.direction("planeVector", "The normal, in the older spelling.").optional();
    private static final Key<Vec3> CATHODE = Key.vector(
                    "cathodePosition", Dimension.LENGTH, "With planeVector: a point where the gas ends.")
            .optional();
    private static final Key<String> TYPE =
            Key.text("type", "A label; \"veto\" marks a scintillator panel.").optional();
    private static final Key<Double> COLLECTION = Key.number(
                    "chargeCollection", "Kept with the run; enters no calculation.")
            .byDefault("1");

    private static final Key<String> MODULE = Key.text("name", "The readoutModule to place.");
    private static final Key<Long> ID =
            Key.whole("id", "Any number; by default its place in the plane.").optional();
    private static final Key<double[]> ORIGIN = Key.pair(
                    "origin", Dimension.LENGTH, "Where the module's (0,0) lies in the plane.")
            .byDefault("(0,0)");
    private static final Key<Double> ROTATION = Key.quantity(
                    "rotation",
                    Dimension.ANGLE,
                    "Anticlockwise turn about its origin. With planeVector a bare number is degrees.")
            .byDefault("0");
    private static final Key<String> DECODING = Key.text(
                    "decodingFile", "Lines of an electronics input and its channel id.")
            .optional();
    private static final Key<Long> FIRST_DAQ = Key.whole(
                    "firstDaqChannel", "Added to each input; by default the number of channels placed before.")
            .must(first -> first == first.intValue(), "between -2^31 and 2^31")
            .optional();

    static final Schema SCHEMA = Schema.of(
                    "A plane of modules, and the gas above it.",
                    POSITION,
                    NORMAL,
                    HEIGHT,
                    TURN,
                    PLANE_VECTOR,
                    CATHODE,
                    TYPE,
                    COLLECTION)
            .ignoring("id")
            .withChild(
                    "addReadoutModule",
                    Schema.of("Places a module.", MODULE, ID, ORIGIN, ROTATION, DECODING, FIRST_DAQ));

    private final Limit channelLimit = Limit.of("readout.channels", 1_000_000, "channels in a readout");
    private final Map<String, ModuleLayout> layouts;
    private final TextFiles textFiles;
    private final Job job;
    private int planes;
    private long channels;

    PlaneElement(Map<String, ModuleLayout> layouts, TextFiles textFiles, Job job) {
        this.layouts = layouts;
        this.textFiles = textFiles;
        this.job = job;
    }

    ReadoutPlane read(Settings plane) {
        boolean older = plane.has(PLANE_VECTOR);
        PlaneFrame frame = older ? olderFrame(plane) : newerFrame(plane);
        List<PlacedModule.Placement> placements = new ArrayList<>();
        for (Settings module : plane.children("addReadoutModule")) {
            double angle = module.get(older ? ROTATION.bareIn("deg") : ROTATION);
            placements.add(place(module, placements.size(), angle));
        }
        return new IndexedPlane(
                planes++, plane.element().name(), plane.find(TYPE).orElse(""), frame, placements);
    }

    private PlaneFrame newerFrame(Settings plane) {
        warnIfGiven(plane, List.of(CATHODE), "without planeVector");
        return Spelling.NEWER.frame(plane.get(POSITION), plane.get(NORMAL).unit(), plane.get(TURN), plane.get(HEIGHT));
    }

    private PlaneFrame olderFrame(Settings plane) {
        warnIfGiven(plane, List.of(NORMAL, HEIGHT, TURN), "beside planeVector, which marks the older spelling");
        Vec3 normal = plane.get(PLANE_VECTOR).unit();
        double depth = plane.get(CATHODE).minus(plane.get(POSITION)).dot(normal);
        if (depth < 0) {
            throw new InputException(
                    plane.location(CATHODE),
                    "cathodePosition " + plane.get(CATHODE) + " gives the gas a height of " + Numbers.text(depth, 6)
                            + " mm; planeVector must point towards the cathode");
        }
        return Spelling.OLDER.frame(plane.get(POSITION), normal, 0, depth);
    }

    private void warnIfGiven(Settings plane, List<Key<?>> keys, String when) {
        keys.stream()
                .filter(plane::has)
                .forEach(key -> job.warn(plane.location(key), key.name() + " has no effect " + when));
    }

    private PlacedModule.Placement place(Settings module, long place, double angle) {
        String name = module.get(MODULE);
        Location location = module.element().location();
        ModuleLayout layout = layouts.get(name);
        if (layout == null) {
            throw new InputException(
                    location, "no readoutModule is named \"" + name + "\"" + Names.hint(name, layouts.keySet()));
        }
        int count = layout.channels().size();
        long first = module.find(FIRST_DAQ).orElse(channels);
        channels += count;
        channelLimit.check(channels, location);
        int[] inputs = module.find(DECODING)
                .map(file -> Decoding.read(module.element().file(file), name, count, textFiles))
                .orElseGet(() -> IntStream.range(0, count).toArray());
        int[] daqIds = Arrays.stream(inputs)
                .map(input -> daqId(first + input, location))
                .toArray();
        double[] origin = module.get(ORIGIN);
        return new PlacedModule.Placement(
                module.find(ID).orElse(place), layout, layout.placedAt(origin[0], origin[1], angle), daqIds);
    }

    private static int daqId(long id, Location location) {
        if (id != (int) id) {
            throw new InputException(location, "the daq id " + id + " does not fit 32 bits; change firstDaqChannel");
        }
        return (int) id;
    }
}
