package org.detlab.readout.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.event.EventCodec;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.osgi.service.component.annotations.Component;

/** Stores signals as three lists an event, with an item for each point. */
@Component
public final class SignalCodec implements EventCodec<Signals> {
    private static final List<Heading> HEADINGS = List.of(
            new Heading("daq_id", Scalar.INT32, 1),
            new Heading("time", Scalar.FLOAT64, 1),
            new Heading("charge", Scalar.FLOAT64, 1));

    @Override
    public Class<Signals> kind() {
        return Signals.class;
    }

    @Override
    public String name() {
        return "signals";
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public Chunk encode(List<Signals> events) {
        int[] starts = new int[events.size() + 1];
        for (int row = 0; row < events.size(); row++) {
            starts[row + 1] = starts[row] + events.get(row).points();
        }
        long[] daqIds = new long[starts[events.size()]];
        double[] times = new double[daqIds.length];
        double[] charges = new double[daqIds.length];
        int item = 0;
        for (Signals signals : events) {
            for (int signal = 0; signal < signals.size(); signal++) {
                for (int point = signals.start(signal); point < signals.end(signal); point++) {
                    daqIds[item] = signals.daqId(signal);
                    times[item] = signals.time(point);
                    charges[item++] = signals.charge(point);
                }
            }
        }
        return new Chunk(
                HEADINGS,
                List.of(
                        new Column.Lists(starts, new Column.Longs(daqIds)),
                        new Column.Lists(starts, new Column.Doubles(times)),
                        new Column.Lists(starts, new Column.Doubles(charges))));
    }

    @Override
    public List<Signals> decode(Chunk rows) {
        int[] starts = rows.lists("daq_id").starts();
        if (!(rows.lists("daq_id").items() instanceof Column.Longs daqIds
                && rows.lists("time").items() instanceof Column.Doubles times
                && rows.lists("charge").items() instanceof Column.Doubles charges
                && Arrays.equals(starts, rows.lists("time").starts())
                && Arrays.equals(starts, rows.lists("charge").starts()))) {
            throw new InputException("the stored signals are damaged: daq_id, time and charge do not match");
        }
        Limit limit = Signals.limit();
        List<Signals> events = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            if (starts[row + 1] - starts[row] > limit.value()) {
                throw limit.exceeded().at(rows.place(row));
            }
            Signals.Builder signals = Signals.builder();
            for (int item = starts[row]; item < starts[row + 1]; item++) {
                signals.add((int) daqIds.values()[item], times.values()[item], charges.values()[item]);
            }
            events.add(signals.build());
        }
        return events;
    }
}
