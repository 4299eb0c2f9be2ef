package org.detlab.tracking;

import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.tracking.Particle;

/** A track as a row of pieces, each of which knows how much it can bend. Reused from track to track, by one thread. */
abstract class Trajectory {
    /** The turn in rad/mm of a charge of 1 e with 1 GeV, across 1 T. */
    static final double BENDING = 2.99792458e-4;

    private final Limit mostSteps;
    private long steps;

    /** The paths at the ends of the current piece. */
    double from;

    double to;

    /** The ends of the current piece: x, y, z, dx, dy, dz. A piece starts with the very bits that the last ended with. */
    final double[] start = new double[6];

    final double[] end = new double[6];

    /** The path at which the track ends. */
    double limit;

    Trajectory(Limit mostSteps) {
        this.mostSteps = mostSteps;
    }

    /** Starts a track, which may end early once it cannot come back to within {@code reach} of its start. */
    void begin(Particle particle, double maxPath, double reach) {
        for (int axis = 0; axis < 3; axis++) {
            end[axis] = particle.position().get(axis);
            end[axis + 3] = particle.direction().get(axis);
        }
        to = 0;
        steps = 0;
        limit = Math.min(maxPath, prepare(particle, reach));
        if (!Double.isFinite(limit) || !particle.position().isFinite()) {
            throw new InputException("a track needs a finite start, and in a field a finite limit of its path");
        }
    }

    /** Moves to the next piece; false at the end of the track. */
    boolean next() {
        if (to >= limit) {
            return false;
        }
        if (++steps > mostSteps.value()) {
            throw mostSteps.exceeded();
        }
        from = to;
        System.arraycopy(end, 0, start, 0, 6);
        advance();
        return true;
    }

    /** Returns how far the current piece can be from its chord. */
    double sagitta() {
        return bend() * (to - from) * (to - from) / 8;
    }

    /** Sets up for a particle, and returns the path after which it stays out of reach; that may be infinite. */
    abstract double prepare(Particle particle, double reach);

    /** Sets {@link #to} and {@link #end}. */
    abstract void advance();

    /** Writes the point and the direction at a path on the current piece. */
    abstract void at(double path, double[] state);

    /** Returns a bound on the second derivative of the position on the current piece. */
    abstract double bend();

    /** Returns a bound on that derivative's product with a vector. */
    abstract double bendAlong(double x, double y, double z);
}
