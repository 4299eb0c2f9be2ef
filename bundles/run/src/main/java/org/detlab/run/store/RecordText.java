package org.detlab.run.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.run.Shard;
import org.detlab.run.osgi.Origin;
import org.detlab.run.store.RunRecord.Count;
import org.detlab.run.store.RunRecord.Duty;
import org.detlab.run.store.RunRecord.Identity;
import org.detlab.run.store.RunRecord.Source;
import org.detlab.run.store.RunRecord.Status;

/** Run records as lines of words between tabs, as {@code docs/run-file.md} describes them. */
final class RecordText {
    static final int FORMAT = 1;

    private static final String OPENING = "detlab-run";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private RecordText() {}

    static String write(RunRecord run) {
        var text = new StringBuilder();
        line(text, OPENING, FORMAT);
        line(text, "status", run.status());
        run.remarks().forEach(remark -> line(text, "remark", remark));
        line(
                text,
                "identity",
                run.identity().seed(),
                run.identity().configuration(),
                run.identity().recipe());
        line(text, "shard", run.shard());
        run.kinds().forEach(kind -> line(text, "kind", kind));
        run.inputs().forEach(input -> line(text, "input", input.name(), input.bytes(), input.checksum()));
        run.namedFiles().forEach(file -> line(text, "file", file.name(), file.bytes(), file.checksum()));
        run.duties()
                .forEach(duty -> line(
                        text,
                        "duty",
                        duty.subject(),
                        duty.place(),
                        duty.name(),
                        duty.origin().bundle(),
                        duty.origin().version(),
                        duty.origin().checksum(),
                        duty.first(),
                        duty.events()));
        run.counts()
                .forEach(count ->
                        line(text, "count", count.process(), count.type(), count.in(), count.out(), count.seconds()));
        for (Owner owner : run.owners()) {
            line(text, "owner", owner.name(), owner.type());
            owner.members().forEach((name, value) -> {
                List<?> items = value instanceof List<?> list ? list : List.of(value);
                line(
                        text,
                        Stream.concat(
                                        Stream.of(value instanceof List ? "list" : "member", name),
                                        items.stream().map(RecordText::tagged))
                                .toArray());
            });
        }
        return text.toString();
    }

    /** Reads any number of records, one after the other. */
    static List<RunRecord> read(String text, Path file) {
        List<List<List<String>>> records = new ArrayList<>();
        try {
            for (String line : text.lines().toList()) {
                List<String> words = Arrays.stream(line.split("\t", -1))
                        .map(RecordText::unescaped)
                        .toList();
                if (words.get(0).equals(OPENING)) {
                    requireKnown(Integer.parseInt(words.get(1)), file);
                    records.add(new ArrayList<>());
                }
                records.get(records.size() - 1).add(words);
            }
            return records.stream().map(RecordText::parse).toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            var damaged = new InputException(Location.of(file), "the record of its run is damaged");
            damaged.initCause(e);
            throw damaged;
        } catch (InputException refusal) {
            throw refusal.at(Location.of(file));
        }
    }

    private static void requireKnown(int format, Path file) {
        if (format > FORMAT) {
            throw new InputException(
                    Location.of(file),
                    "is a run file of format " + format + ", but this detlab reads formats up to " + FORMAT
                            + "; use a newer detlab");
        }
    }

    private static RunRecord parse(List<List<String>> lines) {
        return new RunRecord(
                each(lines, "status", words -> Status.valueOf(words.get(1).toUpperCase(Locale.ROOT)))
                        .get(0),
                each(lines, "remark", words -> words.get(1)),
                each(lines, "identity", words -> new Identity(whole(words, 1), words.get(2), words.get(3)))
                        .get(0),
                each(lines, "shard", words -> Shard.parse(words.get(1))).get(0),
                each(lines, "kind", words -> words.get(1)),
                owners(lines),
                each(lines, "input", RecordText::source),
                each(lines, "file", RecordText::source),
                each(
                        lines,
                        "duty",
                        words -> new Duty(
                                words.get(1),
                                Integer.parseInt(words.get(2)),
                                words.get(3),
                                new Origin(words.get(4), words.get(5), words.get(6)),
                                whole(words, 7),
                                whole(words, 8))),
                each(
                        lines,
                        "count",
                        words -> new Count(
                                words.get(1),
                                words.get(2),
                                whole(words, 3),
                                whole(words, 4),
                                Double.parseDouble(words.get(5)))));
    }

    private static Source source(List<String> words) {
        return new Source(words.get(1), whole(words, 2), words.get(3));
    }

    private static List<Owner> owners(List<List<String>> lines) {
        List<Map<String, Object>> members = new ArrayList<>();
        for (List<String> words : lines) {
            switch (words.get(0)) {
                case "owner" -> members.add(new LinkedHashMap<>());
                case "member" -> members.get(members.size() - 1).put(words.get(1), value(words.get(2)));
                case "list" ->
                    members.get(members.size() - 1)
                            .put(
                                    words.get(1),
                                    words.stream()
                                            .skip(2)
                                            .map(RecordText::value)
                                            .toList());
                default -> {}
            }
        }
        Iterator<Map<String, Object>> next = members.iterator();
        return each(lines, "owner", words -> new Owner(words.get(1), words.get(2), next.next()));
    }

    private static <T> List<T> each(List<List<String>> lines, String firstWord, Function<List<String>, T> parser) {
        return lines.stream()
                .filter(words -> words.get(0).equals(firstWord))
                .map(parser)
                .toList();
    }

    private static long whole(List<String> words, int index) {
        return Long.parseLong(words.get(index));
    }

    private static String tagged(Object value) {
        char tag = value instanceof Double
                ? 'd'
                : value instanceof Float ? 'f' : value instanceof Long ? 'i' : value instanceof Boolean ? 'b' : 's';
        return tag + ":" + value;
    }

    private static Object value(String word) {
        String text = word.substring(2);
        return switch (word.charAt(0)) {
            case 'd' -> Double.valueOf(text);
            case 'f' -> Float.valueOf(text);
            case 'i' -> Long.valueOf(text);
            case 'b' -> Boolean.valueOf(text);
            default -> text;
        };
    }

    private static void line(StringBuilder text, Object... words) {
        text.append(Arrays.stream(words)
                .map(word -> word.toString()
                        .replace("\\", "\\\\")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r"))
                .collect(Collectors.joining("\t", "", "\n")));
    }

    private static String unescaped(String word) {
        return word.indexOf('\\') < 0
                ? word
                : ESCAPE.matcher(word).replaceAll(escape -> switch (escape.group(1)) {
                    case "t" -> "\t";
                    case "n" -> "\n";
                    case "r" -> "\r";
                    default -> Matcher.quoteReplacement(escape.group(1));
                });
    }
}
