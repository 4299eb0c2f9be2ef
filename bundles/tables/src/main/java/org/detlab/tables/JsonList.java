package org.detlab.tables;

import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detlab.api.InputException;

/** Reads the lists that stand in cells. */
final class JsonList {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)");

    private JsonList() {}

    /** Hands over each item: a string without its quotes and escapes, all else as it is written. An empty cell has none. */
    static void forEachItem(String cell, Consumer<String> action) {
        String list = cell.strip();
        if (list.isEmpty()) {
            return;
        }
        if (!list.startsWith("[") || !list.endsWith("]")) {
            throw notAList(cell);
        }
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
                action.accept(item(list.substring(start, i).strip(), cell));
                start = i + 1;
            } else {
                depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            }
        }
        if (inString || depth != 0) {
            throw notAList(cell);
        }
        if (start > 1 || !list.substring(start, last).isBlank()) {
            action.accept(item(list.substring(start, last).strip(), cell));
        }
    }

    private static String item(String item, String cell) {
        if (item.isEmpty() || item.startsWith("\"") != item.endsWith("\"")) {
            throw notAList(cell);
        }
        if (!item.startsWith("\"")) {
            return item;
        }
        return ESCAPE.matcher(item.substring(1, item.length() - 1)).replaceAll(escape -> {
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
