package org.detlab.tables;

import java.util.HexFormat;
import java.util.StringJoiner;
import org.detlab.api.Numbers;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;

/** The ways to write a value. A list is always JSON without blanks. */
enum Cells {
    EXACT,
    ROUNDED,
    JSON;

    private static final int DIGITS = 6;

    String text(Scalar scalar, Column column, int row) {
        if (column instanceof Column.Doubles doubles) {
            return number(doubles.values()[row], scalar);
        }
        if (column instanceof Column.Longs longs) {
            long value = longs.values()[row];
            return scalar == Scalar.BOOL
                    ? String.valueOf(value != 0)
                    : scalar == Scalar.UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
        }
        if (column instanceof Column.Texts texts) {
            String value = texts.values()[row];
            return this == JSON ? Json.quote(value) : this == ROUNDED ? oneLine(value) : value;
        }
        var lists = (Column.Lists) column;
        Cells inner = lists.items() instanceof Column.Texts ? JSON : this;
        var list = new StringJoiner(",", "[", "]");
        for (int item = lists.starts()[row]; item < lists.starts()[row + 1]; item++) {
            list.add(inner.text(scalar, lists.items(), item));
        }
        return list.toString();
    }

    String text(Chunk chunk, int column, int row) {
        return text(chunk.headings().get(column).scalar(), chunk.columns().get(column), row);
    }

    private String number(double value, Scalar scalar) {
        if (this == JSON && !Double.isFinite(value)) {
            return "null";
        }
        if (this == ROUNDED) {
            // Zeros in place of the last digits of a count or a time stamp would look exact.
            return Math.abs(value) >= 1e6 && Math.abs(value) < 1e15
                    ? Numbers.text(Math.rint(value))
                    : Numbers.text(value, DIGITS);
        }
        return scalar == Scalar.FLOAT32 ? Numbers.floatText((float) value) : Numbers.text(value);
    }

    /** Spells out control characters, which would break a line or steer the terminal. */
    static String oneLine(String text) {
        var line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append("\\t");
                default -> {
                    if (Character.isISOControl(c)) {
                        line.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        line.append(c);
                    }
                }
            }
        }
        return line.toString();
    }
}
