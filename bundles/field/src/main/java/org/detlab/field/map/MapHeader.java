package org.detlab.field.map;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.table.TextFiles;

/** Finds the order of a text map's columns, if a line above its numbers names them. */
final class MapHeader {
    private static final int SEARCHED_CHARACTERS = 1 << 14;
    private static final Pattern NUMBERS = Pattern.compile("[\\s\"]*[-+\u2212]?[.,]?\\d");
    private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]{0,20}[)\\]]|[_/](?:[cm]?m|m?t|k?g)\\b");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");

    private MapHeader() {}

    /** Returns the place in a line of each of the columns. Without a header they stand in their usual order. */
    static int[] places(Path file, TextFiles texts, List<String> columns) {
        List<String> wanted =
                columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<String> given = top(file, texts)
                .lines()
                .takeWhile(line -> !NUMBERS.matcher(line).lookingAt())
                .map(MapHeader::names)
                .filter(names -> names.size() == wanted.size() && names.containsAll(wanted))
                .reduce(wanted, (earlier, later) -> later);
        return wanted.stream().mapToInt(given::indexOf).toArray();
    }

    private static List<String> names(String line) {
        String bare =
                UNIT.matcher(line.toLowerCase(Locale.ROOT)).replaceAll(" ").replace("_", "");
        return WORD.matcher(bare).results().map(MatchResult::group).toList();
    }

    private static String top(Path file, TextFiles texts) {
        CharBuffer start = CharBuffer.allocate(SEARCHED_CHARACTERS);
        try (Reader in = texts.open(file)) {
            while (start.hasRemaining()) {
                if (in.read(start) < 0) {
                    break;
                }
            }
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        return start.flip().toString();
    }
}
