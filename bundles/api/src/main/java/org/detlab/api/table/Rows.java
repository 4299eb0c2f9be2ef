package org.detlab.api.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.detlab.api.space.Vec3;

/** Builds a chunk of single values cell by cell, row after row: {@code rows.whole(id).vector(mean).text(type)}. */
public final class Rows {
    private final List<Heading> headings;
    private final int width;
    private long[] numbers = new long[64];
    private final List<String> texts = new ArrayList<>();
    private int cells;
    private int column;

    public Rows(List<Heading> headings) {
        this.headings = List.copyOf(headings);
        this.width = headings.size();
    }

    public Rows(Heading... headings) {
        this(List.of(headings));
    }

    public Rows number(double value) {
        return add(nextScalar().isFloating(), Double.doubleToRawLongBits(value));
    }

    /** Adds three cells. */
    public Rows vector(Vec3 value) {
        return number(value.x()).number(value.y()).number(value.z());
    }

    public Rows whole(long value) {
        return nextScalar().isFloating() ? number((double) value) : add(nextScalar() != Scalar.STRING, value);
    }

    public Rows flag(boolean value) {
        return add(nextScalar() == Scalar.BOOL, value ? 1 : 0);
    }

    public Rows text(String value) {
        add(nextScalar() == Scalar.STRING, texts.size());
        texts.add(value);
        return this;
    }

    /** Returns the number of whole rows so far. */
    public int size() {
        return cells / width;
    }

    public Chunk toChunk() {
        if (column != 0) {
            throw new IllegalStateException("the last row lacks " + headings.get(column));
        }
        var columns = new Column[width];
        for (int i = 0; i < width; i++) {
            columns[i] = column(i);
        }
        return new Chunk(headings, List.of(columns));
    }

    public Table toTable() {
        return Table.of(toChunk());
    }

    private Scalar nextScalar() {
        return headings.get(column).scalar();
    }

    private Rows add(boolean fits, long bits) {
        if (!fits) {
            throw new IllegalStateException("a value of the wrong type for " + headings.get(column));
        }
        if (cells == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * cells);
        }
        numbers[cells++] = bits;
        column = column + 1 == width ? 0 : column + 1;
        return this;
    }

    private Column column(int index) {
        Scalar scalar = headings.get(index).scalar();
        if (scalar == Scalar.STRING) {
            String[] values = new String[size()];
            for (int row = 0; row < values.length; row++) {
                values[row] = texts.get((int) numbers[row * width + index]);
            }
            return new Column.Texts(values);
        }
        if (scalar.isFloating()) {
            double[] values = new double[size()];
            for (int row = 0; row < values.length; row++) {
                values[row] = Double.longBitsToDouble(numbers[row * width + index]);
            }
            return new Column.Doubles(values);
        }
        long[] values = new long[size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = numbers[row * width + index];
        }
        return new Column.Longs(values);
    }
}
