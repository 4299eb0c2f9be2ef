package org.detlab.api.readout;

import java.util.Arrays;
import org.detlab.api.Limit;

/**
 * The signals of one event, by rising daq id. Signal s has the points from {@code start(s)} up to {@code end(s)}: at
 * least one, in rising time. Immutable.
 */
public final class Signals {
    private final int[] daqIds;
    private final int[] starts;
    private final double[] times;
    private final double[] charges;

    private Signals(int[] daqIds, int[] starts, double[] times, double[] charges) {
        this.daqIds = daqIds;
        this.starts = starts;
        this.times = times;
        this.charges = charges;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the most points that a reader or a process may put into one event. */
    public static Limit limit() {
        return Limit.of("event.points", 2_000_000, "points in the signals of an event");
    }

    /** Returns the number of signals. */
    public int size() {
        return daqIds.length;
    }

    /** Returns the number of points in all signals. */
    public int points() {
        return times.length;
    }

    public int daqId(int signal) {
        return daqIds[signal];
    }

    public int start(int signal) {
        return starts[signal];
    }

    public int end(int signal) {
        return starts[signal + 1];
    }

    public double time(int point) {
        return times[point];
    }

    public double charge(int point) {
        return charges[point];
    }

    /** Returns the sum over the points of a signal. */
    public double totalCharge(int signal) {
        double sum = 0;
        for (int point = start(signal); point < end(signal); point++) {
            sum += charges[point];
        }
        return sum;
    }

    /** Collects charges in any order. Those with one daq id and one time add up. For one thread. */
    public static final class Builder {
        private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

        private int size;
        private int[] daqIds = new int[64];
        private double[] times = new double[64];
        private double[] charges = new double[64];
        // An open hash table of point + 1. Many electrons share few points, and only those are sorted.
        private int[] slots = new int[128];

        private Builder() {}

        public Builder add(int daqId, double time, double charge) {
            if (size == daqIds.length) {
                grow();
            }
            double key = time + 0.0; // -0 and 0 are one time.
            int slot = slotOf(daqId, key);
            if (slots[slot] == 0) {
                daqIds[size] = daqId;
                times[size] = key;
                slots[slot] = ++size;
            }
            charges[slots[slot] - 1] += charge;
            return this;
        }

        /** Returns the number of different points so far. */
        public int points() {
            return size;
        }

        public Signals build() {
            // A daq id and the number of a point fit one long, and longs sort without boxing.
            long[] order = new long[size];
            for (int point = 0; point < size; point++) {
                order[point] = ((long) daqIds[point] << 32) | point;
            }
            Arrays.sort(order);
            int[] ids = new int[size];
            int[] starts = new int[size + 1];
            double[] sortedTimes = new double[size];
            int count = 0;
            for (int i = 0; i < size; i++) {
                int point = (int) order[i];
                if (count == 0 || ids[count - 1] != daqIds[point]) {
                    ids[count++] = daqIds[point];
                }
                starts[count] = i + 1;
                sortedTimes[i] = times[point];
            }
            double[] sortedCharges = new double[size];
            for (int signal = 0; signal < count; signal++) {
                Arrays.sort(sortedTimes, starts[signal], starts[signal + 1]);
                for (int i = starts[signal]; i < starts[signal + 1]; i++) {
                    sortedCharges[i] = charges[slots[slotOf(ids[signal], sortedTimes[i])] - 1];
                }
            }
            return new Signals(Arrays.copyOf(ids, count), Arrays.copyOf(starts, count + 1), sortedTimes, sortedCharges);
        }

        private int slotOf(int daqId, double time) {
            long bits = Double.doubleToRawLongBits(time);
            int mask = slots.length - 1;
            long hash = ((bits ^ (bits >>> 32)) * GOLDEN_RATIO + daqId) * GOLDEN_RATIO;
            for (int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask)); ; slot = (slot + 1) & mask) {
                int point = slots[slot] - 1;
                if (point < 0 || (daqIds[point] == daqId && Double.doubleToRawLongBits(times[point]) == bits)) {
                    return slot;
                }
            }
        }

        private void grow() {
            daqIds = Arrays.copyOf(daqIds, 2 * size);
            times = Arrays.copyOf(times, 2 * size);
            charges = Arrays.copyOf(charges, 2 * size);
            slots = new int[4 * size];
            for (int point = 0; point < size; point++) {
                slots[slotOf(daqIds[point], times[point])] = point + 1;
            }
        }
    }
}
