package org.detlab.field.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;

/** Finds the nodes of one axis from coordinates in any order, in memory that does not grow with their number. */
final class AxisFinder {
    /** Values closer than this part of the range are kept once, so that noise in the last digits takes no memory. */
    private static final double RESOLUTION = 1e-7;

    private final Limit limit = FieldMap.axisLimit();
    private double[] values = new double[256];
    private int sorted;
    private int size;
    private double last = Double.NaN;

    void add(double value) {
        if (value == last) {
            return;
        }
        last = value;
        if (Arrays.binarySearch(values, 0, sorted, value) >= 0) {
            return;
        }
        values[size++] = value;
        if (size == values.length) {
            thinOut();
            if (2 * size > values.length) {
                values = Arrays.copyOf(values, 2 * values.length);
            }
        }
    }

    /** Returns the axis, once a value has been added. A single node is refused. */
    NodeAxis axis(String name) {
        thinOut();
        if (size < 2) {
            throw new InputException("every row has " + name + " = " + Numbers.text(values[0])
                    + ", but a map needs at least 2 nodes on each axis");
        }
        double largestGap =
                IntStream.range(1, size).mapToDouble(this::gapBefore).max().orElseThrow();
        long steps = IntStream.range(1, size)
                .filter(i -> gapBefore(i) >= NodeAxis.SLACK * largestGap)
                .count();
        return new NodeAxis(values[0], values[size - 1], (int) steps + 1);
    }

    private double gapBefore(int index) {
        return values[index] - values[index - 1];
    }

    private void thinOut() {
        Arrays.sort(values, 0, size);
        double highest = values[size - 1];
        double closest = RESOLUTION * (highest - values[0]);
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (values[i] - values[kept - 1] > closest) {
                values[kept++] = values[i];
            }
        }
        if (kept > limit.value()) {
            throw limit.exceeded();
        }
        values[kept - 1] = highest;
        size = kept;
        sorted = kept;
    }
}
