package org.detlab.hits.process;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.space.Vec3;
import org.osgi.service.component.annotations.Component;

/** Makes point deposits or straight tracks, uniformly in a box or cylinder, with energies drawn from lines. */
@Component
@TypeName("DepositGenerator")
public final class DepositGeneratorType implements ProcessType<NoEvent, Hits> {
    private static final String LINE = "line";
    private static final Key<String> SHAPE = Key.choice(
                    "shape", List.of("box", "cylinder"), "The volume. A cylinder stands along z.")
            .byDefault("box");
    private static final Key<Vec3> CENTER =
            Key.vector("center", Dimension.LENGTH, "Centre of the volume.").byDefault("(0,0,0)");
    private static final Key<Vec3> SIZE = Key.vector(
                    "size", Dimension.LENGTH, "Edges of the box. 0 makes it a plane, a line or a point.")
            .optional()
            .notNegative();
    private static final Key<Double> RADIUS =
            length("radius", "Radius of the cylinder.").optional();
    private static final Key<Double> HEIGHT =
            length("height", "Height of the cylinder.").optional();
    private static final Key<Double> ENERGY = Key.quantity(
                    "energy", Dimension.ENERGY, "Energy of every event, in place of <line> elements.")
            .optional()
            .positive();
    private static final Key<Double> LENGTH = length("trackLength", "Length of the track; 0 gives a point deposit.")
            .byDefault("0");
    private static final Key<Double> STEP = Key.quantity(
                    "step", Dimension.LENGTH, "Largest distance between the hits of a track.")
            .byDefault("1mm")
            .positive();
    private static final Key<Vec3> DIRECTION = Key.direction(
                    "direction", "Direction of the tracks; isotropic if absent.")
            .optional();
    private static final Key<Double> LINE_ENERGY =
            Key.quantity("energy", Dimension.ENERGY, "Energy of the line.").positive();
    private static final Key<Double> WEIGHT = Key.number(
                    "weight", "How often the line is drawn, relative to the others.")
            .byDefault("1")
            .positive();

    private static final List<Observable> TRUTH = List.of(
            Observable.number("energy", "keV", "Energy of the line that was drawn."),
            Observable.number("x", "mm", "x of the deposit, or of the track's start."),
            Observable.number("y", "mm", "y of the deposit, or of the track's start."),
            Observable.number("z", "mm", "z of the deposit, or of the track's start."));

    /** Energies, and the running sum of their weights. */
    private record Lines(double[] energies, double[] sums) {
        double draw(RandomGenerator random) {
            int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
            return energies[found < 0 ? -found - 1 : found];
        }
    }

    @Override
    public Class<NoEvent> input() {
        return NoEvent.class;
    }

    @Override
    public Class<Hits> output() {
        return Hits.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                        "Generates point deposits or straight tracks, uniformly in a box or cylinder.",
                        SHAPE,
                        CENTER,
                        SIZE,
                        RADIUS,
                        HEIGHT,
                        ENERGY,
                        LENGTH,
                        STEP,
                        DIRECTION)
                .withChild(LINE, Schema.of("One line of the spectrum.", LINE_ENERGY, WEIGHT));
    }

    @Override
    public List<Observable> observables() {
        return TRUTH;
    }

    @Override
    public Step<NoEvent, Hits> create(Settings settings, StepSetup setup) {
        DepositRegion region = region(settings);
        Lines lines = lines(settings);
        DepositTrack track = track(settings, setup.scope().job());
        int[] slots = TRUTH.stream().mapToInt(setup::declare).toArray();
        return (none, context) -> {
            double energy = lines.draw(context.random());
            Vec3 start = region.uniformPoint(context.random());
            context.set(slots[0], energy);
            for (int axis = 0; axis < 3; axis++) {
                context.set(slots[1 + axis], start.get(axis));
            }
            return track.from(start, energy, region, context.random());
        };
    }

    private static DepositRegion region(Settings settings) {
        if (settings.get(SHAPE).equals("box")) {
            refuse(settings, RADIUS, "is for shape=\"cylinder\"; a box takes size");
            refuse(settings, HEIGHT, "is for shape=\"cylinder\"; a box takes size");
            return new DepositRegion(false, settings.get(CENTER), settings.get(SIZE));
        }
        refuse(settings, SIZE, "is for shape=\"box\"; a cylinder takes radius and height");
        double diameter = 2 * settings.get(RADIUS);
        return new DepositRegion(true, settings.get(CENTER), new Vec3(diameter, diameter, settings.get(HEIGHT)));
    }

    private static Lines lines(Settings settings) {
        List<Settings> lines = settings.children(LINE);
        if (lines.isEmpty()) {
            return new Lines(new double[] {settings.get(ENERGY)}, new double[] {1});
        }
        refuse(settings, ENERGY, "cannot stand beside <line> elements; make it one more line");
        double[] sums = lines.stream().mapToDouble(line -> line.get(WEIGHT)).toArray();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return new Lines(
                lines.stream().mapToDouble(line -> line.get(LINE_ENERGY)).toArray(), sums);
    }

    private static DepositTrack track(Settings settings, Job job) {
        double length = settings.get(LENGTH);
        for (Key<?> key : List.of(STEP, DIRECTION)) {
            if (length == 0 && isOwn(settings, key)) {
                job.warn(settings.location(key), key.name() + " has no effect while trackLength is 0");
            }
        }
        long hits = (long) (Math.ceil(length / settings.get(STEP)) + 1);
        Hits.limit().check(hits, settings.location(LENGTH));
        return new DepositTrack(length, (int) hits, settings.find(DIRECTION).orElse(null));
    }

    private static void refuse(Settings settings, Key<?> key, String reason) {
        if (isOwn(settings, key)) {
            throw new InputException(settings.location(key), key.name() + " " + reason);
        }
    }

    /** Tells whether a key is written in the process itself. One in the globals may be meant for another. */
    private static boolean isOwn(Settings settings, Key<?> key) {
        return settings.has(key)
                && settings.element().settings().stream()
                        .anyMatch(own -> own.key().equals(key.name()));
    }

    private static Key<Double> length(String name, String description) {
        return Key.quantity(name, Dimension.LENGTH, description).notNegative();
    }
}
