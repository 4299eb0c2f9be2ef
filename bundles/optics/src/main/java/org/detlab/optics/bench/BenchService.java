package org.detlab.optics.bench;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.optics.Beam;
import org.detlab.api.optics.Coating;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Photons;
import org.detlab.api.optics.Traces;
import org.detlab.api.table.Cursor;
import org.osgi.service.component.annotations.Component;

/** Traces in parallel and sums in order, so that every result is the same for any number of threads. */
@Component
public final class BenchService implements OpticalBench {
    /** Returns the bound on the photons of an {@link #image}, which keeps those that are focused. */
    public static Limit spotLimit() {
        return Limit.of("optics.spot", 50_000_000, "photons for one spot");
    }

    @Override
    public Cursor<Photons> draw(Optics optics, Beam beam, Job job) {
        return new BeamCursor(optics, beam, job);
    }

    @Override
    public void trace(Optics optics, Photons photons, Traces into) {
        Blocks.share(photons.size(), (block, from, to) -> optics.trace(photons, from, to, into));
    }

    @Override
    public Area area(Optics optics, Beam beam, Job job) {
        var sums = new Sums();
        traceAll(optics, draw(optics, beam, job), job, sums::add);
        double ring = Math.PI * (optics.maxRadius() * optics.maxRadius() - optics.minRadius() * optics.minRadius());
        double seen = ring * Math.cos(beam.offAxis());
        double count = (double) beam.count();
        double mean = sums.focused / count;
        double variance = Math.max(0, sums.focusedSquares / count - mean * mean);
        return new Area(seen * mean, seen * Math.sqrt(variance / count), seen * sums.stray / count);
    }

    @Override
    public Image image(Optics optics, Cursor<Photons> photons, Job job) {
        var focused = new FocusedPhotons();
        traceAll(optics, photons, job, focused::add);
        if (focused.isDark()) {
            throw new InputException("no photon was focused: none passed with two reflections and a weight above 0;"
                    + " use more photons, or ones closer to the axis");
        }
        return focused;
    }

    private void traceAll(Optics optics, Cursor<Photons> batches, Job job, Consumer<Traces> gather) {
        LongAdder beyondTable = job.tally(Coating.BEYOND_TABLE);
        batches.drain(photons -> {
            job.stopIfCancelled();
            var traces = new Traces(photons.size());
            trace(optics, photons, traces);
            beyondTable.add(traces.beyondTable());
            gather.accept(traces);
        });
    }

    private static final class Sums {
        double focused;
        double focusedSquares;
        double stray;

        void add(Traces traces) {
            for (int i = 0; i < traces.last().size(); i++) {
                double efficiency = traces.efficiency(i);
                if (traces.isFocused(i)) {
                    focused += efficiency;
                    focusedSquares += efficiency * efficiency;
                } else {
                    stray += efficiency;
                }
            }
        }
    }
}
