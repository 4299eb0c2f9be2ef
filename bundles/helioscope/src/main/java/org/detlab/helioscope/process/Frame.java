package org.detlab.helioscope.process;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Settings;
import org.detlab.api.helioscope.Axion;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;

/** Where a component of the helioscope stands, and how it is turned. */
final class Frame {
    private static final Key<Vec3> POSITION =
            point("position", "The origin of the process's frame.").alias("center");
    private static final Key<Double> INTERNAL_YAW = angle("internalYaw", "Turns the event about y, through position.");
    private static final Key<Double> INTERNAL_PITCH = angle("internalPitch", "Then about x, through position.");
    private static final Key<Vec3> PIVOT = point("externalRotationCenter", "The centre of the external turns.");
    private static final Key<Double> EXTERNAL_YAW =
            angle("externalYaw", "Then about y, through externalRotationCenter.");
    private static final Key<Double> EXTERNAL_PITCH =
            angle("externalPitch", "Then about x, through externalRotationCenter.");
    static final Key<Boolean> LOCAL_AXIS = Key.flag("localAxis", "Whether the event is turned back afterwards.")
            .byDefault("true");
    private static final Key<Double> YAW =
            angle("yaw", "Old: minus internalYaw.").optional();
    private static final Key<Double> PITCH =
            angle("pitch", "Old: minus internalPitch.").optional();
    static final Key<Boolean> OPTICAL_AXIS =
            Key.flag("opticalAxis", "Old: the opposite of localAxis.").optional();

    static final List<Key<?>> KEYS = List.of(
            POSITION,
            INTERNAL_YAW,
            INTERNAL_PITCH,
            PIVOT,
            EXTERNAL_YAW,
            EXTERNAL_PITCH,
            LOCAL_AXIS,
            YAW,
            PITCH,
            OPTICAL_AXIS);

    private final Transform inwards;
    private final Transform outwards;
    private final boolean turnsBack;

    Frame(Settings settings, StepSetup setup) {
        Vec3 position = settings.get(POSITION);
        Rotation internal =
                turn(internal(INTERNAL_YAW, YAW, settings, setup), internal(INTERNAL_PITCH, PITCH, settings, setup));
        Rotation external = turn(settings.get(EXTERNAL_YAW), settings.get(EXTERNAL_PITCH));
        var shift = new Transform(Rotation.NONE, position);
        inwards = Transform.about(position, internal)
                .then(Transform.about(settings.get(PIVOT), external))
                .then(shift.inverse());
        Optional<Boolean> staysTurned =
                OldKeys.find(OPTICAL_AXIS, LOCAL_AXIS, settings, setup.scope().job());
        staysTurned.ifPresent(stays -> setup.record(LOCAL_AXIS.name(), stays ? 0 : 1));
        turnsBack = staysTurned.map(stays -> !stays).orElse(settings.get(LOCAL_AXIS));
        outwards = turnsBack ? inwards.inverse() : shift;
    }

    Axion enter(Axion axion) {
        return axion.transformed(inwards);
    }

    /** Returns a step that works in this frame. */
    Step<Axion, Axion> around(UnaryStep local) {
        if (turnsBack
                && Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y)
                        .allMatch(p -> inwards.apply(p).minus(p).length() == 0)) {
            return local::apply;
        }
        return (axion, context) -> {
            Axion before = enter(axion);
            Axion after = local.apply(before, context);
            boolean unmoved = after.position().equals(before.position())
                    && after.direction().equals(before.direction());
            // The way there and back would round the position, by 0.03 mm for an axion that is still at the Sun.
            return turnsBack && unmoved
                    ? after.placed(axion.position(), axion.direction())
                    : after.transformed(outwards);
        };
    }

    private static double internal(Key<Double> key, Key<Double> old, Settings settings, StepSetup setup) {
        Optional<Double> opposite =
                OldKeys.find(old, key, settings, setup.scope().job()).map(angle -> 0 - angle);
        opposite.ifPresent(angle -> setup.record(key.name(), angle));
        return opposite.orElse(settings.get(key));
    }

    private static Rotation turn(double yaw, double pitch) {
        return Rotation.about(Vec3.Y, yaw).then(Rotation.about(Vec3.X, pitch));
    }

    private static Key<Vec3> point(String name, String description) {
        return Key.vector(name, Dimension.LENGTH, description).byDefault("(0,0,0)");
    }

    private static Key<Double> angle(String name, String description) {
        return Key.quantity(name, Dimension.ANGLE, description).byDefault("0");
    }
}
