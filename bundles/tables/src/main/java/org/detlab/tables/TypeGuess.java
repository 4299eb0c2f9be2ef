package org.detlab.tables;

import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.table.Scalar;

/** The narrowest type that holds every cell of a column without loss. */
final class TypeGuess {
    /** Once words lead by so many, the cells need no further look. */
    private static final int CLEARLY_TEXT = 100;

    private final NumberScanner scanner;
    private final boolean quotesMeanText;
    private long numbers;
    private long flags;
    private long texts;
    private boolean empty;
    private boolean fractional;
    private boolean negative;
    private int bits;
    private String firstText = "";
    private long firstTextLine;

    TypeGuess(NumberScanner scanner, boolean quotesMeanText) {
        this.scanner = scanner;
        this.quotesMeanText = quotesMeanText;
    }

    void see(Records row, int cell) {
        int from = row.start(cell);
        int to = row.end(cell);
        if (from == to) {
            empty = true;
        } else if (texts > numbers + CLEARLY_TEXT) {
            texts++;
        } else if (!scanner.scan(row.chars(), from, to)) {
            seeWord(row, cell);
        } else if (quotesMeanText && row.isQuoted(cell) && scanner.mark() != ',') {
            seeWord(row, cell);
        } else {
            numbers++;
            negative |= scanner.value() < 0;
            if (!scanner.isDigitsOnly() || Math.abs(scanner.value()) > 0x1p65) {
                fractional = true;
            } else if (Math.abs(scanner.value()) >= 0x1p53) {
                bits = Math.max(
                        bits,
                        scanner.exact(row.chars(), from, to).toBigInteger().bitLength());
            }
        }
    }

    private void seeWord(Records row, int cell) {
        String word = row.text(cell);
        if (firstTextLine == 0) {
            firstText = word;
            firstTextLine = row.line();
        }
        if (isFlag(word) && !(quotesMeanText && row.isQuoted(cell))) {
            flags++;
        } else {
            texts++;
        }
    }

    static boolean isFlag(String word) {
        return word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false");
    }

    Scalar scalar() {
        if (texts + flags > 0) {
            return texts + numbers == 0 && !empty ? Scalar.BOOL : Scalar.STRING;
        }
        if (fractional || numbers == 0) {
            return Scalar.FLOAT64;
        }
        if (empty) {
            // A double would round long ids.
            return bits == 0 ? Scalar.FLOAT64 : Scalar.STRING;
        }
        return bits < 64 ? Scalar.INT64 : bits == 64 && !negative ? Scalar.UINT64 : Scalar.STRING;
    }

    /** Names the cell that makes text of a column which holds mostly numbers. */
    void warnOfStrayText(String name, Location file, Job job) {
        if (firstTextLine > 0 && numbers > texts + flags) {
            job.warn(
                    file.atLine(firstTextLine),
                    "the column " + CellParser.shown(name) + " is read as text, because of "
                            + CellParser.shown(firstText));
        }
    }
}
