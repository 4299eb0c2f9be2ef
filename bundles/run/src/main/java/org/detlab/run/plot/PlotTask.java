package org.detlab.run.plot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.figure.Binned;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.figure.Panel;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.run.chain.ProcessKeys;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.store.Destination;
import org.detlab.run.store.RunFile;

/** The task {@code plot}: a picture of the observables, drawn from the output once the run is complete. */
public final class PlotTask {
    private static final Key<String> PICTURE = Key.text(
                    "picture", "The picture's name, beside the output. Default: the output's, as .png.")
            .optional()
            .must(name -> name.matches("(?i).+\\.(png|svg)"), "a name that ends in .png or .svg");
    private static final Key<String> TITLE =
            Key.text("title", "The picture's title.").optional();
    private static final Key<Long> COLUMNS = Key.whole("columns", "How many panels stand side by side.")
            .byDefault("2")
            .positive();
    public static final Schema SCHEMA = Schema.of(
                    "With type=\"plot\": draws observables after the run.",
                    Key.text("type", "plot, processEvents or saveMetadata."),
                    ProcessKeys.SWITCH,
                    PICTURE,
                    TITLE,
                    COLUMNS)
            .withChild("panel", PlotPanel.SCHEMA);

    private final Settings settings;
    private final List<PlotPanel> panels;
    private final Map<String, String> units;

    /** Reads the task. {@code units} are those of the run's observables. */
    public PlotTask(Element task, Map<String, String> units, Job job) {
        settings = SCHEMA.read(task, job);
        panels = settings.children("panel").stream().map(PlotPanel::new).toList();
        this.units = units;
        if (panels.isEmpty()) {
            throw new InputException(task.location(), "a plot needs a child such as <panel x=\"OBSERVABLE\"/>");
        }
        Limit.of("run.bins", 4_000_000, "bins in the picture of a run")
                .check((long) panels.stream().mapToDouble(PlotPanel::cells).sum(), task.location());
    }

    public Location location() {
        return settings.element().location();
    }

    /** Refuses the panels that need other observables than these. */
    public void check(List<Heading> observables, Faults faults) {
        panels.forEach(panel -> panel.check(observables, faults));
    }

    public Path picture(Path output) {
        return output.resolveSibling(settings.find(PICTURE)
                .orElse(String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", ".png")));
    }

    /** Draws the picture and returns its name. */
    public Path draw(Destination output, int threads, Whiteboard whiteboard, Job job) {
        Path picture = picture(output.file());
        if (!output.overwrite() && Files.exists(picture)) {
            throw new InputException(Location.of(picture), "exists, and the run's overwrite is off");
        }
        List<String> columns = panels.stream()
                .flatMap(panel -> panel.columns().stream())
                .distinct()
                .toList();
        Table table = output.isRunFile()
                ? RunFile.open(output.file(), whiteboard.need(RootFiles.class), job)
                        .analysis()
                        .withThreads(threads)
                : whiteboard
                        .need(Tables.class)
                        .read(
                                Input.of(output.file()),
                                columns.stream()
                                        .map(name -> Need.number(name).withGaps())
                                        .toList(),
                                job);
        Map<String, DoubleSummaryStatistics> extremes = extremes(table);
        Map<PlotPanel, Binned> histograms = new LinkedHashMap<>();
        panels.forEach(panel -> histograms.put(panel, panel.newBinned(extremes)));
        table.read(columns).drain(chunk -> histograms.forEach((panel, binned) -> panel.fill(binned, chunk)));
        List<Panel> drawn = new ArrayList<>();
        histograms.forEach((panel, binned) -> drawn.add(panel.draw(binned, units)));
        var figure = new Figure(
                settings.find(TITLE).orElse(""), (int) Math.min(panels.size(), settings.get(COLUMNS)), drawn);
        whiteboard.need(Figures.class).write(figure, picture, job);
        return picture;
    }

    /** Finds the finite extremes of the columns whose axis has no range, in one pass. */
    private Map<String, DoubleSummaryStatistics> extremes(Table table) {
        Map<String, DoubleSummaryStatistics> seen = new LinkedHashMap<>();
        panels.stream()
                .flatMap(PlotPanel::columnsWithoutRange)
                .forEach(name -> seen.put(name, new DoubleSummaryStatistics()));
        if (!seen.isEmpty()) {
            table.read(List.copyOf(seen.keySet()))
                    .drain(chunk -> seen.forEach((name, values) -> Arrays.stream(chunk.doubles(name))
                            .filter(Double::isFinite)
                            .forEach(values)));
        }
        return seen;
    }
}
