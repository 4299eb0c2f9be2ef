package org.detlab.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.dataset.Dataset;
import org.detlab.api.dataset.HistogramAxis;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A plan for rows, the columns that are shown of them, and their description.
 *
 * @param sources the files that no output may replace
 */
record LazyDataset(
        Plan plan, @Override List<Heading> headings, Description description, List<Path> sources, Services services)
        implements Dataset {
    @Override
    public Cursor<Chunk> read() {
        return plan.read(names());
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        Table.indicesOf(names, headings); // refuses a column that is not kept
        return plan.read(names);
    }

    @Override
    public OptionalLong rowCount() {
        return plan.knownRows();
    }

    @Override
    public Map<String, String> metadata() {
        return Map.of(Manifest.KEY, String.join("\n", new Manifest(description, headings).lines()));
    }

    @Override
    public LazyDataset define(String name, String expression) {
        if (name.isBlank()) {
            throw new InputException("the column \"" + expression + "\" needs a name");
        }
        boolean isColumn =
                plan.headings().stream().anyMatch(heading -> heading.name().equals(name));
        if (isColumn || description.quantity(name).isPresent()) {
            throw new InputException("there is a " + (isColumn ? "column" : "quantity") + " \"" + name
                    + "\" already; give the added column another name");
        }
        RowFormula formula = compile(expression);
        Heading heading = formula.isTest() ? Heading.flag(name) : Heading.number(name);
        return with(
                        plan.with(new Plan.Added(heading, formula)),
                        description.with(Description.DEFINITION, name, expression))
                .showing(Stream.concat(headings.stream(), Stream.of(heading)).toList());
    }

    @Override
    public LazyDataset cut(String name, String expression) {
        return with(
                plan.with(new Plan.Cut(name, compile(expression))),
                description.with(Description.CUT, name, expression));
    }

    @Override
    public Dataset cut(SectionAddress section) {
        return cut(
                services.sections().load(section, CutSection.class, plan.job()).cuts());
    }

    LazyDataset cut(List<Written> cuts) {
        LazyDataset dataset = this;
        for (Written cut : cuts) {
            dataset = cut.use(dataset::cut);
        }
        return dataset;
    }

    @Override
    public Dataset range(long first, long count) {
        if (first < 0 || count < 0) {
            throw new InputException(
                    "a range cannot have " + count + " rows from row " + first + "; both must be 0 or more");
        }
        long to = count > Long.MAX_VALUE - first ? 0 : first + count;
        return with(plan.range(first, count), description.with(Description.RANGE, "", first + "," + to));
    }

    @Override
    public Dataset keep(List<String> patterns) {
        return showing(matching(patterns));
    }

    @Override
    public Dataset drop(List<String> patterns) {
        Set<Heading> dropped = Set.copyOf(matching(patterns));
        if (dropped.containsAll(headings)) {
            throw new InputException("without " + String.join(", ", patterns) + " no column is left");
        }
        return showing(
                headings.stream().filter(heading -> !dropped.contains(heading)).toList());
    }

    private List<Heading> matching(List<String> patterns) {
        var choice = new ColumnChoice(headings);
        return patterns.stream()
                .map(String::strip)
                .flatMap(pattern -> {
                    List<Heading> found = choice.matching(pattern);
                    if (found.isEmpty()) {
                        throw new InputException(
                                "no kept column matches \"" + pattern + "\"" + Names.hint(pattern, names()));
                    }
                    return found.stream();
                })
                .distinct()
                .toList();
    }

    @Override
    public Dataset withDuration(double seconds) {
        if (!(seconds >= 0 && Double.isFinite(seconds))) {
            throw new InputException(
                    "the duration is " + Numbers.text(seconds) + " s, but must be finite and 0 or more");
        }
        return with(plan, description.withDuration(seconds));
    }

    @Override
    public double duration() {
        return description.duration();
    }

    @Override
    public Table info() {
        return description.info(plan.countRows(), headings.size());
    }

    @Override
    public Table details() {
        return description.details(headings);
    }

    @Override
    public Table statistics() {
        return Statistics.table(plan, headings);
    }

    @Override
    public Table cutflow() {
        return Cutflow.table(plan, duration());
    }

    @Override
    public RootHistogram histogram(List<HistogramAxis> axes, @Nullable String weight) {
        return new Histogram(plan, axes, weight, this::compile).fill(description.name());
    }

    @Override
    public long export(Path file) {
        checkOutput(file);
        String ending = OutputFile.ending(file);
        return switch (ending) {
            case "root", "parquet" -> services.tables().write(this, file, plan.job());
            case "txt", "csv" -> {
                boolean csv = ending.equals("csv");
                yield services.tables()
                        .writeText(
                                this,
                                file,
                                TextHeader.lines(new Manifest(description, headings), csv),
                                csv,
                                plan.job());
            }
            default ->
                throw new InputException(
                        Location.of(file),
                        "a dataset cannot be exported " + (ending.isEmpty() ? "without an ending" : "as ." + ending)
                                + "; use .root, .csv, .txt or .parquet");
        };
    }

    @Override
    public void checkOutput(Path file) {
        try {
            for (Path source : Files.exists(file) ? sources : List.<Path>of()) {
                if (Files.exists(source) && Files.isSameFile(source, file)) {
                    throw new InputException(
                            Location.of(file),
                            "is an input of this dataset, so it cannot be the output too; choose another name");
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    LazyDataset showing(List<Heading> columns) {
        return new LazyDataset(plan, columns, description, sources, services);
    }

    private LazyDataset with(Plan rows, Description described) {
        return new LazyDataset(rows, headings, described, sources, services);
    }

    private RowFormula compile(String expression) {
        return services.formulas().compile(expression, plan.headings(), description.constants(), plan.job());
    }
}
