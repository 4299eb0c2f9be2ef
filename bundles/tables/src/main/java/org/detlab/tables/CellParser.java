package org.detlab.tables;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.detlab.api.InputException;
import org.detlab.api.table.Scalar;
import org.jspecify.annotations.Nullable;

/** Turns the text of a cell into a value. Its refusals name the text; the caller adds the place. For one thread. */
final class CellParser {

    private static final double EXACT_IN_DOUBLE = 0x1p53;
    /** From here on a spreadsheet saves a whole number with an exponent and only its first digits. */
    private static final double ROUNDED_BY_SPREADSHEETS = 1e11;

    private static final int LONGEST_WHOLE = 100;
    private static final int LONGEST_SHOWN = 60;

    private final NumberScanner scanner = new NumberScanner();
    private final @Nullable DecimalMarks marks;
    private char knownDecimal;

    /** Without {@code marks}, the cells come from no file and a point is always a decimal point. */
    CellParser(@Nullable DecimalMarks marks) {
        this.marks = marks;
    }

    double number(char[] chars, int from, int to) {
        if (!scanner.scan(chars, from, to)) {
            boolean grouped = DecimalMarks.thousandsSeparator(chars, from, to) != 0;
            throw refusal(
                    chars, from, to, "is not a number" + (grouped ? "; write it without a thousands separator" : ""));
        }
        if (scanner.mayBeGrouped() && scanner.mark() != knownDecimal) {
            if (marks != null) {
                marks.requireDecimal(scanner.mark(), new String(chars, from, to - from));
            } else if (scanner.mark() == ',') {
                throw refusal(chars, from, to, "is ambiguous: the comma may be a decimal comma or separate thousands");
            }
            knownDecimal = scanner.mark();
        }
        return scanner.value();
    }

    long whole(char[] chars, int from, int to, Scalar type) {
        if (type == Scalar.BOOL) {
            return flag(chars, from, to);
        }
        double value = number(chars, from, to);
        int bits =
                switch (type) {
                    case INT8, UINT8 -> 8;
                    case INT16, UINT16 -> 16;
                    case INT32, UINT32 -> 32;
                    default -> 64;
                };
        boolean unsigned =
                type == Scalar.UINT8 || type == Scalar.UINT16 || type == Scalar.UINT32 || type == Scalar.UINT64;
        long whole = (long) value;
        int length = 64 - Long.numberOfLeadingZeros(whole < 0 ? ~whole : whole);
        if (!scanner.isDigitsOnly() || Math.abs(value) >= EXACT_IN_DOUBLE) {
            BigInteger exact = exactWhole(chars, from, to, value);
            whole = exact.longValue();
            length = exact.bitLength();
        }
        if (unsigned ? value < 0 || length > bits : length >= bits) {
            throw refusal(chars, from, to, "is outside the range of " + type);
        }
        return whole;
    }

    private BigInteger exactWhole(char[] chars, int from, int to, double value) {
        if (!Double.isFinite(value) || value != Math.rint(value) || to - from > LONGEST_WHOLE) {
            throw refusal(chars, from, to, "is not a whole number");
        }
        if (value == 0) {
            return BigInteger.ZERO;
        }
        BigDecimal exact = scanner.exact(chars, from, to);
        if (exact.stripTrailingZeros().scale() > 0) {
            throw refusal(chars, from, to, "is not a whole number");
        }
        if (!scanner.isDigitsOnly()
                && Math.abs(value) >= (exact.scale() < 0 ? ROUNDED_BY_SPREADSHEETS : EXACT_IN_DOUBLE)) {
            throw refusal(chars, from, to, "may have lost digits; write this whole number in full");
        }
        return exact.toBigInteger();
    }

    private static long flag(char[] chars, int from, int to) {
        return switch (new String(chars, from, to - from).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> 1;
            case "false", "no", "0" -> 0;
            default -> throw refusal(chars, from, to, "is neither true nor false");
        };
    }

    static InputException refusal(char[] chars, int from, int to, String fault) {
        return new InputException(
                (from == to ? "an empty cell" : shown(new String(chars, from, to - from))) + " " + fault);
    }

    /** Quotes a user's text for a message of one line. */
    static String shown(String text) {
        return "\"" + Cells.oneLine(text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text)
                + "\"";
    }
}
