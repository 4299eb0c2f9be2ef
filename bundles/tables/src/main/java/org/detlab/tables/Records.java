package org.detlab.tables;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;

/**
 * Splits text into rows of cells, which stay in the buffer as ranges. Cells are trimmed and may be quoted as in CSV.
 * Empty rows and comments are skipped.
 */
final class Records extends LineBuffer {
    /** As a separator: any run of blanks and tabs. */
    static final char BLANKS = ' ';

    /** As a separator: any run of blanks, tabs and commas. */
    static final char BLANKS_OR_COMMAS = 0;

    /** A spreadsheet's error value starts a row of data, not a comment. */
    private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|NV|DIV/0!|[A-Z]{3,5}[!?])([,;\t].*)?");

    private static final int INCOMPLETE = -1;

    private final char separator;
    private final boolean spaced;

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    private long line;
    private int innerLines;
    private long commentLine;

    Records(Source source, char separator) {
        super(source);
        this.spaced = separator == BLANKS || separator == BLANKS_OR_COMMAS;
        this.separator = separator == BLANKS_OR_COMMAS ? ',' : separator;
    }

    /** Reads the row at a line, without its mark if it is a comment. */
    boolean moveToHeader(long headerLine) {
        skipTo(headerLine);
        if (hasMore() && commentEnd() >= 0) {
            while (hasMore()
                    && (chars[position] == '#' || (chars[position] != separator && isBlank(chars[position])))) {
                position++;
            }
            position += position < filled && isBlank(chars[position]) ? 1 : 0;
        }
        return next();
    }

    boolean next() {
        while (hasMore()) {
            line = nextLine;
            int comment = commentEnd();
            if (comment >= 0) {
                finishRow(comment);
                commentLine = line;
                continue;
            }
            int end = split();
            while (end == INCOMPLETE) {
                fill();
                end = split();
            }
            nextLine += innerLines;
            finishRow(end);
            // A lone pair of quotes is how a row of empty texts is written.
            if (usedSize() > 0 || (size > 0 && quoted[0] && (size == 1 || !quoted[1]))) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return size;
    }

    /** Returns the number of cells without the empty ones at the end. */
    int usedSize() {
        int used = size;
        while (used > 0 && starts[used - 1] == ends[used - 1]) {
            used--;
        }
        return used;
    }

    char[] chars() {
        return chars;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isQuoted(int cell) {
        return quoted[cell];
    }

    String text(int cell) {
        var text = new String(chars, starts[cell], ends[cell] - starts[cell]);
        return quoted[cell] ? text.replace("\"\"", "\"") : text;
    }

    /** Returns about how many characters the row has. */
    int length() {
        return ends[size - 1] - starts[0];
    }

    long line() {
        return line;
    }

    /** Returns the line of the last comment so far, or 0. */
    long commentLine() {
        return commentLine;
    }

    Location place() {
        return source.location().atLine(line);
    }

    /** Also the no-break space, stray byte-order marks of joined files, and the end mark of DOS. */
    static boolean isBlank(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' || c == '\f' || c == 0x1a : c == 0xa0 || c == 0xfeff;
    }

    /** Returns the end of the line if it is a comment, else -1. */
    private int commentEnd() {
        int first = skipPadding(position);
        while (first == filled && !ended) {
            fill();
            first = skipPadding(position);
        }
        if (first == filled || chars[first] != '#') {
            return -1;
        }
        int offset = first - position;
        int end = restOfLine();
        int mark = position + offset;
        boolean error = mark + 1 < end
                && Character.isUpperCase(chars[mark + 1])
                && ERROR_VALUE
                        .matcher(new String(chars, mark, end - mark).strip())
                        .matches();
        return error ? -1 : end;
    }

    /** Finds the cells of the row at the position, and returns where it ends. */
    private int split() {
        size = 0;
        innerLines = 0;
        int i = position;
        while (true) {
            i = skipPadding(i);
            if (spaced && (i == filled || isLineEnd(chars[i]) || (size > 0 && chars[i] == '#'))) {
                i = lineEnd(i);
            } else {
                i = i < filled && chars[i] == '"' ? quotedCell(i) : plainCell(i, i);
            }
            if (i == INCOMPLETE || (i == filled && !ended)) {
                return INCOMPLETE;
            }
            if (i == filled || isLineEnd(chars[i])) {
                return i;
            }
            i += spaced ? 0 : 1;
        }
    }

    private int plainCell(int start, int from) {
        int i = from;
        while (i < filled && !endsCell(chars[i]) && !(spaced && i > start && startsComment(i))) {
            i++;
        }
        int end = i;
        while (end > start && isBlank(chars[end - 1])) {
            end--;
        }
        add(start, end, false);
        return i;
    }

    private int quotedCell(int opening) {
        int lines = 0;
        for (int i = opening + 1; i < filled; i++) {
            char c = chars[i];
            if (c != '"') {
                lines += c == '\r' || (c == '\n' && chars[i - 1] != '\r') ? 1 : 0;
            } else if (i + 1 < filled && chars[i + 1] == '"') {
                i++;
            } else {
                int after = spaced ? i + 1 : skipPadding(i + 1);
                if (after == filled || endsCell(chars[after])) {
                    add(opening + 1, i, true);
                    innerLines += lines;
                    return after;
                }
                if (lines > 0) {
                    throw openQuote();
                }
                return plainCell(opening, after);
            }
        }
        if (ended) {
            throw openQuote();
        }
        return INCOMPLETE;
    }

    private InputException openQuote() {
        return new InputException(place(), "a cell starts with a quote (\") that does not close at its end");
    }

    /** Old C libraries write infinity as 1.#INF. */
    private boolean startsComment(int i) {
        return chars[i] == '#' && chars[i - 1] != '.';
    }

    private boolean endsCell(char c) {
        return c == separator || (c <= ' ' && (isLineEnd(c) || (spaced && isBlank(c))));
    }

    private int skipPadding(int from) {
        int i = from;
        while (i < filled && (chars[i] == separator ? spaced : isBlank(chars[i]))) {
            i++;
        }
        return i;
    }

    private void add(int start, int end, boolean inQuotes) {
        if (size == starts.length) {
            Limit limit = Limit.of("table.columns", 100_000, "cells in a row");
            limit.check(size + 1L, place());
            int room = (int) Math.min(2L * size, limit.value());
            starts = Arrays.copyOf(starts, room);
            ends = Arrays.copyOf(ends, room);
            quoted = Arrays.copyOf(quoted, room);
        }
        starts[size] = start;
        ends[size] = end;
        quoted[size++] = inQuotes;
    }
}
