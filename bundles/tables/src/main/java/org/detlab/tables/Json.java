package org.detlab.tables;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;

/** Writes an array with one object a row, and reads the lists that stand in cells. */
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

    /** Returns the items of a list: strings without their quotes and escapes, all else as it is written. An empty cell has none. */
    static List<String> items(String cell) {
        String list = cell.strip();
        if (list.isEmpty()) {
            return List.of();
        }
        if (!list.startsWith("[") || !list.endsWith("]")) {
            throw notAList(cell);
        }
        List<String> items = new ArrayList<>();
        int last = list.length() - 1;
        int start = 1;
        int depth = 0;
        boolean inString = false;
        for (int i = 1; i < last; i++) {
            char c = list.charAt(i);
            if (c == '"') {
                inString = !inString;
            } else if (inString) {
                i += c == '\\' ? 1 : 0;
            } else if (c == ',' && depth == 0) {
                items.add(item(list.substring(start, i).strip(), cell));
                start = i + 1;
            } else {
                depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            }
        }
        if (inString || depth != 0) {
            throw notAList(cell);
        }
        if (!items.isEmpty() || !list.substring(start, last).isBlank()) {
            items.add(item(list.substring(start, last).strip(), cell));
        }
        return items;
    }

    private static String item(String item, String cell) {
        if (item.isEmpty() || item.startsWith("\"") != item.endsWith("\"")) {
            throw notAList(cell);
        }
        if (!item.startsWith("\"")) {
            return item;
        }
        return Pattern.compile("\\\\(u\\p{XDigit}{4}|.)")
                .matcher(item.substring(1, item.length() - 1))
                .replaceAll(escape -> {
                    String code = escape.group(1);
                    int control = "bfnrt".indexOf(code);
                    char meant = code.length() == 5
                            ? (char) HexFormat.fromHexDigits(code, 1, 5)
                            : control < 0 ? code.charAt(0) : "\b\f\n\r\t".charAt(control);
                    return Matcher.quoteReplacement(String.valueOf(meant));
                });
    }

    private static InputException notAList(String cell) {
        return new InputException(CellParser.shown(cell) + " is not a list such as [1,2]");
    }
}
