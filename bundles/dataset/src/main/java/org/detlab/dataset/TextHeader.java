package org.detlab.dataset;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.table.Heading;
import org.detlab.api.table.TextFiles;

/**
 * The comment above a text export: REST's lines, and among them detlab's {@link Manifest}.
 *
 * @param hasNames whether a row of names follows
 */
record TextHeader(Manifest manifest, boolean hasNames) {
    private static final String MARK = "###";
    private static final String FIRST = "TRestDataSet generated file";
    private static final String LAST = "Data starts here";
    private static final String OWN = "detlab: ";
    private static final String NAMES = "A row of names follows the header.";
    private static final String SECONDS = "Accumulated run time (seconds) :";
    private static final String QUANTITIES = "Relevant quantities:";
    private static final String COLUMNS = "Observables list:";
    private static final int LONGEST_REMARK = 4096;
    private static final Pattern FIRST_LINE = Pattern.compile("(?m)^ *" + MARK + " *" + FIRST);
    private static final Pattern QUANTITY = Pattern.compile("- (.+?) : ?(.*?)(?: -(?: (.*))?)?");

    static List<String> lines(Manifest manifest, boolean hasNames) {
        Description all = manifest.description();
        String pattern = all.items(Description.PATTERN).stream()
                .map(Description.Item::value)
                .findFirst()
                .orElse("");
        int folderEnd = pattern.lastIndexOf('/') + 1;
        List<String> lines = new ArrayList<>(List.of(
                FIRST,
                "",
                "StartTime : " + window(all, "start", "2000/01/01"),
                "EndTime : " + window(all, "end", "3000/12/31"),
                "",
                SECONDS + decimals(all.duration()),
                "Accumulated run time (hours) :" + decimals(all.duration() / 3600),
                "Accumulated run time (days) :" + decimals(all.duration() / 86_400),
                "",
                "Data path : " + pattern.substring(0, folderEnd),
                "File pattern : " + pattern.substring(folderEnd),
                ""));
        if (!all.items(Description.FILTER).isEmpty()) {
            lines.add("Metadata filters :");
            all.items(Description.FILTER).forEach(filter -> lines.add("- " + filter.name() + ". " + filter.value()));
            lines.add("");
        }
        lines.add(QUANTITIES);
        all.quantities()
                .forEach(quantity ->
                        lines.add("- " + quantity.name() + " : " + quantity.value() + " - " + quantity.description()));
        lines.add("");
        manifest.lines().forEach(line -> lines.add(OWN + line));
        if (hasNames) {
            lines.add(NAMES);
        }
        lines.addAll(List.of(
                "",
                COLUMNS + "  " + manifest.columns().stream().map(Heading::name).collect(Collectors.joining(" ")),
                "",
                LAST));
        return lines.stream()
                .map(line -> line.isEmpty() ? MARK : MARK + " " + line)
                .toList();
    }

    private static String window(Description description, String end, String open) {
        return description.items(Description.WINDOW).stream()
                .filter(item -> item.name().equals(end))
                .map(Description.Item::value)
                .findFirst()
                .orElse(open);
    }

    private static String decimals(double value) {
        return Double.isNaN(value) ? " nan" : String.format(Locale.ROOT, " %.6f", value);
    }

    /** Returns nothing for a text that is no export. */
    static Optional<TextHeader> read(Path file, TextFiles textFiles) {
        Location place = Location.of(file);
        List<String> lines;
        try (var text = new BufferedReader(textFiles.open(file))) {
            if (!skipToFirstLine(text)) {
                return Optional.empty();
            }
            lines = readToLastLine(text, place).lines().map(TextHeader::content).toList();
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        List<String> own = startingWith(OWN, lines);
        return Optional.of(
                own.isEmpty()
                        ? new TextHeader(
                                ofRest(lines.stream().map(TextHeader::plain).toList(), place), false)
                        : new TextHeader(
                                Manifest.parse(own, place),
                                !startingWith(NAMES, lines).isEmpty()));
    }

    /** A remark may stand above the header. If that hid it, the export would pass for a table without a duration. */
    private static boolean skipToFirstLine(BufferedReader text) throws IOException {
        var start = new StringBuilder();
        text.mark(LONGEST_REMARK + 1);
        for (int next = text.read(); next >= 0 && start.length() < LONGEST_REMARK; next = text.read()) {
            start.append((char) next);
        }
        text.reset();
        Matcher first = FIRST_LINE.matcher(start);
        return first.find() && text.skip(first.start()) == first.start();
    }

    private static String readToLastLine(BufferedReader text, Location place) throws IOException {
        Limit limit = Limit.of("dataset.header", 16 << 20, "characters in the header of an export");
        var header = new StringBuilder();
        int lineStart = 0;
        while (true) {
            int next = text.read();
            if (next < 0 || next == '\n' || next == '\r') {
                String line = header.substring(lineStart);
                String content = content(line);
                if (content.startsWith(LAST)) {
                    return header.toString();
                } else if (next < 0 || !(line.contains(MARK) || content.isEmpty())) {
                    throw new InputException(
                            place, "the header of this export is cut short: \"" + LAST + "\" is missing");
                }
                lineStart = header.length() + 1;
            }
            limit.check(header.append((char) next).length(), place);
        }
    }

    /** Returns a line without its mark, and without the empty cells that a spreadsheet pads it with. */
    private static String content(String line) {
        int end = line.length();
        while (end > 0 && ",;\t ".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        int start = 0;
        while (start < end && "# ".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        return line.substring(start, end).strip();
    }

    /** Undoes what a word processor makes of blanks and dashes. */
    private static String plain(String line) {
        return line.replace('\u00a0', ' ')
                .replaceAll("[\u2013\u2014\u2212]", "-")
                .strip();
    }

    private static Manifest ofRest(List<String> lines, Location place) {
        String seconds = field(SECONDS, lines, place);
        double duration = Values.number(seconds)
                .orElseThrow(() -> new InputException(place, "the run time \"" + seconds + "\" is not a number"));
        List<RunQuantity> quantities = lines.stream()
                .dropWhile(line -> !line.startsWith(QUANTITIES))
                .map(QUANTITY::matcher)
                .filter(Matcher::matches)
                .map(line -> new RunQuantity(
                        line.group(1),
                        "",
                        Strategy.DEFAULT,
                        Objects.toString(line.group(3), ""),
                        List.of(line.group(2))))
                .toList();
        String folder = String.join("", startingWith("Data path :", lines));
        List<Description.Item> patterns = startingWith("File pattern :", lines).stream()
                .map(pattern -> new Description.Item(Description.PATTERN, "", folder + pattern))
                .toList();
        return new Manifest(
                new Description("", Double.NaN, Double.NaN, duration, false, List.of(), quantities, patterns),
                Arrays.stream(field(COLUMNS, lines, place).split("\\s+", -1))
                        .map(Heading::number)
                        .toList());
    }

    private static String field(String label, List<String> lines, Location place) {
        return startingWith(label, lines).stream()
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(place, "the header of this export lacks \"" + label + "\""));
    }

    private static List<String> startingWith(String label, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()).strip())
                .toList();
    }
}
