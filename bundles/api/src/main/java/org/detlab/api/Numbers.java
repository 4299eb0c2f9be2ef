package org.detlab.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final double LARGEST_PLAIN_WHOLE = 1e15;

    private Numbers() {}

    /** Returns digits that read back as the same double: {@code 3}, {@code 0.25}, {@code 1.5e-7}, {@code nan}. */
    public static String text(double value) {
        return hasOwnSpelling(value) ? ownSpelling(value) : respelt(value, Double.toString(value));
    }

    /** Returns digits that read back as the same float. */
    public static String floatText(float value) {
        return hasOwnSpelling(value) ? ownSpelling(value) : respelt(value, Float.toString(value));
    }

    /** Returns the value rounded to so many significant digits, without trailing zeros. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return ownSpelling(value);
        }
        return text(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    private static String respelt(double value, String javaText) {
        if (javaText.indexOf('E') < 0) {
            return javaText;
        }
        if (Math.abs(value) >= 1e-4 && Math.abs(value) < LARGEST_PLAIN_WHOLE) {
            return new BigDecimal(javaText).stripTrailingZeros().toPlainString();
        }
        return javaText.replace(".0E", "e").replace('E', 'e');
    }

    private static boolean hasOwnSpelling(double value) {
        return !Double.isFinite(value) || (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_WHOLE);
    }

    private static String ownSpelling(double value) {
        if (Double.isFinite(value)) {
            return Long.toString((long) value);
        }
        return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
}
