package org.detlab.it.manual;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page that is being written. */
final class Markdown {
    private final StringBuilder page = new StringBuilder();

    Markdown(String title) {
        add("<!-- Made from the declarations by integration-tests/update-reference. Edit those, not this page. -->");
        add("# " + title);
    }

    static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    /** Returns a description so that none of its signs is taken for markup. */
    static String plain(String text) {
        return text.replaceAll("[\\\\*<\\[$~]|(?<!\\w)_", "\\\\$0").replaceAll("\\s+", " ");
    }

    static String link(String heading) {
        return "[" + code(heading) + "](#" + heading.toLowerCase(Locale.ROOT).replace(":", "") + ")";
    }

    void add(String paragraph) {
        page.append(page.isEmpty() ? "" : "\n").append(paragraph).append('\n');
    }

    /** Adds a table without its empty columns, and nothing if it has no rows. */
    void table(List<String> headings, List<List<String>> rows) {
        int[] used = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        if (used.length > 0) {
            add(line(headings, used) + "\n|" + " --- |".repeat(used.length));
            rows.forEach(row -> page.append(line(row, used)).append('\n'));
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private static String line(List<String> cells, int[] used) {
        return IntStream.of(used)
                .mapToObj(column -> cells.get(column).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }
}
