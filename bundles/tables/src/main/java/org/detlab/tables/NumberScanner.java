package org.detlab.tables;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/** Recognises one number in any common spelling, and tells how it was written. For one thread. */
final class NumberScanner {
    private static final int LONGEST_WORD = 24;
    private static final Set<String> UNDEFINED = Set.of("na", "n/a", "#n/a", "#nv", "null");
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final char MINUS_SIGN = '−';

    private double value;
    private char mark;
    private boolean mayBeGrouped;
    private boolean digitsOnly;
    private char[] plain = new char[32];

    boolean scan(String text) {
        return scan(text.toCharArray(), 0, text.length());
    }

    boolean scan(char[] chars, int from, int to) {
        mark = 0;
        mayBeGrouped = false;
        digitsOnly = false;
        boolean negative = from < to && isMinus(chars[from]);
        int first = negative || (from < to && chars[from] == '+') ? from + 1 : from;
        long mantissa = 0;
        int markAt = -1;
        int i = first;
        for (; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
            } else if ((c == '.' || c == ',') && markAt < 0) {
                markAt = i;
            } else {
                break;
            }
        }
        int digits = i - first - (markAt < 0 ? 0 : 1);
        if (digits == 0 || (i < to && !isExponent(chars, i, to))) {
            return to - from <= LONGEST_WORD && scanWord(new String(chars, from, to - from));
        }
        int decimals = markAt < 0 ? 0 : i - markAt - 1;
        mark = markAt < 0 ? 0 : chars[markAt];
        digitsOnly = markAt < 0 && i == to;
        mayBeGrouped = decimals == 3 && i == to && digits > 3 && digits <= 6 && chars[first] != '0';
        if (i == to && digits < TENS.length) {
            // Both numbers are exact, so their quotient is rounded correctly.
            value = (negative ? -1.0 : 1.0) * mantissa / TENS[decimals];
        } else {
            value = JavaDoubleParser.parseDouble(respell(chars, from, to), 0, to - from);
        }
        return true;
    }

    double value() {
        return value;
    }

    /** Returns the decimal mark, or 0 if there was none. */
    char mark() {
        return mark;
    }

    /** Tells whether the mark could also separate thousands, as in 1,234. */
    boolean mayBeGrouped() {
        return mayBeGrouped;
    }

    boolean isDigitsOnly() {
        return digitsOnly;
    }

    /** Returns the exact value of a finite number that was scanned. */
    BigDecimal exact(char[] chars, int from, int to) {
        return new BigDecimal(respell(chars, from, to), 0, to - from);
    }

    private char[] respell(char[] chars, int from, int to) {
        if (plain.length < to - from) {
            plain = new char[to - from];
        }
        for (int i = from; i < to; i++) {
            char c = chars[i];
            plain[i - from] = c == ',' ? '.' : c == MINUS_SIGN ? '-' : c > '9' ? 'e' : c;
        }
        return plain;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == MINUS_SIGN;
    }

    private static boolean isExponent(char[] chars, int from, int to) {
        if ("eEdD".indexOf(chars[from]) < 0) {
            return false;
        }
        int first = from + 1 < to && (chars[from + 1] == '+' || isMinus(chars[from + 1])) ? from + 2 : from + 1;
        for (int i = first; i < to; i++) {
            if (chars[i] < '0' || chars[i] > '9') {
                return false;
            }
        }
        return first < to;
    }

    private boolean scanWord(String written) {
        String word = written.toLowerCase(Locale.ROOT);
        boolean negative = !word.isEmpty() && isMinus(word.charAt(0));
        String rest = negative || word.startsWith("+") ? word.substring(1) : word;
        // Old C libraries write 1.#INF00 and 1.#IND00.
        while (rest.startsWith("1.#") && rest.endsWith("0")) {
            rest = rest.substring(0, rest.length() - 1);
        }
        switch (rest.startsWith("nan(") && rest.endsWith(")") ? "nan" : rest) {
            case "inf", "infinity", "∞", "1.#inf" ->
                value = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            case "nan", "1.#ind", "1.#qnan" -> value = Double.NaN;
            default -> {
                value = Double.NaN;
                return UNDEFINED.contains(word);
            }
        }
        return true;
    }
}
