package org.detlab.readout.process;

import org.detlab.api.Limit;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.Step;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.readout.Signals;
import org.jspecify.annotations.Nullable;

/** Puts each hit's energy on the channel under it in every plane, in the time bin in which it arrives. */
public final class HitsToSignal implements Step<Hits, Signals> {
    private static final int BLOCK = 64;

    private final Limit limit = Signals.limit();
    private final ReadoutPlane[] planes;
    private final double[] speeds;
    private final double sampling;

    public HitsToSignal(Readout readout, double driftVelocity, double sampling) {
        this.planes = readout.planes().toArray(ReadoutPlane[]::new);
        this.speeds = Drift.speeds(readout, driftVelocity);
        this.sampling = sampling;
    }

    @Override
    public @Nullable Signals apply(Hits hits, EventContext context) {
        Signals signals = collect(hits);
        return signals.size() == 0 ? null : signals;
    }

    public Signals collect(Hits hits) {
        Signals.Builder signals = Signals.builder();
        long[] daqIds = new long[Math.min(BLOCK, hits.size())];
        double[] times = new double[daqIds.length];
        for (int from = 0; from < hits.size(); from += BLOCK) {
            int count = Math.min(BLOCK, hits.size() - from);
            for (int plane = 0; plane < planes.length; plane++) {
                // An unknown coordinate is NaN, and so is above no channel.
                planes[plane].daqIdsUnder(hits, from, from + count, daqIds);
                // A loop of their own lets the divisions overlap.
                for (int i = 0; i < count; i++) {
                    times[i] = daqIds[i] == ReadoutPlane.NO_CHANNEL ? 0 : binOf(hits, from + i, plane);
                }
                for (int i = 0; i < count; i++) {
                    if (daqIds[i] != ReadoutPlane.NO_CHANNEL) {
                        signals.add((int) daqIds[i], times[i], hits.energy(from + i));
                    }
                }
                if (signals.points() > limit.value()) {
                    throw limit.exceeded();
                }
            }
        }
        return signals.build();
    }

    /** Returns the start of the time bin in which a hit arrives at a plane. */
    private double binOf(Hits hits, int hit, int plane) {
        double distance = planes[plane].frame().distance(hits.x(hit), hits.y(hit), hits.z(hit));
        return Math.floor((hits.time(hit) + distance / speeds[plane]) / sampling) * sampling;
    }
}
