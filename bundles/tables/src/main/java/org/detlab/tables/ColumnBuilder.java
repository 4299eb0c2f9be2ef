package org.detlab.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one column of one chunk, from their text. */
final class ColumnBuilder {
    private final Need need;
    private final Scalar scalar;
    private final CellParser parser;
    private final @Nullable ColumnBuilder items;
    private double[] doubles;
    private long[] longs;
    private final List<String> texts = new ArrayList<>();
    private int size;

    /** Starts with room for {@code expected} cells. */
    ColumnBuilder(Need need, CellParser parser, int expected) {
        Heading heading = need.heading();
        this.need = need;
        this.scalar = heading.scalar();
        this.parser = parser;
        this.items = heading.depth() == 0
                ? null
                : new ColumnBuilder(
                        new Need(new Heading(heading.name(), scalar, heading.depth() - 1), true, need.gaps()),
                        parser,
                        expected);
        boolean floating = items == null && scalar.isFloating();
        this.doubles = new double[floating ? expected : 0];
        this.longs = new long[floating || (items == null && scalar == Scalar.STRING) ? 0 : expected];
    }

    void add(Records row, int cell) {
        if (items == null && scalar != Scalar.STRING) {
            addNumber(row.chars(), row.start(cell), row.end(cell));
        } else {
            add(Csv.unguard(row.text(cell)));
        }
    }

    void add(String text) {
        if (items != null) {
            JsonList.forEachItem(text, items::add);
            addLong(items.size);
        } else if (scalar == Scalar.STRING) {
            texts.add(text);
            size++;
        } else {
            addNumber(text.toCharArray(), 0, text.length());
        }
    }

    /** Adds the column and the place to the refusal of one of its cells. */
    static InputException explain(InputException refusal, Need need, Location place) {
        return refusal.faults().get(0).location() != null
                ? refusal
                : new InputException(
                        place, "column " + CellParser.shown(need.heading().name()) + ": " + refusal.getMessage());
    }

    private void addNumber(char[] chars, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && Records.isBlank(chars[from])) {
            from++;
        }
        while (from < to && Records.isBlank(chars[to - 1])) {
            to--;
        }
        if (!scalar.isFloating()) {
            addLong(parser.whole(chars, from, to, scalar));
            return;
        }
        double read = from == to && need.gaps() ? Double.NaN : parser.number(chars, from, to);
        double value = scalar == Scalar.FLOAT32 ? (double) (float) read : read;
        if (!need.gaps() && !Double.isFinite(value)) {
            throw CellParser.refusal(chars, from, to, "is not a finite number");
        }
        if (size == doubles.length) {
            doubles = Arrays.copyOf(doubles, 2 * size + 16);
        }
        doubles[size++] = value;
    }

    private void addLong(long value) {
        if (size == longs.length) {
            longs = Arrays.copyOf(longs, 2 * size + 16);
        }
        longs[size++] = value;
    }

    /** Returns the column. Nothing may be added afterwards. */
    Column build() {
        if (items != null) {
            int[] starts = new int[size + 1];
            Arrays.setAll(starts, row -> row == 0 ? 0 : (int) longs[row - 1]);
            return new Column.Lists(starts, items.build());
        }
        if (scalar == Scalar.STRING) {
            return new Column.Texts(texts.toArray(String[]::new));
        }
        return scalar.isFloating()
                ? new Column.Doubles(size == doubles.length ? doubles : Arrays.copyOf(doubles, size))
                : new Column.Longs(size == longs.length ? longs : Arrays.copyOf(longs, size));
    }
}
