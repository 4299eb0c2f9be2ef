package org.detlab.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;

/**
 * What an export stores beside its rows, as lines of fields that each end in {@code |}. A character that would mean
 * something to this format, to CSV or to a terminal is written as {@code %} and two hexadecimal digits.
 */
record Manifest(Description description, List<Heading> columns) {
    /** Its name among the metadata of a table. */
    static final String KEY = "detlab.dataset";

    private static final int VERSION = 1;
    private static final int DEEPEST_LIST = 100;
    private static final Pattern SPECIAL = Pattern.compile("[%|,;\"\\p{Cc}]");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    List<String> lines() {
        Description all = description;
        List<String> lines = new ArrayList<>();
        lines.add(line("version", VERSION));
        lines.add(line("dataset", all.name(), all.start(), all.end(), all.duration(), all.merged()));
        columns.forEach(column -> lines.add(line("column", column.name(), column.type())));
        all.quantities()
                .forEach(quantity -> lines.add(line(
                                "quantity",
                                quantity.name(),
                                quantity.metadata(),
                                quantity.strategy(),
                                quantity.description())
                        + line(quantity.items().toArray())));
        all.items().forEach(item -> lines.add(line(item.kind(), item.name(), item.value())));
        all.files()
                .forEach(run -> lines.add(
                        line("run", run.file(), run.number(), run.tag(), run.start(), run.end(), run.entries())));
        return lines;
    }

    private static String line(Object... fields) {
        return Arrays.stream(fields)
                .map(field -> field instanceof Double number ? Numbers.text(number) : field.toString())
                .map(text -> SPECIAL.matcher(text)
                                .replaceAll(found -> "%"
                                        + HexFormat.of().toHexDigits((byte)
                                                found.group().charAt(0)))
                        + "|")
                .collect(Collectors.joining());
    }

    static Manifest parse(List<String> lines, Location place) {
        Map<String, List<List<String>>> byKind = new HashMap<>();
        List<Description.Item> items = new ArrayList<>();
        try {
            List<List<String>> rows = lines.stream().map(Manifest::fields).toList();
            checkVersion(rows.get(0), place);
            for (List<String> row : rows.subList(1, rows.size())) {
                if (List.of("dataset", "column", "quantity", "run").contains(row.get(0))) {
                    byKind.computeIfAbsent(row.get(0), kind -> new ArrayList<>())
                            .add(row);
                } else {
                    items.add(new Description.Item(row.get(0), row.get(1), row.get(2)));
                }
            }
            Function<String, Stream<List<String>>> all = kind -> byKind.getOrDefault(kind, List.of()).stream();
            List<String> head = all.apply("dataset").findFirst().orElseThrow();
            var description = new Description(
                    head.get(1),
                    number(head.get(2)),
                    number(head.get(3)),
                    number(head.get(4)),
                    Boolean.parseBoolean(head.get(5)),
                    all.apply("run").map(Manifest::run).toList(),
                    all.apply("quantity").map(Manifest::quantity).toList(),
                    items);
            return new Manifest(
                    description, all.apply("column").map(Manifest::column).toList());
        } catch (IndexOutOfBoundsException | IllegalArgumentException | NoSuchElementException e) {
            var damaged = new InputException(place, "the description of the dataset is damaged; export it again");
            damaged.initCause(e);
            throw damaged;
        }
    }

    private static void checkVersion(List<String> row, Location place) {
        if (!row.get(0).equals("version") || Integer.parseInt(row.get(1)) < 1) {
            throw new NoSuchElementException("version");
        }
        if (Integer.parseInt(row.get(1)) > VERSION) {
            throw new InputException(
                    place,
                    "is a dataset of format version " + row.get(1) + ", but this detlab reads up to version " + VERSION
                            + "; use a newer detlab");
        }
    }

    private static List<String> fields(String line) {
        String[] fields = line.split("\\|", -1);
        return Arrays.stream(fields, 0, fields.length - 1)
                .map(field -> ESCAPE.matcher(field)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1))))))
                .toList();
    }

    private static RunEntry run(List<String> row) {
        return new RunEntry(
                row.get(1),
                RunEntry.Status.SELECTED,
                Long.parseLong(row.get(2)),
                row.get(3),
                number(row.get(4)),
                number(row.get(5)),
                Long.parseLong(row.get(6)));
    }

    private static RunQuantity quantity(List<String> row) {
        if (row.size() < 6) {
            throw new IllegalArgumentException("a quantity without a value");
        }
        return new RunQuantity(
                row.get(1),
                row.get(2),
                Strategy.parse(row.get(3)).orElseThrow(),
                row.get(4),
                row.subList(5, row.size()));
    }

    private static Heading column(List<String> row) {
        String scalar = row.get(2).replace("[]", "");
        int depth = (row.get(2).length() - scalar.length()) / 2;
        if (depth > DEEPEST_LIST) {
            throw new IllegalArgumentException("lists of " + depth + " levels");
        }
        return new Heading(row.get(1), Scalar.valueOf(scalar.toUpperCase(Locale.ROOT)), depth);
    }

    private static double number(String text) {
        return Values.number(text).orElseThrow();
    }
}
