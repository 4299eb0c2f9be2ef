package org.detlab.geometry.picture;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Vec3;

/** Collects lines in space as one curve in a view, in which a straight edge may be bent. */
final class Sketch {
    private static final int MOST_HALVINGS = 8;

    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();
    private final Set<LongBuffer> drawn = new HashSet<>();
    private final double toleranceX;
    private final double toleranceY;
    private final List<String> owners = new ArrayList<>();
    private String owner = "";

    /** How a point in space becomes one in the picture. */
    record Projection(ToDoubleFunction<Vec3> across, ToDoubleFunction<Vec3> upwards) {
        static Projection of(Coordinate across, Coordinate upwards) {
            return new Projection(across::of, upwards::of);
        }
    }

    /** The tolerances are the distances on the two axes that nobody can see. */
    Sketch(double toleranceX, double toleranceY) {
        this.toleranceX = toleranceX;
        this.toleranceY = toleranceY;
    }

    /** Returns a surface's outline in space. That of a full turn has two of its generators too, if asked. */
    static List<List<Vec3>> outline(Surface surface, double deviation, Predicate<Bounds.Round> withGenerators) {
        List<List<Vec3>> lines = new ArrayList<>(surface.bounds().outline(deviation));
        if (surface.bounds() instanceof Bounds.Round round && round.sector().isFull() && withGenerators.test(round)) {
            IntStream.of(0, 1).forEach(side -> lines.add(round.generator(side * Math.PI)));
        }
        return lines.stream()
                .map(line -> line.stream().map(surface.frame()::apply).toList())
                .toList();
    }

    /** Names what the lines from now on belong to. */
    void nameNext(String name) {
        owner = name;
    }

    /** Adds a line through points, unless one that looks the same is there: symmetry lays many modules on each other. */
    void add(List<Vec3> line, Projection view) {
        List<double[]> points = new ArrayList<>();
        points.add(project(line.get(0), view));
        for (int i = 1; i < line.size(); i++) {
            refine(line.get(i - 1), line.get(i), view, 0, points);
        }
        if (drawn.add(LongBuffer.wrap(points.stream()
                .flatMapToLong(p -> LongStream.of(Math.round(p[0] / toleranceX), Math.round(p[1] / toleranceY)))
                .toArray()))) {
            points.add(new double[] {Double.NaN, Double.NaN});
            for (double[] point : points) {
                xs.add(point[0]);
                ys.add(point[1]);
                owners.add(owner);
            }
        }
    }

    /** Returns the number of points so far. */
    long size() {
        return owners.size();
    }

    /** Ends the sketch. */
    Mark.Curve curve(String label, Ink ink, Mark.Stroke stroke) {
        return new Mark.Curve(
                label, xs.build().toArray(), ys.build().toArray(), ink, stroke, owner.isEmpty() ? List.of() : owners);
    }

    private void refine(Vec3 from, Vec3 to, Projection view, int depth, List<double[]> points) {
        Vec3 middle = from.plus(to).times(0.5);
        double[] a = points.get(points.size() - 1);
        double[] b = project(to, view);
        double[] m = project(middle, view);
        if (depth < MOST_HALVINGS
                && (Math.abs(m[0] - (a[0] + b[0]) / 2) > toleranceX
                        || Math.abs(m[1] - (a[1] + b[1]) / 2) > toleranceY)) {
            refine(from, middle, view, depth + 1, points);
            refine(middle, to, view, depth + 1, points);
        } else {
            points.add(b);
        }
    }

    private static double[] project(Vec3 point, Projection view) {
        return new double[] {view.across.applyAsDouble(point), view.upwards.applyAsDouble(point)};
    }
}
