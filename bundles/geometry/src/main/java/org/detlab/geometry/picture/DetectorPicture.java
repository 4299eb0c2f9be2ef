package org.detlab.geometry.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.detlab.api.Limit;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Vec3;

/** The outlines of modules, coloured by volume, with tracks and their crossings on top. */
public final class DetectorPicture {
    private static final double MARGIN = 0.03;
    private static final double RESOLUTION = 1 / 8000.0;

    /** What goes across and what upwards. */
    public enum View {
        RZ(Coordinate.Z, Coordinate.R),
        XY(Coordinate.X, Coordinate.Y);

        private final Coordinate across;
        private final Coordinate upwards;

        View(Coordinate across, Coordinate upwards) {
            this.across = across;
            this.upwards = upwards;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final List<Surface> modules;
    private final View view;
    private final Axis x;
    private final Axis y;
    private final Sketch tracks;
    private final List<Vec3> crossings = new ArrayList<>();
    private final Limit most = Limit.of("geometry.drawn", 1_000_000, "points and crossings of the tracks in a picture");

    public DetectorPicture(List<Surface> modules, Extent extent, View view) {
        this.modules = modules;
        this.view = view;
        x = axis(view.across, extent);
        y = axis(view.upwards, extent);
        tracks = new Sketch(deviation(), deviation());
    }

    /** Returns the length in mm that cannot be seen. */
    public double deviation() {
        return RESOLUTION * Math.min(x.max() - x.min(), y.max() - y.min());
    }

    public void addTrack(List<Vec3> points, List<Vec3> itsCrossings) {
        if (tracks.size() + crossings.size() + points.size() + itsCrossings.size() > most.value()) {
            throw most.exceeded();
        }
        tracks.add(points, projection());
        crossings.addAll(itsCrossings);
    }

    /** Ends the picture. */
    public Figure figure(String title) {
        Map<Integer, Sketch> volumes = new TreeMap<>();
        for (Surface module : modules) {
            Sketch sketch =
                    volumes.computeIfAbsent(module.id().volume(), volume -> new Sketch(deviation(), deviation()));
            sketch.nameNext(module.id().toString());
            // In rz a circle about the z axis is a dot, so only the generators show a whole ring or tube.
            Sketch.outline(module, deviation(), round -> view == View.RZ || round instanceof Bounds.Curved)
                    .forEach(line -> sketch.add(line, projection()));
        }
        List<Mark> marks = new ArrayList<>();
        Mark.Stroke stroke = view == View.XY && modules.size() > 500 ? Mark.Stroke.THIN : Mark.Stroke.NORMAL;
        volumes.forEach(
                (volume, sketch) -> marks.add(sketch.curve("volume " + volume, Ink.series(marks.size()), stroke)));
        Mark.Curve lines = tracks.curve("tracks", Ink.Plain.GREY, Mark.Stroke.THIN);
        if (lines.x().length > 0) {
            marks.add(lines);
            marks.add(new Mark.Points(
                    "crossings",
                    crossings.stream().mapToDouble(view.across::of).toArray(),
                    crossings.stream().mapToDouble(view.upwards::of).toArray(),
                    Ink.Plain.BLACK));
        }
        Panel panel = Panel.of(x, y, marks);
        return Figure.of(title, view == View.XY ? panel.withEqualAspect() : panel);
    }

    private Sketch.Projection projection() {
        return Sketch.Projection.of(view.across, view.upwards);
    }

    private static Axis axis(Coordinate coordinate, Extent extent) {
        Extent.Range range = extent.range(coordinate);
        boolean radial = coordinate == Coordinate.R;
        double margin = Math.max(1, MARGIN * (radial ? range.max() : range.interval()));
        return Axis.of(coordinate.toString(), "mm").between(radial ? 0 : range.min() - margin, range.max() + margin);
    }
}
