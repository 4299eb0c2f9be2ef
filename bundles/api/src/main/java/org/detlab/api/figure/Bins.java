package org.detlab.api.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;

/** Bins of equal width on a linear or logarithmic scale. Each holds its lower edge, and not its upper one. */
public final class Bins {
    private final double[] edges;
    private final boolean logarithmic;
    private final double start;
    private final double perUnit;

    public Bins(int count, double low, double high, Axis.Scale scale) {
        logarithmic = scale == Axis.Scale.LOG;
        String range = Numbers.text(low) + " to " + Numbers.text(high);
        if (count < 1) {
            throw new InputException("the number of bins is " + count + ", but must be at least 1");
        }
        checkCount(count);
        if (!(low < high) || !Double.isFinite(high - low) || (logarithmic && low <= 0)) {
            throw new InputException("bins cannot span " + range + "; the ends must be finite and rising"
                    + (logarithmic ? ", and above 0 on a log scale" : ""));
        }
        start = position(low);
        double span = position(high) - start;
        perUnit = count / span;
        edges = new double[count + 1];
        if (logarithmic) {
            Arrays.setAll(edges, i -> Math.pow(10, start + span * i / count));
        } else {
            // In decimals, so that an edge which is meant to be 0.3 is that, and holds a value of 0.3.
            BigDecimal first = BigDecimal.valueOf(low);
            BigDecimal length = BigDecimal.valueOf(high).subtract(first);
            Arrays.setAll(
                    edges,
                    i -> first.add(length.multiply(BigDecimal.valueOf(i))
                                    .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128))
                            .doubleValue());
        }
        edges[0] = low;
        edges[count] = high;
        if (!IntStream.range(0, count).allMatch(i -> edges[i] < edges[i + 1])) {
            throw new InputException(count + " bins from " + range + " cannot be told apart; use fewer");
        }
    }

    public static Bins of(int count, double low, double high) {
        return new Bins(count, low, high, Axis.Scale.LINEAR);
    }

    /** Returns bins that hold both {@code min} and {@code max}, which may be equal. */
    public static Bins covering(int count, double min, double max, Axis.Scale scale) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min > 1e-12 * size) {
            return new Bins(count, min, Math.nextUp(max), scale);
        }
        double half = scale == Axis.Scale.LOG ? size / 2 : Math.max(0.5, 1e-6 * size);
        return new Bins(count, min - half, max + half, scale);
    }

    /** Refuses more bins than the limit allows, over all directions of a histogram. */
    public static void checkCount(long count) {
        Limit limit = Limit.of("histogram.bins", 10_000_000, "bins");
        if (count > limit.value()) {
            throw limit.exceeded();
        }
    }

    public int count() {
        return edges.length - 1;
    }

    /** Returns the lower edge of a bin; {@code edge(count())} is the upper end. */
    public double edge(int index) {
        return edges[index];
    }

    public double[] edges() {
        return edges.clone();
    }

    /** Returns the bin of a value, or -1 if it is outside or NaN. */
    public int index(double value) {
        if (!(value >= edges[0] && value < edges[count()])) {
            return -1;
        }
        int bin = Math.min((int) ((position(value) - start) * perUnit), count() - 1);
        // Rounding may put the estimate beside the bin that the printed edges promise.
        while (value < edges[bin]) {
            bin--;
        }
        while (value >= edges[bin + 1]) {
            bin++;
        }
        return bin;
    }

    private double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
