package org.detlab.plot;

/** The texts of axes. */
final class Labels {
    private Labels() {}

    /** Returns {@code name (unit)}. */
    static String of(String name, String unit) {
        return unit.isEmpty() ? name : (name + " (" + unit + ")").strip();
    }

    static String power(int exponent) {
        var text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }

    /** Puts a blank for each character that XML forbids or that would steer a terminal. */
    static String printable(String text) {
        var printable = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            int kind = Character.getType(letter);
            boolean forbidden =
                    kind == Character.CONTROL || kind == Character.SURROGATE || letter == 0xfffe || letter == 0xffff;
            printable.appendCodePoint(forbidden ? ' ' : letter);
            at += Character.charCount(letter);
        }
        return printable.toString();
    }
}
