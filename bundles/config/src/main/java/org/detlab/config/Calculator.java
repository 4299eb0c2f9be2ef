package org.detlab.config;

import java.util.OptionalDouble;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.config.Unit;
import org.detlab.api.formula.Formulas;
import org.jspecify.annotations.Nullable;

/** The last step of evaluating a value: computes its formulas. A plain number keeps the digits that were written. */
final class Calculator {
    private static final int DIGITS = 15;

    private final Formulas formulas;

    Calculator(Formulas formulas) {
        this.formulas = formulas;
    }

    static String text(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String shortest = Numbers.text(value);
        return shortest.length() <= DIGITS ? shortest : Numbers.text(value, DIGITS);
    }

    OptionalDouble number(String text, Location location) {
        try {
            return formulas.compute(text);
        } catch (InputException pastLimit) {
            throw pastLimit.at(location);
        }
    }

    String compute(String value, Location location) {
        if (value.indexOf('\'') >= 0) {
            return computeQuoted(value, location);
        }
        if (!hasOperation(value)) {
            return value;
        }
        int unit = startOfUnit(value);
        if (unit < value.length() && Unit.parse(value.substring(unit)).isEmpty()) {
            return value;
        }
        String numbers = value.substring(0, unit).strip();
        String result = isVector(numbers) ? null : computeList(numbers, location);
        if (result == null && numbers.startsWith("(") && numbers.endsWith(")")) {
            String inner = computeList(numbers.substring(1, numbers.length() - 1), location);
            result = inner == null ? null : "(" + inner + ")";
        }
        return result == null || result.equals(numbers) ? value : result + value.substring(unit);
    }

    /** Tells whether the first comma stands inside a bracket, so that what is before it can be no formula. */
    private static boolean isVector(String text) {
        int open = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',') {
                return open > 0;
            }
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return false;
    }

    /** Returns the list with its items computed, or null if one is no formula. */
    private @Nullable String computeList(String list, Location location) {
        var result = new StringBuilder();
        int start = 0;
        while (start <= list.length()) {
            int comma = list.indexOf(',', start);
            int end = comma < 0 ? list.length() : comma;
            String item = list.substring(start, end);
            OptionalDouble number = number(item, location);
            if (number.isEmpty()) {
                return null;
            }
            result.append(start == 0 ? "" : ",").append(hasOperation(item) ? text(number.getAsDouble()) : item);
            start = end + 1;
        }
        return result.toString();
    }

    private String computeQuoted(String value, Location location) {
        var result = new StringBuilder();
        int copied = 0;
        int open = value.indexOf('\'');
        while (open >= 0) {
            int close = value.indexOf('\'', open + 1);
            OptionalDouble number =
                    close < 0 ? OptionalDouble.empty() : number(value.substring(open + 1, close), location);
            if (number.isPresent()) {
                result.append(value, copied, open).append(text(number.getAsDouble()));
                copied = close + 1;
            }
            open = number.isPresent() ? value.indexOf('\'', copied) : close;
        }
        return result.append(value, copied, value.length()).toString();
    }

    /** Tells whether there is a bracket or an operator, other than the sign of a number or of its exponent. */
    private static boolean hasOperation(String text) {
        char before = 'e';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean sign = c == '+' || c == '-';
            if (sign ? (before != 'e' && before != 'E') || !isDigit(text, i + 1) : "*/%^(".indexOf(c) >= 0) {
                return true;
            }
            before = Character.isWhitespace(c) ? before : c;
        }
        return false;
    }

    /** Returns the place of the first word that is no exponent or function, with the slash and blanks before it. */
    private static int startOfUnit(String value) {
        int at = 0;
        while (at < value.length()) {
            int end = at + 1;
            if (Character.isLetter(value.charAt(at)) && !isExponent(value, at)) {
                while (end < value.length()
                        && (Character.isLetterOrDigit(value.charAt(end)) || value.charAt(end) == ' ')) {
                    end++;
                }
                if (!value.startsWith("(", end)) {
                    String before = value.substring(0, at).stripTrailing();
                    return before.endsWith("/") ? before.length() - 1 : before.length();
                }
            }
            at = end;
        }
        return value.length();
    }

    private static boolean isExponent(String value, int at) {
        boolean signed = value.startsWith("+", at + 1) || value.startsWith("-", at + 1);
        return Character.toLowerCase(value.charAt(at)) == 'e' && isDigit(value, signed ? at + 2 : at + 1);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && Character.isDigit(text.charAt(at));
    }
}
