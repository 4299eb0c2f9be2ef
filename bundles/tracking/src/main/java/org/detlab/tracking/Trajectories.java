package org.detlab.tracking;

import org.detlab.api.Limit;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.Particle;
import org.jspecify.annotations.Nullable;

/** Gives each particle the cheapest exact kind of track in one field. For one thread. */
final class Trajectories {
    private final Trajectory charged;
    private final Limit mostSteps;
    private @Nullable Trajectory neutral;

    Trajectories(Bending bending, Limit mostSteps) {
        this.mostSteps = mostSteps;
        charged = bending instanceof Bending.InField any
                ? new RungeKutta(any.field(), mostSteps)
                : new Helix(((Bending.Uniform) bending).field(), mostSteps);
    }

    /** See {@link Trajectory#begin}. */
    Trajectory begin(Particle particle, double limit, double reach) {
        Trajectory track = particle.charge() == 0 ? neutral() : charged;
        track.begin(particle, limit, reach);
        return track;
    }

    private Trajectory neutral() {
        if (neutral == null) {
            neutral = new Helix(Vec3.ZERO, mostSteps);
        }
        return neutral;
    }
}
