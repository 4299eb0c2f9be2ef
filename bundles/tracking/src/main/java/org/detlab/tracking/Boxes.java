package org.detlab.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Vec3;

/** The boxes around surfaces, in an order that is rearranged so that neighbours in space become neighbours in it. */
final class Boxes {
    private static final int SLICES = 12;

    // A box is the low x, y, z and the high x, y, z.
    private final double[][] boxes;
    private final int[] numbers;

    private final double[][] slices = new double[SLICES][6];
    private final int[] counts = new int[SLICES];
    private final double[] costsAbove = new double[SLICES];
    private final double[] gathered = new double[6];
    private final double[] centers = new double[6];

    Boxes(List<Surface> surfaces) {
        boxes = surfaces.stream().map(Boxes::around).toArray(double[][]::new);
        numbers = IntStream.range(0, boxes.length).toArray();
    }

    int size() {
        return boxes.length;
    }

    /** Returns for each place the number of the surface whose box is there now. */
    int[] numbers() {
        return numbers.clone();
    }

    /** Returns the box around some places. That of none has its low ends above its high ones. */
    double[] around(int from, int to) {
        double[] all = emptied(new double[6]);
        for (int i = from; i < to; i++) {
            widen(all, boxes[i]);
        }
        return all;
    }

    /**
     * Parts two or more places in two, and returns where the second part starts. A line meets a box in proportion to its
     * area, so the cut is that with the least sum of area times count.
     */
    int split(int from, int to) {
        if (to - from == 2) {
            return from + 1;
        }
        emptied(centers);
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                double center = center(boxes[i], axis);
                include(centers, axis, center, center);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        int bestAxis = -1;
        int bestSlice = 0;
        for (int axis = 0; axis < 3; axis++) {
            slice(from, to, axis);
            emptied(gathered);
            int below = 0;
            for (int slice = 1; slice < SLICES; slice++) {
                widen(gathered, slices[slice - 1]);
                below += counts[slice - 1];
                double cost = area(gathered) * below + costsAbove[slice];
                if (below > 0 && below < to - from && cost < least) {
                    least = cost;
                    bestAxis = axis;
                    bestSlice = slice;
                }
            }
        }
        return bestAxis < 0 ? (from + to) >>> 1 : partition(from, to, bestAxis, bestSlice);
    }

    private void slice(int from, int to, int axis) {
        Arrays.fill(counts, 0);
        for (double[] slice : slices) {
            emptied(slice);
        }
        for (int i = from; i < to; i++) {
            int slice = sliceOf(boxes[i], axis);
            counts[slice]++;
            widen(slices[slice], boxes[i]);
        }
        emptied(gathered);
        int above = 0;
        for (int slice = SLICES - 1; slice > 0; slice--) {
            widen(gathered, slices[slice]);
            above += counts[slice];
            costsAbove[slice] = area(gathered) * above;
        }
    }

    private int partition(int from, int to, int axis, int firstAbove) {
        int middle = from;
        for (int i = from; i < to; i++) {
            double[] box = boxes[i];
            int number = numbers[i];
            if (sliceOf(box, axis) < firstAbove) {
                boxes[i] = boxes[middle];
                numbers[i] = numbers[middle];
                boxes[middle] = box;
                numbers[middle++] = number;
            }
        }
        return middle;
    }

    private int sliceOf(double[] box, int axis) {
        double share = (center(box, axis) - centers[axis]) / (centers[axis + 3] - centers[axis]);
        return Math.min((int) (share * SLICES), SLICES - 1);
    }

    private static double center(double[] box, int axis) {
        return (box[axis] + box[axis + 3]) / 2;
    }

    private static double area(double[] box) {
        double x = box[3] - box[0];
        double y = box[4] - box[1];
        double z = box[5] - box[2];
        return x * y + y * z + z * x;
    }

    private static double[] emptied(double[] box) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Double.POSITIVE_INFINITY;
            box[axis + 3] = Double.NEGATIVE_INFINITY;
        }
        return box;
    }

    private static void widen(double[] box, double[] other) {
        for (int axis = 0; axis < 3; axis++) {
            include(box, axis, other[axis], other[axis + 3]);
        }
    }

    private static void include(double[] box, int axis, double low, double high) {
        if (low < box[axis]) {
            box[axis] = low;
        }
        if (high > box[axis + 3]) {
            box[axis + 3] = high;
        }
    }
    /** A surface of any of our kinds is within the hull of its outline. */
    private static double[] around(Surface surface) {
        double deviation = surface.bounds() instanceof Bounds.Cornered ? 0 : 0.5;
        List<Vec3> points = new ArrayList<>();
        surface.bounds().outline(deviation).forEach(points::addAll);
        if (surface.bounds() instanceof Bounds.Round round) {
            points.addAll(round.generator(round.sector().middle()));
        }
        double[] box = emptied(new double[6]);
        // Rounded axes define u, v and w, so their transpose is not quite the way back; the true inverse is.
        Rotation axes = surface.frame().rotation();
        var back = new Rotation(
                axes.v().cross(axes.w()), axes.w().cross(axes.u()), axes.u().cross(axes.v()));
        double determinant = axes.u().dot(back.u());
        double margin = 1.01 * deviation + 1e-6;
        for (Vec3 local : points) {
            Vec3 point = back.apply(local)
                    .times(1 / determinant)
                    .plus(surface.frame().translation());
            for (int axis = 0; axis < 3; axis++) {
                include(box, axis, point.get(axis) - margin, point.get(axis) + margin);
            }
        }
        return box;
    }
}
