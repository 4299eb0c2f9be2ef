package org.detlab.geometry.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Surface;
import org.detlab.api.geometry.SurfaceArray;
import org.detlab.api.space.Vec3;

/** A layer's bins with its modules: a cylinder unrolled, a plane on its grid axes, and a disc as seen along z. */
public final class LayerPicture {
    private static final double RESOLUTION = 1 / 4000.0;
    private static final double TURN = 2 * Math.PI;
    private static final int ARC_POINTS = 180;

    /** More bins on an axis would only blacken the picture. */
    private static final int MOST_VISIBLE = 1000;

    private final SurfaceArray array;
    private final Binning first;
    private final Binning second;
    private final boolean disc;
    private final Axis x;
    private final Axis y;

    private LayerPicture(SurfaceArray array) {
        this.array = array;
        first = array.binning(0);
        second = array.binning(1);
        disc = second.axis() == Coordinate.PHI;
        x = disc ? axis(Coordinate.X, -first.max(), first.max()) : axis(first.axis(), first.min(), first.max());
        y = disc ? axis(Coordinate.Y, -first.max(), first.max()) : axis(second.axis(), second.min(), second.max());
    }

    public static Figure of(Layer layer, SurfaceArray array) {
        var picture = new LayerPicture(array);
        boolean visible = Math.max(picture.first.bins(), picture.second.bins()) <= MOST_VISIBLE;
        List<Mark> marks = new ArrayList<>(List.of(picture.modules()));
        if (visible) {
            marks.add(picture.edges());
        }
        marks.add(picture.dots(
                "reference points",
                array.modules().stream().map(Surface::reference).toList(),
                Ink.series(0)));
        List<Vec3> completed = visible ? picture.completed() : List.of();
        if (!completed.isEmpty()) {
            marks.add(picture.dots("completed bins", completed, Ink.Plain.BLACK));
        }
        Panel panel = Panel.of(picture.x, picture.y, marks);
        String title = "Bins of " + layer.id() + ": " + picture.first.bins() + " in " + picture.first.axis() + " by "
                + picture.second.bins() + " in " + picture.second.axis() + (visible ? "" : ", too fine to draw");
        return Figure.of(title, layer.shape() == Layer.Shape.CYLINDER ? panel : panel.withEqualAspect());
    }

    private Mark modules() {
        Sketch sketch = sketch();
        for (Surface module : array.modules()) {
            sketch.nameNext(module.id().toString());
            for (List<Vec3> line :
                    Sketch.outline(module, RESOLUTION * (y.max() - y.min()), round -> round instanceof Bounds.Curved)) {
                if (first.isClosed()) {
                    addUnrolled(sketch, line);
                } else {
                    sketch.add(line, projection());
                }
            }
        }
        return sketch.curve("modules", Ink.series(0), Mark.Stroke.THIN);
    }

    /** Draws each edge without a jump in φ, and once more on the other side where it passes the seam. */
    private void addUnrolled(Sketch sketch, List<Vec3> line) {
        for (int i = 1; i < line.size(); i++) {
            List<Vec3> edge = line.subList(i - 1, i + 1);
            double start = unrolled(edge.get(0));
            double end = start + Coordinate.wrap(Coordinate.PHI.of(edge.get(1)) - start);
            for (double shift : new double[] {-TURN, 0, TURN}) {
                if (Math.max(start, end) + shift > x.min() && Math.min(start, end) + shift < x.max()) {
                    sketch.add(
                            edge,
                            new Sketch.Projection(
                                    point -> shift + start + Coordinate.wrap(Coordinate.PHI.of(point) - start),
                                    Vec3::z));
                }
            }
        }
    }

    private Mark edges() {
        Sketch sketch = sketch();
        Sketch.Projection flat = Sketch.Projection.of(Coordinate.X, Coordinate.Y);
        int steps = disc ? ARC_POINTS : 1;
        for (double edge : first.edges()) {
            sketch.add(
                    IntStream.rangeClosed(0, steps)
                            .mapToObj(i -> onPaper(edge, second.min() + (second.max() - second.min()) * i / steps))
                            .toList(),
                    flat);
        }
        for (double edge : second.edges()) {
            sketch.add(List.of(onPaper(first.min(), edge), onPaper(first.max(), edge)), flat);
        }
        return sketch.curve("bin edges", Ink.series(1), Mark.Stroke.THIN);
    }

    private List<Vec3> completed() {
        List<Vec3> centers = new ArrayList<>();
        for (int bin0 = 0; bin0 < first.bins(); bin0++) {
            for (int bin1 = 0; bin1 < second.bins(); bin1++) {
                if (array.isCompleted(bin0, bin1)) {
                    centers.add(array.center(bin0, bin1));
                }
            }
        }
        return centers;
    }

    private Mark dots(String label, List<Vec3> points, Ink ink) {
        Sketch.Projection view = projection();
        return new Mark.Points(
                label,
                points.stream().mapToDouble(view.across()).toArray(),
                points.stream().mapToDouble(view.upwards()).toArray(),
                ink);
    }

    private Sketch.Projection projection() {
        if (disc) {
            return Sketch.Projection.of(Coordinate.X, Coordinate.Y);
        }
        return first.isClosed()
                ? new Sketch.Projection(this::unrolled, Vec3::z)
                : Sketch.Projection.of(first.axis(), second.axis());
    }

    private double unrolled(Vec3 point) {
        double middle = (first.min() + first.max()) / 2;
        return middle + Coordinate.wrap(Coordinate.PHI.of(point) - middle);
    }

    private Vec3 onPaper(double value0, double value1) {
        return disc ? new Vec3(value0 * Math.cos(value1), value0 * Math.sin(value1), 0) : new Vec3(value0, value1, 0);
    }

    private Sketch sketch() {
        return new Sketch(RESOLUTION * (x.max() - x.min()), RESOLUTION * (y.max() - y.min()));
    }

    private static Axis axis(Coordinate coordinate, double min, double max) {
        double margin = coordinate == Coordinate.PHI ? 0 : 0.03 * (max - min);
        return Axis.of(coordinate.toString(), coordinate == Coordinate.PHI ? "rad" : "mm")
                .between(min - margin, max + margin);
    }
}
