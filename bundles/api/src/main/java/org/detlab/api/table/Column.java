package org.detlab.api.table;

import java.util.Arrays;

/**
 * The values of one column in one chunk. Its {@link Heading} says what they mean. The arrays are shared, never copied:
 * nobody changes them once they are in a column.
 */
public sealed interface Column {
    int size();

    /** Returns the given rows, in that order. */
    Column pick(int[] rows);

    /** Returns the rows from {@code from} up to, but without, {@code to}. */
    default Column slice(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        } else if (this instanceof Doubles doubles) {
            return new Doubles(Arrays.copyOfRange(doubles.values(), from, to));
        } else if (this instanceof Longs longs) {
            return new Longs(Arrays.copyOfRange(longs.values(), from, to));
        } else if (this instanceof Texts texts) {
            return new Texts(Arrays.copyOfRange(texts.values(), from, to));
        }
        var lists = (Lists) this;
        int[] starts = lists.starts();
        int[] shifted = new int[to - from + 1];
        Arrays.setAll(shifted, row -> starts[from + row] - starts[from]);
        return new Lists(shifted, lists.items().slice(starts[from], starts[to]));
    }

    /** Returns the same values with all whole numbers, also those in lists, as doubles. */
    default Column asDoubles(Scalar scalar) {
        if (this instanceof Lists lists) {
            return new Lists(lists.starts(), lists.items().asDoubles(scalar));
        }
        if (!(this instanceof Longs longs)) {
            return this;
        }
        boolean unsigned = scalar == Scalar.UINT64;
        double[] values = new double[size()];
        for (int i = 0; i < values.length; i++) {
            long value = longs.values()[i];
            values[i] = unsigned && value < 0 ? value + 0x1p64 : value;
        }
        return new Doubles(values);
    }

    /** Both floating types. */
    record Doubles(double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public Doubles pick(int[] rows) {
            double[] picked = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                picked[i] = values[rows[i]];
            }
            return new Doubles(picked);
        }
    }

    /** All integer types, and bools as 0 and 1. A {@code uint64} keeps its bits. */
    record Longs(long[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public Longs pick(int[] rows) {
            long[] picked = new long[rows.length];
            for (int i = 0; i < rows.length; i++) {
                picked[i] = values[rows[i]];
            }
            return new Longs(picked);
        }
    }

    /** Strings. */
    record Texts(String[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public Texts pick(int[] rows) {
            return new Texts(Arrays.stream(rows).mapToObj(row -> values[row]).toArray(String[]::new));
        }
    }

    /** Lists. Row i holds the items from {@code starts[i]} up to {@code starts[i + 1]}; {@code starts[0]} is 0. */
    record Lists(int[] starts, Column items) implements Column {
        @Override
        public int size() {
            return starts.length - 1;
        }

        public int length(int row) {
            return starts[row + 1] - starts[row];
        }

        @Override
        public Lists pick(int[] rows) {
            int[] pickedStarts = new int[rows.length + 1];
            for (int i = 0; i < rows.length; i++) {
                pickedStarts[i + 1] = pickedStarts[i] + length(rows[i]);
            }
            int[] pickedItems = new int[pickedStarts[rows.length]];
            for (int i = 0; i < rows.length; i++) {
                for (int k = 0; k < length(rows[i]); k++) {
                    pickedItems[pickedStarts[i] + k] = starts[rows[i]] + k;
                }
            }
            return new Lists(pickedStarts, items.pick(pickedItems));
        }
    }
}
