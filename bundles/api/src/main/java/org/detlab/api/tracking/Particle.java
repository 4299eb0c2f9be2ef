package org.detlab.api.tracking;

import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.space.Vec3;

/**
 * The start of a track. The direction is made a unit vector.
 *
 * @param momentum in GeV, above 0
 * @param charge in elementary charges
 * @param mass in GeV; it counts only for times of flight
 */
public record Particle(Vec3 position, Vec3 direction, double momentum, double charge, double mass) {
    /** The speed of light. ACTS gives a time as the way that light goes in it. */
    public static final double LIGHT_MM_PER_US = 299_792.458;

    public Particle {
        // A direction that is a unit vector already keeps its bits, so that a stored particle reads back equal.
        direction = Math.abs(direction.length() - 1) < 1e-15 ? direction : direction.unit();
        if (!(momentum > 0)) {
            throw new InputException("the momentum p_gev is " + Numbers.text(momentum) + ", but must be above 0");
        }
    }

    /** Returns a particle that no field bends. */
    public static Particle neutral(Vec3 position, Vec3 direction) {
        return new Particle(position, direction, 1, 0, 0);
    }

    /** Returns the time in us that a path in mm takes. */
    public double timeOfFlight(double path) {
        return path * Math.sqrt(1 + mass * mass / (momentum * momentum)) / LIGHT_MM_PER_US;
    }
}
