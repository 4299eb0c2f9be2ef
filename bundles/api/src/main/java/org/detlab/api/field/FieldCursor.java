package org.detlab.api.field;

import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Looks up a field point after point, without allocating. It remembers its cell, which makes nearby points cheaper and
 * never changes a result. For one thread.
 */
@ConsumerType
public interface FieldCursor {
    /** Looks up a point, and returns the number of its volume, or -1 outside, where the field is zero. */
    int moveTo(double x, double y, double z);

    double bx();

    double by();

    double bz();

    /** Looks up the point at a distance along a line. */
    default int moveTo(Line line, double distance) {
        Vec3 p = line.origin();
        Vec3 u = line.direction();
        return moveTo(p.x() + distance * u.x(), p.y() + distance * u.y(), p.z() + distance * u.z());
    }

    /**
     * Finds the field on a line from one distance (t = 0) to another (t = 1). Both must lie in
     * one of the line's {@link Pieces}. Unless the volume's cells are rings, the cubics are exact. Afterwards the cursor
     * stands on no particular point.
     */
    default void fit(Line line, double from, double to, Cubics into) {
        into.sample(this, line, from, to);
    }

    default Vec3 field() {
        return new Vec3(bx(), by(), bz());
    }

    /** Returns |B × u|, the strength across a unit direction. */
    default double bt(Vec3 u) {
        return bt(bx(), by(), bz(), u);
    }

    static double bt(double bx, double by, double bz, Vec3 u) {
        double x = by * u.z() - bz * u.y();
        double y = bz * u.x() - bx * u.z();
        double z = bx * u.y() - by * u.x();
        return Math.sqrt(x * x + y * y + z * z);
    }
}
