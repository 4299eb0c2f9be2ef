package org.detlab.tracking;

import org.detlab.api.Limit;

/** The limits on following tracks. */
public final class TrackLimits {
    private TrackLimits() {}

    public static Limit particles() {
        return Limit.of("tracking.particles", 100_000, "particles in one event of a gun");
    }

    public static Limit crossings() {
        return Limit.of("tracking.crossings", 400_000, "crossings of one track, or in one event");
    }

    static Limit steps() {
        return Limit.of("tracking.steps", 10_000_000, "steps on one track");
    }

    static Limit points() {
        return Limit.of("tracking.points", 1_000_000, "points to draw one track");
    }
}
