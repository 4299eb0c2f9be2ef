package org.detlab.optics.bench;

import java.util.Arrays;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Photons;
import org.detlab.api.optics.Traces;

/** Photons as weighted lines: where each meets z = 0, and its slopes. Filled once, then only read. */
final class FocusedPhotons implements OpticalBench.Image {
    /** Slopes that differ by less are equal but for rounding. */
    private static final double PARALLEL = 1e-14;

    private final Limit limit = BenchService.spotLimit();
    private double[] x = {};
    private double[] y = {};
    private double[] u = {};
    private double[] v = {};
    private double[] weight = {};
    private int size;
    private double totalWeight;

    void add(Traces traces) {
        Photons photons = traces.last();
        makeRoom(photons.size());
        for (int i = 0; i < photons.size(); i++) {
            if (traces.isFocused(i)) {
                u[size] = photons.dx()[i] / photons.dz()[i];
                v[size] = photons.dy()[i] / photons.dz()[i];
                x[size] = photons.x()[i] - u[size] * photons.z()[i];
                y[size] = photons.y()[i] - v[size] * photons.z()[i];
                weight[size] = photons.weight()[i];
                totalWeight += weight[size++];
            }
        }
        if (size > limit.value()) {
            throw limit.exceeded();
        }
    }

    private void makeRoom(int more) {
        if (size + more > x.length) {
            int room = size + Math.max(more, size / 2);
            x = Arrays.copyOf(x, room);
            y = Arrays.copyOf(y, room);
            u = Arrays.copyOf(u, room);
            v = Arrays.copyOf(v, room);
            weight = Arrays.copyOf(weight, room);
        }
    }

    boolean isDark() {
        return !(totalWeight > 0);
    }

    // The squared size is a parabola in z, so its least value needs no search.
    @Override
    public double focus() {
        double spread = covariance(u, u) + covariance(v, v);
        if (!(spread > PARALLEL * PARALLEL)) {
            throw new InputException(
                    "the " + size + " focused photons are all parallel, so they have no focus; use more photons");
        }
        return -(covariance(x, u) + covariance(y, v)) / spread;
    }

    @Override
    public OpticalBench.Spot spot(double z) {
        double meanX = mean(x) + z * mean(u);
        double meanY = mean(y) + z * mean(v);
        double[] squares = new double[size];
        Arrays.setAll(squares, i -> square(x[i] + z * u[i] - meanX) + square(y[i] + z * v[i] - meanY));
        return new OpticalBench.Spot(z, meanX, meanY, Math.sqrt(mean(squares)), 2 * Math.sqrt(median(squares)), size);
    }

    private static double square(double value) {
        return value * value;
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weight[i] * values[i];
        }
        return sum / totalWeight;
    }

    private double covariance(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weight[i] * (a[i] - meanA) * (b[i] - meanB);
        }
        return sum / totalWeight;
    }

    /** Returns the least value that, with all below it, holds half the weight. */
    private double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            double held = 0;
            for (int i = 0; i < size; i++) {
                held += values[i] <= sorted[middle] ? weight[i] : 0;
            }
            if (held >= totalWeight / 2) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return sorted[low];
    }
}
