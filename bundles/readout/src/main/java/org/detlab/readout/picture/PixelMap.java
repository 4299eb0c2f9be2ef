package org.detlab.readout.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.detlab.api.Limit;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.ReadoutModule;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Table;

/** Planes drawn pixel by pixel, in their own coordinates. */
public final class PixelMap {
    // More outlines than this would hide the colours.
    private static final int MOST_OUTLINED = 1500;

    private PixelMap() {}

    static Limit limit() {
        return Limit.of("readout.drawn", 300_000, "pixels or signals in a picture of a readout");
    }

    /** Refuses planes with too many pixels to draw. Placing a module many times multiplies them. */
    static void requireDrawable(List<ReadoutPlane> planes) {
        if (planes.stream().mapToLong(PixelMap::pixels).sum() > limit().value()) {
            throw limit().exceeded();
        }
    }

    private static long pixels(ReadoutPlane plane) {
        return channels(plane).stream().mapToLong(Channel::pixels).sum();
    }

    /** Returns a panel for each plane, coloured by channel id. */
    public static Figure byChannel(List<ReadoutPlane> planes) {
        requireDrawable(planes);
        List<Panel> panels = planes.stream()
                .map(plane -> panel(plane, Axis.of("Channel", ""), Channel::id))
                .toList();
        return new Figure("Readout", (int) Math.ceil(Math.sqrt(panels.size())), panels);
    }

    /** Returns a row for each plane, with its numbers of modules, channels and pixels. */
    public static Table summary(List<ReadoutPlane> planes) {
        var rows = new Headings()
                .wholes("plane")
                .texts("name")
                .wholes("modules", "channels", "pixels")
                .rows();
        for (ReadoutPlane plane : planes) {
            List<Channel> channels = channels(plane);
            rows.whole(plane.number())
                    .text(plane.name())
                    .whole(plane.modules().size())
                    .whole(channels.size());
            rows.whole(pixels(plane));
        }
        return rows.toTable();
    }

    static List<Channel> channels(ReadoutPlane plane) {
        return plane.modules().stream()
                .flatMap(module -> module.channels().stream())
                .toList();
    }

    static String title(ReadoutPlane plane) {
        return "Plane " + plane.number() + (plane.name().isEmpty() ? "" : ": " + plane.name());
    }

    static Panel panel(ReadoutPlane plane, Axis bar, ToDoubleFunction<Channel> value) {
        List<double[]> pixels = new ArrayList<>();
        for (ReadoutModule module : plane.modules()) {
            module.channels().forEach(channel -> pixels.addAll(module.pixelOutlines(channel.id())));
        }
        double[] values = channels(plane).stream()
                .flatMapToDouble(channel ->
                        IntStream.range(0, channel.pixels()).mapToDouble(pixel -> value.applyAsDouble(channel)))
                .toArray();
        List<Mark> marks = List.of(
                polygons(
                        pixels,
                        new Ink.ByValue(values),
                        pixels.size() <= MOST_OUTLINED ? Ink.Plain.GREY : Ink.Plain.NONE),
                polygons(
                        plane.modules().stream().map(ReadoutModule::outline).toList(),
                        Ink.Plain.NONE,
                        Ink.Plain.BLACK));
        return Panel.of(
                        axis("u", plane.frame().uAxis()),
                        axis("v", plane.frame().vAxis()),
                        marks)
                .titled(title(plane))
                .coloredBy(bar)
                .withEqualAspect();
    }

    private static Axis axis(String name, Vec3 direction) {
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(direction.get(axis)) > 1 - 1e-9) {
                return Axis.of(name + ", along " + (direction.get(axis) < 0 ? "-" : "") + "xyz".charAt(axis), "mm");
            }
        }
        return Axis.of(name, "mm");
    }

    private static Mark polygons(List<double[]> outlines, Ink fill, Ink edge) {
        int[] starts = new int[outlines.size() + 1];
        for (int i = 0; i < outlines.size(); i++) {
            starts[i + 1] = starts[i] + outlines.get(i).length / 2;
        }
        double[] corners = outlines.stream().flatMapToDouble(Arrays::stream).toArray();
        double[] u = new double[corners.length / 2];
        double[] v = new double[u.length];
        Arrays.setAll(u, i -> corners[2 * i]);
        Arrays.setAll(v, i -> corners[2 * i + 1]);
        return new Mark.Polygons("", starts, u, v, fill, edge);
    }
}
