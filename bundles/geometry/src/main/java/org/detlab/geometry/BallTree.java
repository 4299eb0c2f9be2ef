package org.detlab.geometry;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;

/** A hierarchy of balls, which gives the one nearest to a point and those that a line meets. Immutable. */
final class BallTree {
    private static final int LEAF = 8;
    private static final int DEEPEST_BY_SPACE = 60;

    private final Ball[] balls;
    private final int[] order;
    private final Node root;

    record Ball(Vec3 center, double radius) {}

    /** A ball around those at some places of the order. A leaf has no halves. */
    private record Node(Ball hull, int from, int to, List<Node> halves) {}

    /** Takes at least one ball; they are numbered by their places. */
    BallTree(Ball[] balls) {
        this.balls = balls;
        order = IntStream.range(0, balls.length).toArray();
        root = build(0, balls.length, 0);
    }

    /** Returns a ball that holds a surface. */
    static Ball around(Surface surface) {
        Bounds bounds = surface.bounds();
        Vec3 middle = bounds.reference();
        double deviation = 0.5;
        double radius = bounds.outline(deviation).stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point.minus(middle).length())
                .max()
                .orElse(0);
        // The share allows for rounded axes.
        return new Ball(surface.reference(), radius + deviation + 0.01 * (radius + middle.length()));
    }

    /** Returns the first ball whose centre is no further from a point than the nearest, give or take a tolerance. */
    int nearest(Vec3 point, double tolerance) {
        double within = leastDistance(root, point, Double.POSITIVE_INFINITY) + tolerance;
        return select(ball -> distance(ball, point) - ball.radius <= within + tolerance)
                .filter(number -> distance(balls[number], point) <= within)
                .min()
                .orElse(0);
    }

    /** Returns the numbers of the balls that a stretch of a line meets, in no order. */
    IntStream along(Line line, Span span) {
        return select(ball -> {
            double closest = ball.center.minus(line.origin()).dot(line.direction());
            return distance(ball, line.at(Math.max(span.from(), Math.min(closest, span.to())))) <= ball.radius;
        });
    }

    /** The test must hold for a ball if it does for one inside. */
    private IntStream select(Predicate<Ball> test) {
        IntStream.Builder numbers = IntStream.builder();
        select(root, test, numbers);
        return numbers.build();
    }

    private void select(Node node, Predicate<Ball> test, IntConsumer action) {
        if (!test.test(node.hull)) {
            return;
        }
        for (Node half : node.halves) {
            select(half, test, action);
        }
        for (int i = node.from; node.halves.isEmpty() && i < node.to; i++) {
            if (test.test(balls[order[i]])) {
                action.accept(order[i]);
            }
        }
    }

    private double leastDistance(Node node, Vec3 point, double known) {
        double least = known;
        if (distance(node.hull, point) - node.hull.radius >= least) {
            return least;
        }
        if (node.halves.isEmpty()) {
            for (int i = node.from; i < node.to; i++) {
                least = Math.min(least, distance(balls[order[i]], point));
            }
            return least;
        }
        int nearer = distance(node.halves.get(0).hull, point) < distance(node.halves.get(1).hull, point) ? 0 : 1;
        return leastDistance(node.halves.get(1 - nearer), point, leastDistance(node.halves.get(nearer), point, least));
    }

    private Node build(int from, int to, int depth) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], balls[order[i]].center.get(axis));
                high[axis] = Math.max(high[axis], balls[order[i]].center.get(axis));
            }
        }
        Vec3 center = new Vec3(low[0] + high[0], low[1] + high[1], low[2] + high[2]).times(0.5);
        double radius = 0;
        for (int i = from; i < to; i++) {
            radius = Math.max(radius, distance(balls[order[i]], center) + balls[order[i]].radius);
        }
        var hull = new Ball(center, radius);
        if (to - from <= LEAF) {
            return new Node(hull, from, to, List.of());
        }
        int widest = high[0] - low[0] > high[1] - low[1] ? 0 : 1;
        widest = high[widest] - low[widest] > high[2] - low[2] ? widest : 2;
        int middle = depth < DEEPEST_BY_SPACE ? partition(from, to, widest, center.get(widest)) : from;
        middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
        return new Node(hull, from, to, List.of(build(from, middle, depth + 1), build(middle, to, depth + 1)));
    }

    private int partition(int from, int to, int axis, double cut) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int moved = order[i];
            if (balls[moved].center.get(axis) < cut) {
                order[i] = order[middle];
                order[middle++] = moved;
            }
        }
        return middle;
    }

    private static double distance(Ball ball, Vec3 point) {
        return ball.center.minus(point).length();
    }
}
