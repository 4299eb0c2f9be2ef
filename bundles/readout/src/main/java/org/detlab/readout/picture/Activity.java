package org.detlab.readout.picture;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.detlab.api.Limit;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.hits.Hits;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Table;

/** How often each channel was hit, and with how much charge. What belongs to no channel is counted apart. */
public final class Activity {
    private static final Tally NOTHING = new Tally(0, 0);
    private static final int NO_DAQ_ID = -1;

    private final Limit limit = Limit.of("readout.unmapped", 100_000, "different daq ids that belong to no channel");
    private final String counted;
    private final IdentityHashMap<Channel, Tally> byChannel = new IdentityHashMap<>();
    private final Map<Integer, Tally> unmapped = new TreeMap<>();

    private record Tally(long count, double charge) {
        Tally plus(Tally other) {
            return new Tally(count + other.count, charge + other.charge);
        }
    }

    private Activity(String counted) {
        this.counted = counted;
    }

    /** Counts each signal of the events on the channel that its daq id stands for. */
    public static Activity ofSignals(Readout readout, Consumer<Consumer<Signals>> events) {
        var activity = new Activity("Signals");
        events.accept(signals -> {
            for (int signal = 0; signal < signals.size(); signal++) {
                Channel channel = readout.channel(signals.daqId(signal));
                activity.count(
                        channel == null ? List.of() : List.of(channel),
                        signals.daqId(signal),
                        signals.totalCharge(signal));
            }
        });
        return activity;
    }

    /** Counts each hit of the events on its channel in every plane. */
    public static Activity ofHits(Readout readout, Consumer<Consumer<Hits>> events) {
        var activity = new Activity("Hits");
        var finder = new HitChannels(readout);
        events.accept(hits -> {
            for (int hit = 0; hit < hits.size(); hit++) {
                activity.count(finder.under(hits.position(hit)), NO_DAQ_ID, hits.energy(hit));
            }
        });
        return activity;
    }

    private void count(List<Channel> channels, int daqId, double charge) {
        var one = new Tally(1, charge);
        channels.forEach(channel -> byChannel.merge(channel, one, Tally::plus));
        if (channels.isEmpty()) {
            unmapped.merge(daqId, one, Tally::plus);
            if (unmapped.size() > limit.value()) {
                throw limit.exceeded();
            }
        }
    }

    /** Returns a row for each channel of the planes, then one with the channel -1 for each unmapped daq id. */
    public Table table(List<ReadoutPlane> planes) {
        var rows = new Headings()
                .wholes("plane", "module", "channel", "daq_id", "count")
                .numbers("charge")
                .rows();
        for (ReadoutPlane plane : planes) {
            for (Channel channel : PixelMap.channels(plane)) {
                rows.whole(channel.plane())
                        .whole(channel.module())
                        .whole(channel.id())
                        .whole(channel.daqId());
                rows.whole(of(channel).count).number(of(channel).charge);
            }
        }
        unmapped.forEach((daqId, tally) -> rows.whole(-1)
                .whole(-1)
                .whole(-1)
                .whole(daqId)
                .whole(tally.count)
                .number(tally.charge));
        return rows.toTable();
    }

    /** Returns for each plane its pixels coloured by count, and beside them the counts against the channel. */
    public Figure figure(List<ReadoutPlane> planes) {
        PixelMap.requireDrawable(planes);
        List<Panel> panels = new ArrayList<>();
        for (ReadoutPlane plane : planes) {
            panels.add(PixelMap.panel(plane, countAxis(), channel -> (double) of(channel).count));
            panels.add(histogram(plane));
        }
        long apart = unmapped.values().stream().mapToLong(Tally::count).sum();
        return new Figure("Channel activity" + (apart == 0 ? "" : " (" + apart + " more on no channel)"), 2, panels);
    }

    private Panel histogram(ReadoutPlane plane) {
        double[] counts = PixelMap.channels(plane).stream()
                .mapToDouble(channel -> (double) of(channel).count)
                .toArray();
        double[] edges = IntStream.rangeClosed(0, counts.length)
                .mapToDouble(channel -> channel - 0.5)
                .toArray();
        Axis channels = Axis.of(plane.modules().size() > 1 ? "Channel, module after module" : "Channel", "");
        return Panel.of(
                        channels,
                        countAxis(),
                        List.of(new Mark.Histogram("", edges, counts, new double[0], Ink.series(0))))
                .titled(PixelMap.title(plane));
    }

    private Axis countAxis() {
        return Axis.of(counted, "").between(0, Double.NaN);
    }

    private Tally of(Channel channel) {
        return byChannel.getOrDefault(channel, NOTHING);
    }
}
