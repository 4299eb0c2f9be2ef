package org.detlab.root.write;

import java.util.Arrays;
import org.detlab.api.InputException;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.root.layout.NumberTypes;
import org.detlab.root.record.Format;

/** How the entries of one branch become bytes. */
record Encoding(Heading heading, Form form) {
    private static final int VECTOR_HEAD_VERSION = 9;

    /** The kinds of branch that detlab writes. */
    enum Form {
        SINGLE,
        /** The lengths of the lists of a column. */
        COUNTER,
        COUNTED,
        VECTOR
    }

    /**
     * The bytes of some entries.
     *
     * @param starts of each entry in the data; empty if all are of one size
     * @param largest the highest count of a counter, or the size of the longest string
     */
    record Entries(byte[] data, int count, int[] starts, int largest) {}

    boolean variesInSize() {
        return form != Form.COUNTER && (heading.depth() > 0 || heading.scalar() == Scalar.STRING);
    }

    String vectorClass() {
        String name = heading.scalar() == Scalar.STRING
                ? "string"
                : NumberTypes.of(heading.scalar()).names().get(0);
        for (int level = 0; level < heading.depth(); level++) {
            name = "vector<" + name + (level == 0 ? ">" : " >");
        }
        return name;
    }

    /** Returns the bytes of a column's values, without what stands between them. */
    long leastSize(Column column) {
        if (form != Form.COUNTER && column instanceof Column.Lists lists) {
            return leastSize(lists.items());
        }
        return column instanceof Column.Texts texts
                ? Arrays.stream(texts.values())
                        .mapToLong(text -> 1L + text.length())
                        .sum()
                : (long) column.size() * Format.width(heading.scalar());
    }

    Entries encode(Column column) {
        int count = column.size();
        if (form == Form.COUNTER) {
            var lists = (Column.Lists) column;
            Output out = new Output(4 * count);
            int largest = 0;
            for (int row = 0; row < count; row++) {
                out.i32(lists.length(row));
                largest = Math.max(largest, lists.length(row));
            }
            return new Entries(out.toArray(), count, new int[0], largest);
        }
        check(column, heading.depth());
        Output out = new Output((int) Math.min(1 << 28, leastSize(column)));
        if (!variesInSize()) {
            out.values(column, 0, count, heading.scalar());
            return new Entries(out.toArray(), count, new int[0], 0);
        }
        int[] starts = new int[count];
        if (form == Form.COUNTED && column instanceof Column.Lists lists) {
            int width = Format.width(heading.scalar());
            out.values(lists.items(), 0, lists.starts()[count], heading.scalar());
            Arrays.setAll(starts, row -> width * lists.starts()[row]);
            return new Entries(out.toArray(), count, starts, 0);
        }
        int largest = 0;
        for (int row = 0; row < count; row++) {
            starts[row] = out.size();
            encodeEntry(column, row, out);
            largest = Math.max(largest, out.size() - starts[row]);
        }
        return new Entries(out.toArray(), count, starts, largest);
    }

    private void encodeEntry(Column column, int row, Output out) {
        if (form == Form.VECTOR) {
            int start = out.startCount();
            encodeItems(column, row, row + 1, out.u16(VECTOR_HEAD_VERSION));
            out.endCount(start);
        } else {
            encodeItems(column, row, row + 1, out);
        }
    }

    private void encodeItems(Column column, int from, int to, Output out) {
        if (column instanceof Column.Lists lists) {
            for (int row = from; row < to; row++) {
                encodeItems(lists.items(), lists.starts()[row], lists.starts()[row + 1], out.i32(lists.length(row)));
            }
        } else {
            out.values(column, from, to, heading.scalar());
        }
    }

    /** Checks that a column is what its heading says. */
    private void check(Column column, int depth) {
        Scalar scalar = heading.scalar();
        if (depth > 0 && column instanceof Column.Lists lists) {
            check(lists.items(), depth - 1);
            return;
        }
        Class<?> expected = scalar == Scalar.STRING
                ? Column.Texts.class
                : scalar.isFloating() ? Column.Doubles.class : Column.Longs.class;
        if (depth > 0 || !expected.isInstance(column)) {
            throw new IllegalArgumentException(
                    "the column " + heading.name() + " is not of the type " + heading.type());
        }
        if (column instanceof Column.Longs longs && Format.width(scalar) < Long.BYTES) {
            int bits = scalar == Scalar.BOOL ? 1 : Byte.SIZE * Format.width(scalar);
            boolean signed = scalar == Scalar.INT8 || scalar == Scalar.INT16 || scalar == Scalar.INT32;
            long lowest = signed ? -(1L << (bits - 1)) : 0;
            for (long value : longs.values()) {
                if ((value - lowest) >>> bits != 0) {
                    throw new InputException("the value " + value + " of the column \"" + heading.name()
                            + "\" does not fit its type " + scalar);
                }
            }
        }
    }
}
