package org.detlab.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.detlab.api.geometry.ArrayOptions;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Division;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Surface;
import org.jspecify.annotations.Nullable;

/** Chooses the two binnings of a surface array from the places of its modules. */
final class GridAxes {
    /** Is added to a reference point's values before it is binned, since symmetry puts some exactly on an edge. */
    static final double NUDGE = 1e-10;

    private static final double SAME_LENGTH = 0.001;
    private static final double SAME_PHI = Math.toRadians(1);
    private static final double TURN = 2 * Math.PI;

    private final List<Surface> modules;
    private final Body body;
    private final ArrayOptions options;
    private final double[] values0;
    private final double[] values1;

    /** The values are those of the modules' reference points on the two grid axes. */
    GridAxes(List<Surface> modules, Body body, ArrayOptions options, double[] values0, double[] values1) {
        this.modules = modules;
        this.body = body;
        this.options = options;
        this.values0 = values0;
        this.values1 = values1;
    }

    Binning first() {
        return binning(body.axis0(), values0, options.layer().bins0());
    }

    Binning second(Binning first) {
        Division division = options.layer().bins1();
        if (body.shape() == Layer.Shape.DISC
                && first.bins() > 1
                && options.layer().phiOptimized()
                && division.way() != Division.Way.NUMBER) {
            division = Division.of(sparsestRing(first));
        }
        return binning(body.axis1(), values1, division);
    }

    private int sparsestRing(Binning rings) {
        Map<Integer, Keys> keys = new HashMap<>();
        for (int i = 0; i < values0.length; i++) {
            keys.computeIfAbsent(rings.bin(values0[i] + NUDGE), ring -> new Keys(Coordinate.PHI, values1))
                    .offer(i);
        }
        return keys.values().stream()
                .mapToInt(ring -> ring.members.size())
                .min()
                .orElseThrow();
    }

    private Binning binning(Coordinate axis, double[] values, Division division) {
        return switch (division.way()) {
            case NUMBER -> equal(axis, values, division.bins());
            case AUTO -> equal(axis, values, keys(axis, values).members.size());
            case VARIABLE ->
                between(
                        axis,
                        keys(axis, values).sorted.stream()
                                .mapToDouble(key -> key)
                                .toArray());
        };
    }

    private Binning equal(Coordinate axis, double[] values, int bins) {
        if (axis != Coordinate.PHI) {
            return Binning.equidistant(
                    axis,
                    bins,
                    body.bare().range(axis).min(),
                    body.bare().range(axis).max());
        }
        double last = options.layer().phiOptimized()
                ? Arrays.stream(values).max().orElseThrow() + Math.PI / Math.max(1, bins)
                : Math.PI;
        return Binning.equidistant(axis, bins, last - TURN, last).closed();
    }

    private Binning between(Coordinate axis, double[] keys) {
        int bins = keys.length;
        double[] edges = new double[bins + 1];
        for (int i = 1; i < bins; i++) {
            edges[i] = (keys[i - 1] + keys[i]) / 2;
        }
        if (axis == Coordinate.PHI) {
            edges[0] = (keys[bins - 1] - TURN + keys[0]) / 2;
            edges[bins] = edges[0] + TURN;
            return Binning.arbitrary(axis, edges).closed();
        }
        // A module's reference point need not lie on it, so the keys can reach beyond the extent.
        Extent.Range range = body.bare().range(axis);
        edges[0] = bins > 1 && range.min() >= edges[1] ? keys[0] : range.min();
        edges[bins] = bins > 1 && range.max() <= edges[bins - 1] ? keys[bins - 1] : range.max();
        return Binning.arbitrary(axis, edges);
    }

    private Keys keys(Coordinate axis, double[] values) {
        var keys = new Keys(axis, values);
        IntStream.range(0, values.length).forEach(keys::offer);
        return keys;
    }

    /** The modules that are equivalent to no earlier one of them. */
    private final class Keys {
        private final Coordinate axis;
        private final double[] values;
        private final List<Surface> members = new ArrayList<>();
        private final NavigableSet<Double> sorted = new TreeSet<>();
        /** The key that matched last, which the next module often matches too. */
        private double lastKey = Double.NaN;

        Keys(Coordinate axis, double[] values) {
            this.axis = axis;
            this.values = values;
        }

        void offer(int module) {
            if (!hasEquivalent(module)) {
                sorted.add(values[module]);
                members.add(modules.get(module));
            }
        }

        private boolean hasEquivalent(int module) {
            ArrayOptions.Equivalence own = options.equivalence();
            if (own != null) {
                return members.stream().anyMatch(key -> own.test(axis, key, modules.get(module)));
            }
            double value = values[module];
            return isNear(value - lastKey)
                    || (!sorted.isEmpty()
                            && (matches(value, sorted.floor(value))
                                    || matches(value, sorted.ceiling(value))
                                    || matches(value, sorted.first())
                                    || matches(value, sorted.last())));
        }

        private boolean matches(double value, @Nullable Double key) {
            if (key == null || !isNear(value - key)) {
                return false;
            }
            lastKey = key;
            return true;
        }

        private boolean isNear(double difference) {
            return axis == Coordinate.PHI
                    ? Math.abs(Coordinate.wrap(difference)) < SAME_PHI
                    : Math.abs(difference) < SAME_LENGTH;
        }
    }
}
