package org.detlab.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.detlab.api.InputException;

/**
 * The first rows of a text, split by one separator on trial.
 *
 * @param commentLine the last comment above the first row, or 0
 */
record Sample(char separator, List<RowShape> rows, long commentLine) {
    private static final int ROWS = 64;
    private static final int CHARACTERS = 1 << 20;

    static Sample of(Source source, char separator, Set<String> wanted) {
        List<RowShape> rows = new ArrayList<>();
        long commentLine = 0;
        long characters = 0;
        try (var records = new Records(source, separator)) {
            while (rows.size() < ROWS
                    && (characters < CHARACTERS || rows.size() < 2)
                    && next(records, rows.isEmpty() && separator == ',')) {
                commentLine = rows.isEmpty() ? records.commentLine() : commentLine;
                rows.add(new RowShape(records, wanted));
                characters += records.length();
            }
        }
        return new Sample(separator, rows, commentLine);
    }

    private static boolean next(Records records, boolean strict) {
        try {
            return records.next();
        } catch (InputException fault) {
            // The separator may be the wrong one. A true fault is met again when the rows are read.
            if (strict) {
                throw fault;
            }
            return false;
        }
    }

    /** Tells whether most rows from {@code first} on have so many cells. */
    boolean fits(int width, int first) {
        int fitting = 0;
        for (RowShape row : rows.subList(first, rows.size())) {
            fitting += row.width <= width && row.size >= width ? 1 : 0;
        }
        return first == rows.size() ? first == 1 : 2 * fitting > rows.size() - first;
    }
}
