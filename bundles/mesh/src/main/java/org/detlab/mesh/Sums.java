package org.detlab.mesh;

import java.util.Arrays;
import org.detlab.api.space.Vec3;

/** For each cell or group: the number of its hits, their energy, and the sums of energy times x, y and z. */
final class Sums {
    private static final int WIDTH = 5;

    private double[] sums;

    Sums(int items) {
        sums = new double[WIDTH * items];
    }

    /** Makes room for so many items in all. */
    void expect(int items) {
        if (WIDTH * items > sums.length) {
            sums = Arrays.copyOf(sums, Math.max(WIDTH * items, 2 * sums.length));
        }
    }

    void add(int item, int hits, double energy, double x, double y, double z) {
        int at = WIDTH * item;

        sums[at] += hits;
        if (energy > 0) {
            sums[at + 1] += energy;
            sums[at + 2] += energy * x;
            sums[at + 3] += energy * y;
            sums[at + 4] += energy * z;
        }
    }

    void add(int item, int hits, double energy, Vec3 place) {
        add(item, hits, energy, place.x(), place.y(), place.z());
    }

    int hits(int item) {
        return (int) sums[WIDTH * item];
    }

    double energy(int item) {
        return sums[WIDTH * item + 1];
    }

    /** Returns the energy-weighted position, which is NaN without energy. */
    Vec3 mean(int item) {
        int at = WIDTH * item;
        return new Vec3(sums[at + 2] / energy(item), sums[at + 3] / energy(item), sums[at + 4] / energy(item));
    }
}
