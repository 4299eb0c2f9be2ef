package org.detlab.tables;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;

/** Writes columns for people. The first rows set the widths; a later, longer cell widens its column from there on. */
final class Aligned extends Printer {
    private static final int MEASURED_ROWS = 200;
    private static final int MEASURED_CELLS = 100_000;
    private static final int WIDEST_SINGLE_ROW = 100;
    /** A longer cell is printed whole, but the other rows are not padded to it. */
    private static final int WIDEST_COLUMN = 60;

    private static final String GAP = "  ";

    private List<Heading> headings = List.of();
    private int[] widths = {};
    private final List<String[]> waiting = new ArrayList<>();
    private boolean streaming;

    @Override
    void begin(List<Heading> all) {
        headings = all;
        widths = new int[all.size()];
        String[] names = new String[widths.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = Cells.oneLine(all.get(i).name());
        }
        add(names);
    }

    @Override
    void row(Chunk chunk, int row) {
        String[] cells = new String[widths.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.ROUNDED.text(chunk, i, row);
        }
        add(cells);
        streaming |= waiting.size() > Math.min(MEASURED_ROWS, 2 + MEASURED_CELLS / Math.max(1, widths.length));
        if (streaming) {
            writeWaiting();
        }
    }

    @Override
    void end() {
        int total = -GAP.length();
        for (int width : widths) {
            total += width + GAP.length();
        }
        if (waiting.size() == 2 && widths.length > 1 && total > WIDEST_SINGLE_ROW) {
            writeVertically(waiting.get(0), waiting.get(1));
        } else {
            writeWaiting();
        }
    }

    private void add(String[] cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(width(cells[i]), WIDEST_COLUMN));
        }
        waiting.add(cells);
    }

    private void writeWaiting() {
        for (String[] cells : waiting) {
            var line = new StringBuilder();
            for (int i = 0; i < cells.length; i++) {
                boolean left = headings.get(i).scalar() == Scalar.STRING
                        || headings.get(i).depth() > 0;
                String padding = " ".repeat(Math.max(0, widths[i] - width(cells[i])));
                line.append(left ? cells[i] : padding)
                        .append(left ? padding : cells[i])
                        .append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        waiting.clear();
    }

    private void writeVertically(String[] names, String[] values) {
        int widest = 0;
        for (String name : names) {
            widest = Math.max(widest, width(name));
        }
        for (int i = 0; i < names.length; i++) {
            text.append((names[i] + " ".repeat(widest - width(names[i])) + GAP + values[i]).stripTrailing())
                    .append('\n');
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
