package org.detlab.tables;

import java.util.List;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;

/** Writes an array with one object a row. */
final class Json extends Printer {
    private List<String> keys = List.of();
    private boolean first = true;

    @Override
    void begin(List<Heading> headings) {
        keys = headings.stream().map(heading -> quote(heading.name())).toList();
        text.append('[');
    }

    @Override
    void row(Chunk chunk, int row) {
        text.append(first ? "\n{" : ",\n{");
        first = false;
        for (int i = 0; i < keys.size(); i++) {
            text.append(i == 0 ? "" : ",").append(keys.get(i)).append(':').append(Cells.JSON.text(chunk, i, row));
        }
        text.append('}');
    }

    @Override
    void end() {
        text.append(first ? "]\n" : "\n]\n");
    }

    static String quote(String value) {
        return '"' + Cells.oneLine(value.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
