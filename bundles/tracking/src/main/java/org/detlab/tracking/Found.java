package org.detlab.tracking;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.detlab.api.Limit;
import org.detlab.api.space.Vec3;

/** The crossings of one track. */
final class Found {
    private static final int FIRST_ROOM = 8;
    private static final int FEW = 64;

    private final Limit most;
    private int[] surfaces = new int[FIRST_ROOM];
    private double[] paths = new double[FIRST_ROOM];
    private double[] states = new double[6 * FIRST_ROOM];
    private int[] order = new int[FIRST_ROOM];
    private int size;

    Found(Limit most) {
        this.most = most;
    }

    void clear() {
        size = 0;
    }

    void add(int surface, double path, double[] state) {
        if (size >= most.value()) {
            throw most.exceeded();
        }
        if (size == paths.length) {
            surfaces = Arrays.copyOf(surfaces, 2 * size);
            paths = Arrays.copyOf(paths, 2 * size);
            states = Arrays.copyOf(states, 12 * size);
            order = new int[2 * size];
        }
        System.arraycopy(state, 0, states, 6 * size, 6);
        surfaces[size] = surface;
        paths[size++] = path;
    }

    /** Orders the crossings by path and then by the surface's number, and returns how many there are. */
    int sort() {
        if (size > FEW) {
            List<Integer> sorted =
                    IntStream.range(0, size).boxed().sorted(this::compare).toList();
            IntStream.range(0, size).forEach(place -> order[place] = sorted.get(place));
            return size;
        }
        for (int i = 0; i < size; i++) {
            int place = i;
            for (; place > 0 && compare(order[place - 1], i) > 0; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
        }
        return size;
    }

    int surface(int index) {
        return surfaces[slot(index)];
    }

    double path(int index) {
        return paths[slot(index)];
    }

    Vec3 position(int index) {
        return vector(6 * slot(index));
    }

    Vec3 direction(int index) {
        return vector(6 * slot(index) + 3);
    }

    private int compare(int a, int b) {
        return paths[a] == paths[b] ? surfaces[a] - surfaces[b] : Double.compare(paths[a], paths[b]);
    }

    private int slot(int index) {
        return order[Objects.checkIndex(index, size)];
    }

    private Vec3 vector(int first) {
        return new Vec3(states[first], states[first + 1], states[first + 2]);
    }
}
