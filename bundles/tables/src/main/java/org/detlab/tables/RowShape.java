package org.detlab.tables;

import java.util.HashSet;
import java.util.Set;

/** What tells a title, a header and data apart. It keeps no text, since a row may be very long. */
final class RowShape {
    final long line;
    /** The number of cells, and that without the empty ones at the end. */
    final int size;

    final int width;
    final boolean quoted;
    /** How many cells are numbers, and how many of the wanted names are cells. */
    int numbers;

    int wanted;
    /** Whether a cell holds a comma, a semicolon or a bar. */
    boolean holdsSeparator;

    boolean holdsDecimalPoint;
    /** Whether a number starts or ends with a comma, which then rather separates. */
    boolean holdsLoneComma;

    /** How many pieces all separators together would give. */
    int words;

    private int numericWords;
    private boolean startsWithNumber;
    private boolean startsWithName;
    private boolean holdsLetter;
    private boolean holdsForeignDigit;

    /** The wanted names are {@link Match#folded}. */
    RowShape(Records row, Set<String> wantedNames) {
        line = row.line();
        size = row.size();
        width = row.usedSize();
        quoted = row.isQuoted(0) && row.isQuoted(Math.max(0, width - 1));
        var scanner = new NumberScanner();
        Set<String> found = new HashSet<>();
        for (int cell = 0; cell < width; cell++) {
            if (scanner.scan(row.chars(), row.start(cell), row.end(cell))) {
                numbers++;
                holdsDecimalPoint |= scanner.mark() == '.';
                holdsLoneComma |= row.chars()[row.start(cell)] == ',' || row.chars()[row.end(cell) - 1] == ',';
            }
            seeWords(row.chars(), row.start(cell), row.end(cell), scanner);
            String name = wantedNames.isEmpty() ? "" : Match.folded(Csv.unguard(row.text(cell)));
            if (wantedNames.contains(name) && found.add(name)) {
                wanted++;
            }
        }
    }

    /** Tells whether it holds nothing but numbers, however they are separated. */
    boolean isData() {
        return numericWords == words;
    }

    /** In a file of numbers, a row of data with one slip in it must not pass for a title. */
    boolean isTitle() {
        return (holdsLetter || !holdsForeignDigit)
                && (numericWords == 0
                        || (!startsWithNumber && (words - numericWords > 1 || (numericWords == 1 && startsWithName))));
    }

    private void seeWords(char[] chars, int from, int to, NumberScanner scanner) {
        int start = from;
        boolean digits = false;
        for (int i = from; i <= to; i++) {
            char c = i < to ? chars[i] : ' ';
            boolean separator = c == ',' || c == ';' || c == '|';
            holdsSeparator |= separator;
            holdsLetter |= Character.isLetter(c);
            holdsForeignDigit |= c > '9' && Character.isDigit(c);
            digits |= c >= '0' && c <= '9';
            if (separator || c <= ' ') {
                if (i > start) {
                    boolean number = scanner.scan(chars, start, i);
                    numericWords += number ? 1 : 0;
                    if (words++ == 0) {
                        startsWithNumber = number;
                        startsWithName = !digits && i - start >= 3;
                    }
                }
                start = i + 1;
            }
        }
    }
}
