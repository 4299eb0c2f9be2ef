package org.detlab.mesh;

import java.util.Arrays;

/** Numbers triples of indices from 0, in the order in which they are added. A hash table of primitives. */
final class CellIndex {
    static final int ABSENT = -1;

    /** The places in the block around a cell. They are counted with k fastest, so the cell itself is in the middle. */
    static final int BLOCK = 27;

    private static final int FEWEST_CELLS = 16;

    // The leading bits of these multiples spread rows, sheets and blocks of cells evenly.
    private static final long PER_I = 0xD1B54A32D192ED03L;
    private static final long PER_J = 0xABC98388FB8FAC03L;
    private static final long PER_K = 0x8CB92BA72F3D8DD7L;

    private int[] indices = {};
    private int[] slots = {};
    private int slotShift;

    // Most neighbours are empty, which these bits tell without a search. A row along k has consecutive bits of one
    // word.
    private long[] marks = {};
    private int markShift;
    private int size;
    private int latest = ABSENT;

    CellIndex() {
        resize(FEWEST_CELLS);
    }

    int size() {
        return size;
    }

    int index(int cell, int axis) {
        return indices[3 * cell + axis];
    }

    /** Makes room for about so many cells in all. */
    void expect(int cells) {
        if (3L * cells > indices.length) {
            resize(cells);
        }
    }

    int find(int i, int j, int k) {
        return slots[slotOf(i, j, k)] - 1;
    }

    /** Returns a bit for each place after the middle of a cell's block that may be occupied. The others are empty. */
    int maybeAfter(int i, int j, int k) {
        long row = i * PER_I + j * PER_J;
        return ((marksAround(row, k) & 4) << 12) | (marksAround(row + PER_J, k) << 15) | (layer(row + PER_I, k) << 18);
    }

    /** Like {@link #maybeAfter}, for the places before the middle. */
    int maybeBefore(int i, int j, int k) {
        long row = i * PER_I + j * PER_J;
        return layer(row - PER_I, k) | (marksAround(row - PER_J, k) << 9) | ((marksAround(row, k) & 1) << 12);
    }

    private int layer(long row, int k) {
        return marksAround(row - PER_J, k) | (marksAround(row, k) << 3) | (marksAround(row + PER_J, k) << 6);
    }

    /** Returns the three bits of k - 1, k and k + 1 in a row. */
    private int marksAround(long row, int k) {
        return (int) Long.rotateRight(marks[(int) (row >>> markShift)], bitOf(row, k - 1)) & 7;
    }

    private static int bitOf(long row, int k) {
        return (int) (row >>> 32) + k;
    }

    /** Returns the number of a triple, which is the next free one if it is new. */
    int add(int i, int j, int k) {
        // The hits of a track mostly stay in the cell of the one before.
        if (latest == ABSENT || !holds(latest, i, j, k)) {
            int slot = slotOf(i, j, k);
            latest = slots[slot] == 0 ? append(i, j, k, slot) : slots[slot] - 1;
        }
        return latest;
    }

    private int append(int i, int j, int k, int slot) {
        indices[3 * size] = i;
        indices[3 * size + 1] = j;
        indices[3 * size + 2] = k;
        enter(size++, slot, i, j, k);
        if (3 * size == indices.length) {
            resize(2 * size);
        }
        return size - 1;
    }

    private void resize(int room) {
        indices = Arrays.copyOf(indices, 3 * room);
        slots = new int[4 * Integer.highestOneBit(room)];
        slotShift = Long.numberOfLeadingZeros(slots.length - 1);
        marks = new long[Integer.highestOneBit(room)];
        markShift = Long.numberOfLeadingZeros(marks.length - 1);
        for (int cell = 0; cell < size; cell++) {
            int i = index(cell, 0);
            int j = index(cell, 1);
            int k = index(cell, 2);
            enter(cell, slotOf(i, j, k), i, j, k);
        }
    }

    private void enter(int cell, int slot, int i, int j, int k) {
        slots[slot] = cell + 1;
        long row = i * PER_I + j * PER_J;
        marks[(int) (row >>> markShift)] |= 1L << bitOf(row, k);
    }

    /** Returns the slot that holds the triple's number plus 1, or else the free slot where it belongs. */
    private int slotOf(int i, int j, int k) {
        int slot = (int) ((i * PER_I + j * PER_J + k * PER_K) >>> slotShift);
        while (slots[slot] != 0 && !holds(slots[slot] - 1, i, j, k)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int cell, int i, int j, int k) {
        return ((index(cell, 0) ^ i) | (index(cell, 1) ^ j) | (index(cell, 2) ^ k)) == 0;
    }
}
