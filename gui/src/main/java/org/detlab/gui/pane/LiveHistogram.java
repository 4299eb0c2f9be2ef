package org.detlab.gui.pane;

import java.util.Arrays;
import java.util.List;
import org.detlab.api.command.Result;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;

/** A histogram that needs no range: when a value does not fit, its bins merge in pairs. Its memory is fixed. */
final class LiveHistogram {
    private static final int MOST_BINS = 160;

    private final Axis axis;
    private final boolean whole;

    /** Bin i spans i to i + 1 widths, and is counted at i modulo the length. */
    private double[] counts = new double[MOST_BINS];

    private double width;
    private long lowest;
    private long highest;
    private long entries;

    LiveHistogram(Axis axis, boolean whole) {
        this.axis = axis;
        this.whole = whole;
    }

    /** Leaves out the values that are not finite. */
    synchronized void addAll(double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                add(value);
            }
        }
    }

    private void add(double value) {
        if (entries++ == 0) {
            // A power of two, so that merged edges stay exact.
            width = Math.max(whole ? 1 : 0x1p-200, Math.scalb(Math.ulp(value), 20));
            lowest = (long) Math.floor(value / width);
            highest = lowest;
        }
        while (Math.max((double) highest, Math.floor(value / width))
                        - Math.min((double) lowest, Math.floor(value / width))
                >= MOST_BINS) {
            mergePairs();
        }
        long bin = (long) Math.floor(value / width);
        lowest = Math.min(lowest, bin);
        highest = Math.max(highest, bin);
        counts[Math.floorMod(bin, MOST_BINS)]++;
    }

    synchronized Result result() {
        int size = (int) (highest - lowest) + 1;
        double[] contents = new double[size];
        double[] edges = new double[size + 1];
        Arrays.setAll(contents, i -> counts[Math.floorMod(lowest + i, MOST_BINS)]);
        Arrays.setAll(edges, i -> (lowest + i) * width - (whole ? 0.5 : 0));
        if (size == 1 && width < 1) {
            edges = new double[] {edges[0] - 0.5, edges[1] + 0.5};
        }
        var rows = new Rows(Heading.number("x_low"), Heading.number("x_high"), Heading.number("content"));
        for (int i = 0; i < size; i++) {
            rows.number(edges[i]).number(edges[i + 1]).number(contents[i]);
        }
        var steps = new Mark.Histogram("", edges, contents, new double[0], Ink.series(0));
        return new Result(
                rows.toTable(),
                Figure.of(entries + " events", Panel.of(axis, Axis.of("Events per bin", ""), List.of(steps))));
    }

    private void mergePairs() {
        double[] merged = new double[MOST_BINS];
        for (long bin = lowest; bin <= highest; bin++) {
            merged[Math.floorMod(bin >> 1, MOST_BINS)] += counts[Math.floorMod(bin, MOST_BINS)];
        }
        counts = merged;
        lowest >>= 1;
        highest >>= 1;
        width *= 2;
    }
}
