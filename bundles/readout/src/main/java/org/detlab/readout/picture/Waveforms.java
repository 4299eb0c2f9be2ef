package org.detlab.readout.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.readout.Signals;

/** The signals of one event against time. */
public final class Waveforms {
    // The palette has no more colours that can be told apart.
    private static final int MOST_IN_LEGEND = 8;
    private static final int MOST_DOTS = 50;
    private static final int UNMAPPED = Integer.MAX_VALUE;

    private Waveforms() {}

    /** Returns a panel for each of the planes that has signals, and one for the signals of no channel. */
    public static Figure of(long event, Signals signals, Readout readout, List<ReadoutPlane> planes) {
        if (signals.size() > PixelMap.limit().value()) {
            throw PixelMap.limit().exceeded();
        }
        Map<Integer, List<Integer>> byPlane = new TreeMap<>();
        for (int signal = 0; signal < signals.size(); signal++) {
            Channel channel = readout.channel(signals.daqId(signal));
            if (channel == null || planes.contains(readout.plane(channel.plane()))) {
                byPlane.computeIfAbsent(channel == null ? UNMAPPED : channel.plane(), plane -> new ArrayList<>())
                        .add(signal);
            }
        }
        if (byPlane.isEmpty()) {
            throw new InputException("there is no signal to draw; choose another event or plane");
        }
        List<Panel> panels = new ArrayList<>();
        byPlane.forEach((plane, own) -> panels.add(panel(signals, own)
                .titled(plane == UNMAPPED ? "On no channel" : PixelMap.title(readout.plane(plane)))));
        return new Figure("Signals of event " + event, Math.min(2, panels.size()), panels);
    }

    private static Panel panel(Signals signals, List<Integer> shown) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            int signal = shown.get(i);
            double[] times = IntStream.range(signals.start(signal), signals.end(signal))
                    .mapToDouble(signals::time)
                    .toArray();
            double[] charges = IntStream.range(signals.start(signal), signals.end(signal))
                    .mapToDouble(signals::charge)
                    .toArray();
            String label = shown.size() <= MOST_IN_LEGEND ? "daq id " + signals.daqId(signal) : "";
            marks.add(new Mark.Curve(label, times, charges, Ink.series(i), Mark.Stroke.NORMAL));
            if (times.length <= MOST_DOTS) {
                marks.add(new Mark.Points("", times, charges, Ink.series(i)));
            }
        }
        return Panel.of(Axis.of("Time", "us"), Axis.of("Charge", ""), marks);
    }
}
