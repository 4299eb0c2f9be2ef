package org.detlab.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.table.FileEndings;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.TableFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Tables as CSV and other text. */
@Component
@FileEndings({"csv", "tsv", "txt"})
public final class TextFormat implements TableFormat {
    static final List<String> ENDINGS = List.of("csv", "tsv", "txt");
    private static final int ROWS_BETWEEN_REPORTS = 1 << 16;

    /** A pipe gives its bytes once, but a job may open it twice. */
    private final Map<Job, Map<Path, Source>> pipes = Collections.synchronizedMap(new WeakHashMap<>());

    Table read(Path file, List<Need> needs, Job job) {
        List<String> wanted = Match.names(needs);
        Layout layout = HeaderSearch.layout(source(file, job), wanted);
        if (layout.headerLine() == 0 && !layout.names().containsAll(wanted)) {
            List<String> required = needs.stream()
                    .filter(Need::required)
                    .map(need -> need.heading().name())
                    .toList();
            throw new InputException(
                    Location.of(file),
                    "has no header; put a line with the names of the columns above the rows: "
                            + String.join(",", required.isEmpty() ? wanted : required));
        }
        return table(layout, Match.all(needs, layout.names(), layout.header()), OptionalLong.empty(), job);
    }

    Table readBare(Path file, List<Heading> headings, Job job) {
        var layout = new Layout(
                source(file, job), '\t', headings.stream().map(Heading::name).toList(), 0, false);
        List<Match> matches = IntStream.range(0, headings.size())
                .mapToObj(i -> new Match(new Need(headings.get(i), true, true), i))
                .toList();
        return table(layout, matches, OptionalLong.empty(), job);
    }

    @Override
    public Table open(Path file, @Nullable String part, Job job) {
        if (part != null) {
            throw new InputException(
                    Location.of(file), "is text, which holds one table; there is no \"" + part + "\" to choose");
        }
        Layout layout = HeaderSearch.layout(source(file, job), List.of());
        List<String> names = layout.names();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(
                        layout.header(), "two columns are named " + CellParser.shown(name) + "; rename one");
            }
        }
        var scanner = new NumberScanner();
        // Every row has a say in the types, so that none can disagree later.
        TypeGuess[] guesses = names.stream()
                .map(name -> new TypeGuess(scanner, !layout.quotesAll()))
                .toArray(TypeGuess[]::new);
        long rows = 0;
        try (Records records = layout.rows()) {
            while (layout.next(records)) {
                for (int i = 0; i < guesses.length; i++) {
                    guesses[i].see(records, i);
                }
                if (++rows % ROWS_BETWEEN_REPORTS == 0) {
                    job.stopIfCancelled();
                    job.progress(rows, 0, "rows");
                }
            }
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < guesses.length; i++) {
            guesses[i].warnOfStrayText(names.get(i), Location.of(file), job);
            matches.add(new Match(new Need(Heading.of(names.get(i), guesses[i].scalar()), true, true), i));
        }
        return table(layout, matches, OptionalLong.of(rows), job);
    }

    private static Table table(Layout layout, List<Match> matches, OptionalLong rows, Job job) {
        boolean oneNumberColumn = layout.names().size() == 1
                && matches.size() == 1
                && matches.get(0).need().heading().scalar().isFloating();
        if (oneNumberColumn) {
            try (Records records = layout.rows()) {
                if (records.next() && !records.isQuoted(0) && records.text(0).contains(",")) {
                    job.warn(
                            records.place(),
                            "the table has one column, so " + CellParser.shown(records.text(0))
                                    + " is taken for one number with a decimal comma");
                }
            }
        }
        return new TextTable(layout, matches, rows, job);
    }

    private Source source(Path file, Job job) {
        return Files.isRegularFile(file)
                ? Source.of(file)
                : pipes.computeIfAbsent(job, unused -> new ConcurrentHashMap<>())
                        .computeIfAbsent(file, Source::of);
    }

    /** Returns the ending of a file, or the one before {@code .gz}. */
    static String innerEnding(Path file) {
        return OutputFile.ending(Path.of(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "")));
    }

    @Override
    public long write(Table table, Path file, Job job) {
        return write(table, file, List.of(), true, job);
    }

    long write(Table table, Path file, List<String> comments, boolean names, Job job) {
        var csv = new Csv(innerEnding(file).equals("csv") ? ',' : '\t', comments, names);
        var rows = new AtomicLong();
        OutputFile.write(file, temporary -> {
            try (OutputStream bytes = Files.newOutputStream(temporary);
                    Writer out = new OutputStreamWriter(
                            OutputFile.ending(file).equals("gz") ? new GZIPOutputStream(bytes, 1 << 16) : bytes,
                            UTF_8)) {
                rows.set(csv.print(table, out, job));
            }
        });
        return rows.get();
    }
}
