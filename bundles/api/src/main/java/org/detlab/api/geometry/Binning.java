package org.detlab.api.geometry;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/** An axis with rising edges. Bin i, from 0, holds the values from edge i up to, but without, edge i + 1. A value. */
public final class Binning {
    private static final double INSIDE_MARGIN = 0.001;
    private static final double SUB_RANGE_TOLERANCE = 1e-9;

    /** From here up to its double, the high half of a number's bits counts ones, and the low half is the fraction. */
    private static final double FIXED_POINT = 0x1p20;

    private static final int FIRST_BIN = (int) (Double.doubleToRawLongBits(FIXED_POINT) >> 32);

    private final Coordinate axis;
    private final double[] edges;
    private final boolean equidistant;
    private final boolean closed;

    private final double binsPerUnit;
    /** Takes the first edge to {@link #FIXED_POINT}, and on by the most that rounding can move an edge. */
    private final double offset;
    /** The bits of a place within a bin of which one is set, unless it is so near an edge that rounding decides. */
    private final long clearOfEdges;

    private Binning(Coordinate axis, double[] edges, boolean equidistant, boolean closed) {
        if (edges.length < 2) {
            throw new InputException("a binning needs at least two edges, but has " + edges.length);
        }
        for (int i = 1; i < edges.length; i++) {
            if (!(edges[i] > edges[i - 1]) || !Double.isFinite(edges[i] - edges[0])) {
                throw new InputException("the edges of a binning must be finite and rise, but the edge "
                        + Numbers.text(edges[i]) + " follows " + Numbers.text(edges[i - 1]));
            }
        }
        this.axis = axis;
        this.edges = edges;
        this.equidistant = equidistant;
        this.closed = closed;
        binsPerUnit = bins() / (max() - min());
        double rounding = 16 * Math.ulp(Math.max(Math.abs(min()), Math.abs(max()))) * binsPerUnit;
        long margin = Long.highestOneBit((long) (0x1p32 * Math.min(rounding, 1)) + 2) << 1;
        offset = FIXED_POINT + 0x1p-32 * margin - min() * binsPerUnit;
        clearOfEdges = bins() < FIXED_POINT ? -2 * margin & 0xFFFF_FFFFL : 0;
    }

    /** Returns open bins of one width, which are searched in constant time . */
    public static Binning equidistant(Coordinate axis, int bins, double min, double max) {
        if (bins < 1) {
            throw new InputException("a binning needs at least 1 bin, but " + bins + " bins are asked for");
        }
        if (!(max > min)) {
            throw new InputException("the range of " + axis + " from " + Numbers.text(min) + " to " + Numbers.text(max)
                    + " is empty, so it cannot hold bins");
        }
        requireRoom(bins);
        double[] edges = new double[bins + 1];
        Arrays.setAll(edges, i -> i == bins ? max : min + i * (max - min) / bins);
        return new Binning(axis, edges, true, false);
    }

    /** Returns open bins between these edges. */
    public static Binning arbitrary(Coordinate axis, double... edges) {
        return new Binning(axis, edges.clone(), false, false);
    }

    /** Refuses more bins, in a binning or in a grid of two, than the limit {@code geometry.bins}. */
    public static void requireRoom(long bins) {
        Limit limit = Limit.of("geometry.bins", 10_000_000, "bins");
        if (bins > limit.value()) {
            throw limit.exceeded();
        }
    }

    /** Returns the same bins on a circle: a value is moved into their range by whole periods. */
    public Binning closed() {
        return new Binning(axis, edges, equidistant, true);
    }

    /** Replaces the bin that has the range of {@code sub} by the bins of that. */
    public Binning refined(Binning sub) {
        for (int bin = 0; bin < bins(); bin++) {
            if (spans(sub, bin)) {
                return divided(sub, bin, bin + 1);
            }
        }
        throw misfit(sub, "one bin");
    }

    /** Divides every bin as {@code sub} divides the first. The bins must be equidistant. */
    public Binning multiplied(Binning sub) {
        if (!equidistant) {
            throw new InputException(
                    "a multiplicative sub-binning needs equidistant main bins; give a range, not edges");
        }
        if (!spans(sub, 0)) {
            throw misfit(sub, "the first bin");
        }
        return divided(sub, 0, bins());
    }

    public Coordinate axis() {
        return axis;
    }

