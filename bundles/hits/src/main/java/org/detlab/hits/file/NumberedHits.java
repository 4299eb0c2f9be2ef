package org.detlab.hits.file;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.Hits;

/** Hits without times by their numbers, in the order in which those first come. A map of objects takes thrice the memory. */
final class NumberedHits {
    private static final int WIDTH = 4;

    private long[] numbers = new long[16];
    private double[] values = new double[WIDTH * 16];

    // An open hash table of place + 1.
    private int[] slots = new int[32];
    private int size;

    int size() {
        return size;
    }

    /** Adds a hit, or joins it with the one that has its number. */
    void merge(long number, Hit hit, BinaryOperator<Hit> join) {
        if (size == numbers.length) {
            grow();
        }
        int slot = slotOf(number);
        if (slots[slot] == 0) {
            numbers[size] = number;
            set(size, hit);
            slots[slot] = ++size;
        } else {
            set(slots[slot] - 1, join.apply(get(slots[slot] - 1), hit));
        }
    }

    Hits toHits() {
        Hits.Builder hits = Hits.builder(size);
        for (int place = 0; place < size; place++) {
            hits.add(get(place));
        }
        return hits.build();
    }

    private Hit get(int place) {
        int at = WIDTH * place;
        return Hit.of(values[at], values[at + 1], values[at + 2], values[at + 3]);
    }

    private void set(int place, Hit hit) {
        int at = WIDTH * place;
        values[at] = hit.x();
        values[at + 1] = hit.y();
        values[at + 2] = hit.z();
        values[at + 3] = hit.energy();
    }

    private int slotOf(long number) {
        int mask = slots.length - 1;
        int slot = (int) ((number * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && numbers[slots[slot] - 1] != number) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        numbers = Arrays.copyOf(numbers, 2 * size);
        values = Arrays.copyOf(values, 2 * WIDTH * size);
        slots = new int[4 * size];
        for (int place = 0; place < size; place++) {
            slots[slotOf(numbers[place])] = place + 1;
        }
    }
}
