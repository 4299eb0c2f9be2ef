package org.detlab.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.TableFormat;
import org.detlab.api.table.Tables;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Hands each file to the format of its ending, and reads all others as text. */
@Component
public final class TableService implements Tables {
    private static final List<String> NEVER_TEXT = List.of("root", "parquet");

    private final TextFormat text = new TextFormat();
    private final Formats formats;

    /** Makes a service that knows text alone, for use without a framework. */
    public TableService() {
        this(new Formats.Fixed(Map.of()));
    }

    @Activate
    public TableService(BundleContext context) {
        this(new Formats.Registered(context));
    }

    private TableService(Formats formats) {
        this.formats = formats;
    }

    /** Returns a service that knows text and these formats by their endings, for use without a framework. */
    public static TableService with(Map<String, TableFormat> formats) {
        return new TableService(new Formats.Fixed(Map.copyOf(formats)));
    }

    @Override
    public Table read(Input input, @Nullable String part, List<Need> needs, Job job) {
        if (part == null && input instanceof Input.OfFile file && reader(file.path()) instanceof TextFormat) {
            return text.read(file.path(), needs, job);
        }
        Location place = part == null ? input.location() : new Location(input.location() + ", tree " + part, 0);
        return new ConvertedTable(open(input, part, job), place, needs);
    }

    @Override
    public Table open(Input input, @Nullable String part, Job job) {
        if (input instanceof Input.OfFile file) {
            return reader(file.path()).open(file.path(), part, job);
        }
        if (part != null) {
            throw new InputException(input.location(), "is one table; there is no \"" + part + "\" to choose");
        }
        return ((Input.OfTable) input).table();
    }

    private TableFormat reader(Path file) {
        String ending = OutputFile.ending(file);
        Optional<TableFormat> found = formats.find(ending);
        if (found.isEmpty() && NEVER_TEXT.contains(ending)) {
            throw new InputException(
                    Location.of(file), "cannot be read, because the bundle for ." + ending + " files is not running");
        }
        return found.isEmpty() || found.get() instanceof TextFormat ? text : found.get();
    }

    @Override
    public long write(Table table, Path file, Job job) {
        String ending = OutputFile.ending(file);
        Optional<TableFormat> format = formats.find(ending);
        if (format.isEmpty() && !TextFormat.ENDINGS.contains(TextFormat.innerEnding(file))) {
            String known = Stream.concat(TextFormat.ENDINGS.stream(), formats.endings().stream())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", ."));
            throw new InputException(
                    Location.of(file),
                    "a table cannot be written " + (ending.isEmpty() ? "without an ending" : "as ." + ending)
                            + "; use one of ." + known);
        }
        return format.orElse(text).write(table, file, job);
    }

    @Override
    public Table readBare(Path file, List<Heading> headings, Job job) {
        return text.readBare(file, headings, job);
    }

    @Override
    public long writeText(Table table, Path file, List<String> comments, boolean names, Job job) {
        return text.write(table, file, comments, names, job);
    }

    @Override
    public void print(Table table, Notation notation, Writer out, Job job) {
        Printer printer =
                switch (notation) {
                    case TABLE -> new Aligned();
                    case CSV -> new Csv(',', List.of(), true);
                    case JSON -> new Json();
                };
        try {
            printer.print(table, out, job);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
