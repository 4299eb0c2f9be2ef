package org.detlab.tables;

import java.nio.CharBuffer;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detlab.api.InputException;

/**
 * Decides what 1,234 and 1.234 mean, from the other numbers of their file. It looks only when it is asked, and then as far
 * as any row could change the answer.
 */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile(
            "[+\\-−]?\\d{1,3}(?<group>[.,' \\u00a0\\u202f])\\d{3}(?:\\k<group>\\d{3}){0,6}(?:(?!\\k<group>)[.,]\\d+)?");
    private static final int LONGEST_GROUPED = 48;

    private final RowSource source;
    private final boolean semicolons;
    private final BitSet textCells;
    private boolean looked;
    private boolean point;
    private boolean comma;

    /**
     * Takes the file.
     *
     * @param semicolons whether they separate the cells, so that not even a point goes without evidence
     * @param textCells the cells of a row that are no evidence
     */
    DecimalMarks(RowSource source, boolean semicolons, BitSet textCells) {
        this.source = source;
        this.semicolons = semicolons;
        this.textCells = textCells;
    }

    /** Returns the thousands separator of a text that is a number but for that, else 0. */
    static char thousandsSeparator(char[] chars, int from, int to) {
        if (to - from < 5 || to - from > LONGEST_GROUPED || !Character.isDigit(chars[to - 1])) {
            return 0;
        }
        Matcher number = GROUPED.matcher(CharBuffer.wrap(chars, from, to - from));
        return number.matches() ? number.group("group").charAt(0) : 0;
    }

    /** Refuses a number such as 1,234, unless the file shows that its mark is a decimal mark. */
    synchronized void requireDecimal(char mark, String text) {
        if (!looked) {
            look();
            looked = true;
        }
        if (mark == ',' ? comma && !point : point || (!comma && !semicolons)) {
            return;
        }
        String name = mark == ',' ? "comma" : "point";
        String why = point || comma
                ? "other numbers of this file have a decimal " + (mark == ',' ? "point" : "comma") + ", so the " + name
                        + " may separate thousands"
                : "the " + name + " may be a decimal " + name
                        + " or separate thousands, and no other number of this file shows which";
        throw new InputException("\"" + text + "\" is ambiguous: " + why + "; write " + text + "0 or "
                + text.replace(String.valueOf(mark), ""));
    }

    private void look() {
        var scanner = new NumberScanner();
        try (Records records = source.rows()) {
            while (!point && records.next()) {
                for (int i = textCells.nextClearBit(0); i < records.size(); i = textCells.nextClearBit(i + 1)) {
                    if (!scanner.scan(records.chars(), records.start(i), records.end(i))) {
                        char group = thousandsSeparator(records.chars(), records.start(i), records.end(i));
                        point |= group == ',';
                        comma |= group == '.';
                    } else if (!scanner.mayBeGrouped()) {
                        point |= scanner.mark() == '.';
                        comma |= scanner.mark() == ',';
                    }
                }
            }
        }
    }
}
