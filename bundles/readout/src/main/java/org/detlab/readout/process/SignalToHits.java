package org.detlab.readout.process;

import java.util.concurrent.atomic.LongAdder;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.Step;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.Signals;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/** Puts the pulses of each signal above its channel, as far as they have drifted. */
public final class SignalToHits implements Step<Signals, Hits> {
    private final Limit limit = Hits.limit();
    private final Readout readout;
    private final double[] speeds;
    private final PulseFinder finder;
    private final LongAdder unmapped;

    public SignalToHits(Readout readout, double driftVelocity, PulseFinder finder, Job job) {
        this.readout = readout;
        this.speeds = Drift.speeds(readout, driftVelocity);
        this.finder = finder;
        this.unmapped = job.tally("signals skipped because no channel has their daq id");
    }

    @Override
    public @Nullable Hits apply(Signals signals, EventContext context) {
        Hits hits = reconstruct(signals);
        return hits.isEmpty() ? null : hits;
    }

    public Hits reconstruct(Signals signals) {
        Hits.Builder hits = Hits.builder(signals.points());
        for (int signal = 0; signal < signals.size(); signal++) {
            Channel channel = readout.channel(signals.daqId(signal));
            if (channel == null) {
                unmapped.increment();
                continue;
            }
            Vec3 at = channel.position();
            Vec3 normal = readout.planes().get(channel.plane()).frame().normal();
            HitType type = HitType.of(at.x(), at.y(), at.z());
            finder.find(signals, signal, (time, charge) -> {
                double distance = speeds[channel.plane()] * time;
                hits.add(
                        at.x() + distance * normal.x(),
                        at.y() + distance * normal.y(),
                        at.z() + distance * normal.z(),
                        charge,
                        0,
                        type);
            });
            if (hits.size() > limit.value()) {
                throw limit.exceeded();
            }
        }
        return hits.build();
    }
}
