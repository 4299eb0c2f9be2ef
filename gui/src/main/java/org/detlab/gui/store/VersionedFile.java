package org.detlab.gui.store;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;

/** A file of sorted {@code key=value} lines in UTF-8, whose key {@code format} gives its version. */
final class VersionedFile {
    /** The pattern of a number in a key. */
    static final String NUMBER = "(0|[1-9]\\d{0,8})";

    private static final String FORMAT = "format";
    /** An editor leaves these unseen, so they do not count, and a value's own last blank is written as an escape. */
    private static final Pattern BLANKS_AT_THE_END = Pattern.compile("(?<![ \\t])[ \\t]++(?=[\\r\\n]|\\z)");

    private static final Pattern LAST_BLANK = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\\\? \\z");

    private VersionedFile() {}

    /** Returns the keys in the text of a file. Any other format is refused, and so is a key that fits no pattern. */
    static Map<String, String> parse(Path file, String text, String format, Pattern knownKeys) {
        var keys = new Properties();
        try {
            keys.load(new StringReader(BLANKS_AT_THE_END.matcher(text).replaceAll("")));
        } catch (IllegalArgumentException | IOException damaged) {
            throw new InputException(
                    Location.of(file), "has a \\u without four hexadecimal digits; write \\\\ for a backslash");
        }
        String found = keys.getProperty(FORMAT, "");
        if (!found.equals(format)) {
            throw new InputException(
                    Location.of(file),
                    found.isEmpty()
                            ? "lacks the line \"format=" + format + "\""
                            : "has the format \"" + found + "\", and this detlab reads \"" + format
                                    + "\"; use a newer detlab");
        }
        keys.remove(FORMAT);
        Map<String, String> values = new TreeMap<>();
        for (String key : keys.stringPropertyNames()) {
            if (!knownKeys.matcher(key).matches()) {
                throw new InputException(
                        Location.of(file), "has the unknown key \"" + key + "\"; mend or delete its line");
            }
            values.put(key, keys.getProperty(key));
        }
        return values;
    }

    static void write(Path file, String format, Map<String, String> values) {
        OutputFile.write(file, temporary -> {
            var keys = new Properties();
            keys.putAll(values);
            var text = new StringWriter();
            keys.store(text, null);
            Files.write(
                    temporary,
                    Stream.concat(
                                    Stream.of(FORMAT + "=" + format),
                                    text.toString()
                                            .lines()
                                            .filter(line -> !line.startsWith("#"))
                                            .map(line ->
                                                    LAST_BLANK.matcher(line).replaceFirst("$1\\\\u0020"))
                                            .sorted())
                            .toList());
        });
    }

    /** Returns the keys that start with a prefix, without it. */
    static Map<String, String> under(String prefix, Map<String, String> values) {
        return values.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(prefix.length()), Map.Entry::getValue));
    }

    /** Returns the numbers that follow a prefix in the keys, in rising order. A deleted line leaves a gap among them. */
    static List<Integer> numbers(String prefix, Map<String, String> values) {
        return under(prefix, values).keySet().stream()
                .map(key -> Integer.valueOf(key.split("\\.", 2)[0]))
                .distinct()
                .sorted()
                .toList();
    }
}
