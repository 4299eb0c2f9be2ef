package org.detlab.optics.command;

import org.detlab.api.Limit;
import org.detlab.api.optics.Beam;
import org.detlab.optics.bench.BenchService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One beam, as a picocli mixin. */
final class BeamOptions {
    @Option(names = "--energy", paramLabel = "KEV", description = "Energy of the photons, in keV. Default: 1.")
    @Nullable
    Double energy;

    @Option(
            names = "--off-axis-arcmin",
            paramLabel = "A",
            description = "Turn of the beam towards +x, in arcmin. Default: 0.")
    @Nullable
    Double offAxis;

    @Mixin
    DrawOptions draw = new DrawOptions();

    Beam beam(long usualCount) {
        return draw.beam(energy == null ? 1 : energy, offAxis == null ? 0 : offAxis, usualCount);
    }

    /** Returns a beam whose photons are all kept, to be drawn one by one. */
    Beam drawable(long usualCount) {
        return within(Limit.of("optics.drawn", 1_000_000, "photons drawn one by one"), usualCount);
    }

    /** Returns a beam whose focused photons are all kept, to measure their spot. */
    Beam focusable(long usualCount) {
        return within(BenchService.spotLimit(), usualCount);
    }

    private Beam within(Limit limit, long usualCount) {
        Beam beam = beam(usualCount);
        if (beam.count() > limit.value()) {
            throw limit.exceeded();
        }
        return beam;
    }

    boolean anyGiven() {
        return energy != null || offAxis != null || draw.anyGiven();
    }
}
