package org.detlab.field.map;

import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.field.Region;
import org.detlab.api.space.Vec3;

/** A magnet about the origin whose field follows from a formula. */
public sealed interface Magnet permits Solenoid, Dipole {
    Vec3 fieldAt(Vec3 point);

    /** Refuses a region about the origin in which the formula does not hold. */
    void checkFits(Region region);

    /** Computes the map of a region about the origin. The steps shrink as far as is needed to divide it evenly. */
    default FieldMap map(Region region, Vec3 steps, Job job) {
        checkFits(region);
        Vec3 half = region.half();
        NodeAxis z = nodes(-half.z(), half.z(), steps.z());
        if (this instanceof Solenoid && region.shape() == Region.Shape.CYLINDER) {
            NodeAxis r = nodes(0, half.x(), Math.min(steps.x(), steps.y()));
            checkSize(r, z);
            return FieldMap.sampled(r, z, this::fieldAt, job);
        }
        NodeAxis x = nodes(-half.x(), half.x(), steps.x());
        NodeAxis y = nodes(-half.y(), half.y(), steps.y());
        checkSize(x, y, z);
        return FieldMap.sampled(x, y, z, this::fieldAt, job);
    }

    private static NodeAxis nodes(double lowest, double highest, double step) {
        return new NodeAxis(lowest, highest, (int) Math.max(2, Math.ceil((highest - lowest) / step - 1e-9) + 1));
    }

    private static void checkSize(NodeAxis... axes) {
        check(FieldMap.nodeLimit(), Stream.of(axes).mapToDouble(NodeAxis::count).reduce(1, (a, b) -> a * b));
        Stream.of(axes).forEach(axis -> check(FieldMap.axisLimit(), axis.count()));
    }

    private static void check(Limit limit, double amount) {
        if (amount > (double) limit.value()) {
            throw limit.exceeded();
        }
    }
}
