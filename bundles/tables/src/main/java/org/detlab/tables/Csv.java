package org.detlab.tables;

import java.util.List;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;

/** Writes CSV. Text is guarded against a spreadsheet's taking it for a formula, and ours for a number. */
final class Csv extends Printer {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final char separator;

    private final List<String> comments;
    private final boolean names;
    private final NumberScanner scanner = new NumberScanner();

    Csv(char separator, List<String> comments, boolean names) {
        this.comments = comments;
        this.names = names;
        this.separator = separator;
    }

    /** Takes off the apostrophe that guards a text. */
    static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /** A text that looks guarded already gets one more apostrophe, so that it too reads back unchanged. */
    private static boolean needsGuard(String cell) {
        int first = 0;
        while (first < cell.length() && cell.charAt(first) == '\'') {
            first++;
        }
        return first < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(first)) >= 0;
    }

    @Override
    void begin(List<Heading> headings) {
        // A spreadsheet splits a comment into cells too.
        for (String line : comments) {
            text.append(Cells.oneLine(line).replaceAll("([,;])(?=[\"=+@-])", "$1 "))
                    .append('\n');
        }
        if (!names) {
            return;
        }
        for (int i = 0; i < headings.size(); i++) {
            separate(i);
            String name = headings.get(i).name();
            addText(name, headings.size() == 1 && name.contains(" "));
        }
        text.append('\n');
    }

    @Override
    void row(Chunk chunk, int row) {
        int start = text.length();
        int width = chunk.columns().size();
        for (int i = 0; i < width; i++) {
            separate(i);
            String cell = Cells.EXACT.text(chunk, i, row);
            Column column = chunk.columns().get(i);
            if (column instanceof Column.Doubles || column instanceof Column.Longs) {
                text.append(cell);
            } else {
                addText(cell, TypeGuess.isFlag(cell) || (width == 1 && cell.contains(" ")));
            }
        }
        if (text.length() - start < width) {
            text.insert(start, "\"\"");
        }
        text.append('\n');
    }

    @Override
    void end() {}

    private void separate(int column) {
        if (column > 0) {
            text.append(separator);
        }
    }

    private void addText(String value, boolean quoted) {
        boolean numeric = scanner.scan(value);
        // A spreadsheet takes -4 for a number, which does no harm.
        String cell = needsGuard(value) && !(numeric && Double.isFinite(scanner.value())) ? "'" + value : value;
        if (quoted || numeric || needsQuotes(cell)) {
            text.append('"').append(cell.replace("\"", "\"\"")).append('"');
        } else {
            text.append(cell);
        }
    }

    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (",;|\t\"\n\r".indexOf(cell.charAt(i)) >= 0) {
                return true;
            }
        }
        return !cell.isEmpty()
                && (cell.charAt(0) == '#'
                        || Records.isBlank(cell.charAt(0))
                        || Records.isBlank(cell.charAt(cell.length() - 1)));
    }
}
