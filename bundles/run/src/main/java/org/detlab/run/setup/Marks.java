package org.detlab.run.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The marks in square brackets that file names are made from, and taken apart by. */
final class Marks {
    private static final Pattern MARK = Pattern.compile("\\[([^\\[\\]]+)]");

    // All else means something to a shell, a terminal or some file system.
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._+,=@-]");

    private Marks() {}

    static List<String> in(String template) {
        return MARK.matcher(template).results().map(mark -> mark.group(1)).toList();
    }

    /** Replaces the marks that have a value. Values neither lead to another folder, nor make a hidden file or an option. */
    static String fill(String template, Function<String, Optional<String>> values) {
        return Arrays.stream(template.split("(?<=[/\\\\])|(?=[/\\\\])", -1))
                .map(name -> fillName(name, values))
                .collect(Collectors.joining());
    }

    private static String fillName(String template, Function<String, Optional<String>> values) {
        String name = MARK.matcher(template)
                .replaceAll(mark -> Matcher.quoteReplacement(values.apply(mark.group(1))
                        .map(value -> UNSAFE.matcher(value).replaceAll("_"))
                        .orElse(mark.group())));
        boolean misleading = name.matches("\\.{0,2}") || (template.startsWith("[") && name.matches("(?s)[.-].*"));
        return misleading && !name.equals(template) ? "_" + name : name;
    }

    /** Lays a format over a name: each mark takes the text up to the next literal part. Nothing if they do not fit. */
    static Optional<Map<String, String>> match(String format, String name) {
        String[] literals = MARK.split(format, -1);
        List<String> marks = in(format);
        Map<String, String> values = new LinkedHashMap<>();
        int at = name.indexOf(literals[0]);
        for (int i = 0; i < marks.size() && at >= 0; i++) {
            int start = at + literals[i].length();
            at = literals[i + 1].isEmpty() ? name.length() : name.indexOf(literals[i + 1], start);
            values.put(marks.get(i), name.substring(start, Math.max(start, at)));
        }
        return at < 0 ? Optional.empty() : Optional.of(values);
    }
}
