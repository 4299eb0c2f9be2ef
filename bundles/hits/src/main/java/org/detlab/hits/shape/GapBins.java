package org.detlab.hits.shape;

import java.util.Arrays;

/** Histogram bins that are as wide as the smallest gap between some values, with those values at bin centres. */
public record GapBins(double min, double max, long count) {
    /** Leaves {@code margin} empty bins on each side, and skips NaN. Fewer than two different values give no bins. */
    public static GapBins around(double[] values, double margin) {
        double[] known = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 1; i < known.length; i++) {
            if (known[i] > known[i - 1]) {
                gap = Math.min(gap, known[i] - known[i - 1]);
            }
        }
        if (Double.isInfinite(gap)) {
            return new GapBins(Double.NaN, Double.NaN, 0);
        }
        double min = known[0] - (margin + 0.5) * gap;
        double max = known[known.length - 1] + (margin + 0.5) * gap;
        return new GapBins(min, max, Math.round((max - min) / gap));
    }
}
