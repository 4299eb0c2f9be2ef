package org.detlab.tables;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/**
 * Where the rows of a text table start, how they are split, and what its columns are called.
 *
 * @param headerLine 0 if the table has no header
 * @param quotesAll whether even the names are quoted, so that quotes say nothing about a cell's type
 */
record Layout(Source source, char separator, List<String> names, long headerLine, boolean quotesAll)
        implements RowSource {
    Location header() {
        return source.location().atLine(headerLine);
    }

    /** Semicolons between the cells are the habit of those who write decimal commas. */
    boolean suggestsDecimalCommas() {
        return separator == ';' && names.size() > 1;
    }

    @Override
    public Records rows() {
        var records = new Records(source, separator);
        try {
            if (headerLine > 0) {
                records.moveToHeader(headerLine);
            }
            return records;
        } catch (InputException fault) {
            records.close();
            throw fault;
        }
    }

    /** Moves to the next row, and refuses it unless it has a cell for each column. */
    boolean next(Records records) {
        if (!records.next()) {
            return false;
        }
        int width = names.size();
        if (records.size() < width || records.usedSize() > width) {
            int cells = records.size() < width ? records.size() : records.usedSize();
            String mend = cells < width
                    ? "; the column " + CellParser.shown(names.get(cells)) + " is missing"
                    : separator == ',' ? "; a decimal comma or a comma in a text needs quotes around its cell" : "";
            throw new InputException(
                    records.place(),
                    "this row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the table has " + width
                            + " columns" + mend);
        }
        return true;
    }
}
