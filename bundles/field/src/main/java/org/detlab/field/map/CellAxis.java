package org.detlab.field.map;

import java.util.Arrays;
import org.detlab.api.field.Region;

/** The cells along one axis of a map that stands in its place. Immutable. */
final class CellAxis {
    /** Adding this rounds a number to a whole one, which then stands in the low bits: much faster than floor and a cast. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
    private static final long NEARLY_ONE_BITS = Double.doubleToRawLongBits(1 - 1e-6);

    private final double[] starts;
    private final double step;
    private final double perStep;
    private final double firstMiddle;

    CellAxis(NodeAxis nodes, double position) {
        starts = new double[nodes.count() - 1];
        Arrays.setAll(starts, cell -> position + nodes.node(cell));
        step = nodes.step();
        perStep = 1 / step;
        // The shift outweighs rounding, so a point on a node is at the very start of a cell and gets the node's value.
        firstMiddle = starts[0] + step / 2 - Region.MARGIN / 2;
    }

    /** Returns the cell of a coordinate. For one on or beyond the last node, or NaN, that is none that this axis {@link #has}. */
    long cell(double coordinate) {
        return Double.doubleToRawLongBits((coordinate - firstMiddle) * perStep + ROUNDER) - ROUNDER_BITS;
    }

    boolean has(long cell) {
        return cell >= 0 && cell < starts.length;
    }

    int nearestCell(double coordinate) {
        return (int) Math.max(0, Math.min(cell(coordinate), starts.length - 1));
    }

    double start(int cell) {
        return starts[cell];
    }

    /** Returns a length as a part of a cell's width. */
    double fraction(double length) {
        return length * perStep;
    }

    /** Like {@link #fraction}, but exactly 1 for a whole width. */
    double fractionOnSurface(double length) {
        return length / step;
    }

    /** Tells whether a fraction is from 0 to nearly 1. Bits compare faster than doubles, and rise as positive ones do. */
    static boolean isWithin(double fraction) {
        return Double.doubleToRawLongBits(fraction) >>> 32 < NEARLY_ONE_BITS >>> 32;
    }
}