    public boolean isClosed() {
        return closed;
    }

    public int bins() {
        return edges.length - 1;
    }

    public double min() {
        return edges[0];
    }

    public double max() {
        return edges[bins()];
    }

    public double[] edges() {
        return edges.clone();
    }

    public double low(int bin) {
        return edges[bin];
    }

    public double high(int bin) {
        return edges[bin + 1];
    }

    public double center(int bin) {
        return (low(bin) + high(bin)) / 2;
    }

    public double width(int bin) {
        return high(bin) - low(bin);
    }

    public int bin(Vec3 point) {
        return bin(axis.of(point));
    }

    /** Returns the bin of a value. Beyond an end of open bins, that is the bin at the end. */
    public int bin(double value) {
        double v = closed ? wrapped(value) : value;
        return equidistant ? computed(v) : searched(v);
    }

    private int computed(double v) {
        int last = bins() - 1;
        long bits = Double.doubleToRawLongBits(v * binsPerUnit + offset);
        if ((bits & clearOfEdges) != 0) {
            return Math.min(Math.max((int) (bits >> 32), FIRST_BIN) - FIRST_BIN, last);
        }
        int bin = Math.max(0, Math.min((int) ((v - min()) * binsPerUnit), last));
        while (bin > 0 && v < low(bin)) {
            bin--;
        }
        while (bin < last && v >= high(bin)) {
            bin++;
        }
        return bin;
    }

    private int searched(double v) {
        int bin = 0;
        for (int left = bins(); left > 1; left -= left >> 1) {
            int middle = bin + (left >> 1);
            bin = v >= edges[middle] ? middle : bin;
        }
        return bin;
    }

    /** Tells whether a value is less than 0.001 beyond the ends. Closed bins hold every value. */
    public boolean isInside(double value) {
        return closed || (value > min() - INSIDE_MARGIN && value < max() + INSIDE_MARGIN);
    }

    /** Returns 1 if a direction leads from a point to higher bins, −1 if to lower ones, else 0. */
    public int nextDirection(Vec3 point, Vec3 direction) {
        return bins() == 1 ? 0 : axis.trend(point, direction);
    }

    /** Returns a bin and those on either side of it, each once. */
    public int[] around(int bin) {
        int bins = bins();
        if (closed) {
            return Arrays.copyOf(new int[] {Math.floorMod(bin - 1, bins), bin, (bin + 1) % bins}, Math.min(3, bins));
        }
        return IntStream.rangeClosed(Math.max(0, bin - 1), Math.min(bin + 1, bins - 1))
                .toArray();
    }

    private double wrapped(double value) {
        if (value >= min() && value < max()) {
            return value;
        }
        double rest = (value - min()) % (max() - min());
        return rest < 0 ? max() + rest : min() + rest;
    }

    private boolean spans(Binning sub, int bin) {
        double tolerance = SUB_RANGE_TOLERANCE * (max() - min());
        return sub.axis == axis
                && Math.abs(sub.min() - low(bin)) <= tolerance
                && Math.abs(sub.max() - high(bin)) <= tolerance;
    }

    private InputException misfit(Binning sub, String wanted) {
        return new InputException("the sub-binning covers " + sub.axis + " from " + Numbers.text(sub.min()) + " to "
                + Numbers.text(sub.max()) + ", but must cover exactly " + wanted + " of the main binning");
    }

    private Binning divided(Binning sub, int from, int to) {
        long total = bins() + (long) (to - from) * (sub.bins() - 1);
        requireRoom(total);
        double[] all = new double[(int) total + 1];
        int size = 0;
        for (int bin = 0; bin <= bins(); bin++) {
            all[size++] = edges[bin];
            for (int i = 1; bin >= from && bin < to && i < sub.bins(); i++) {
                all[size++] = sub.edges[i] + (edges[bin] - edges[from]);
            }
        }
        return new Binning(axis, all, false, closed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Binning that
                && axis == that.axis
                && equidistant == that.equidistant
                && closed == that.closed
                && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(axis, equidistant, closed, Arrays.hashCode(edges));
    }

    @Override
    public String toString() {
        return (equidistant ? "equidistant " : "arbitrary ") + (closed ? "closed " : "open ") + axis + " "
                + Arrays.stream(edges).mapToObj(Numbers::text).toList();
    }
}
