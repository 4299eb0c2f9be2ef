package org.detlab.run.plot;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.Names;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Binned;
import org.detlab.api.figure.Bins;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Panel;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;

/** One panel of a plot task: a histogram of one observable, or a density map of two. */
final class PlotPanel {
    private static final Key<String> WEIGHT =
            Key.text("weight", "An observable that weighs each event.").optional();
    private static final Key<Long> BINS = Key.whole("bins", "How many bins each axis has. Default: 100, in a map 60.")
            .optional()
            .positive();
    private static final Key<Boolean> LOG =
            Key.flag("log", "Whether the counts are on a logarithmic scale.").byDefault("false");
    private static final Key<String> TITLE =
            Key.text("title", "The panel's title.").optional();
    private static final Direction X = Direction.of("x", Key.text("x", "The observable along x."));
    private static final Direction Y = Direction.of(
            "y", Key.text("y", "The observable along y, which makes it a map.").optional());

    static final Schema SCHEMA = Schema.of(
            "A histogram or a map.",
            X.observable,
            X.range,
            X.label,
            Y.observable,
            Y.range,
            Y.label,
            WEIGHT,
            BINS,
            LOG,
            TITLE);

    private final Settings settings;
    private final List<Direction> directions;

    private record Direction(Key<String> observable, Key<double[]> range, Key<String> label) {
        static Direction of(String axis, Key<String> observable) {
            return new Direction(
                    observable,
                    Key.pair(
                                    axis + "Range",
                                    Dimension.NONE,
                                    "The ends of the axis, in the observable's unit. Default: all values.")
                            .optional()
                            .must(ends -> ends[0] < ends[1], "(low,high)"),
                    Key.text(axis + "Label", "The name of the axis.").optional());
        }
    }

    PlotPanel(Settings settings) {
        this.settings = settings;
        directions = settings.has(Y.observable) ? List.of(X, Y) : List.of(X);
    }

    /** Returns the columns that it reads. */
    List<String> columns() {
        return columnKeys().map(settings::get).toList();
    }

    /** Returns the columns whose extremes give the ends of an axis. */
    Stream<String> columnsWithoutRange() {
        return directions.stream()
                .filter(direction -> !settings.has(direction.range))
                .map(direction -> settings.get(direction.observable));
    }

    /** Returns how many bins it has in all. */
    double cells() {
        return Math.pow((double) binsOfAnAxis(), directions.size());
    }

    void check(List<Heading> headings, Faults faults) {
        List<String> numbers = headings.stream()
                .filter(heading -> heading.depth() == 0 && heading.scalar() != Scalar.STRING)
                .map(Heading::name)
                .toList();
        columnKeys()
                .filter(key -> !numbers.contains(settings.get(key)))
                .forEach(key -> faults.add(
                        settings.location(key),
                        "the run has no observable \"" + settings.get(key) + "\" to plot"
                                + Names.hint(settings.get(key), numbers)));
        if (!isMap() && settings.has(Y.range)) {
            faults.add(settings.location(Y.range), "yRange belongs to a map; give y too, or leave it out");
        }
    }

    Binned newBinned(Map<String, DoubleSummaryStatistics> extremes) {
        return isMap() ? new Binned(bins(X, extremes), bins(Y, extremes)) : new Binned(bins(X, extremes));
    }

    Panel draw(Binned binned, Map<String, String> units) {
        boolean map = isMap();
        String weight = settings.find(WEIGHT).map(name -> "Sum of " + name).orElse("Events");
        Axis counts = Axis.of(map ? weight : settings.find(Y.label).orElse(weight), "");
        counts = settings.get(LOG) ? counts.logarithmic() : counts;
        Axis x = axis(X, units);
        Panel panel = Panel.of(x, counts, map ? List.of() : List.of(binned.histogram("", Ink.series(0))));
        if (map) {
            Axis y = axis(Y, units);
            panel = Panel.of(x, y, List.of(binned.cells())).coloredBy(counts);
            panel = x.unit().equals("mm") && y.unit().equals("mm") ? panel.withEqualAspect() : panel;
        }
        return panel.titled(settings.find(TITLE).orElse(""));
    }

    void fill(Binned binned, Chunk chunk) {
        double[] x = chunk.doubles(settings.get(X.observable));
        double[] y = settings.find(Y.observable).map(chunk::doubles).orElse(null);
        double[] weights = settings.find(WEIGHT).map(chunk::doubles).orElse(null);
        for (int row = 0; row < chunk.size(); row++) {
            double weight = weights == null ? 1 : weights[row];
            if (y == null) {
                binned.add(x[row], weight);
            } else {
                binned.add(x[row], y[row], weight);
            }
        }
    }

    private boolean isMap() {
        return directions.size() == 2;
    }

    private long binsOfAnAxis() {
        return settings.find(BINS).orElse(isMap() ? 60L : 100L);
    }

    private Bins bins(Direction direction, Map<String, DoubleSummaryStatistics> extremes) {
        int count = (int) binsOfAnAxis();
        return settings.find(direction.range)
                .map(ends -> Bins.of(count, ends[0], ends[1]))
                .orElseGet(() -> {
                    DoubleSummaryStatistics seen = requireNonNull(extremes.get(settings.get(direction.observable)));
                    return seen.getCount() == 0
                            ? Bins.of(count, 0, 1)
                            : Bins.covering(count, seen.getMin(), seen.getMax(), Axis.Scale.LINEAR);
                });
    }

    private Axis axis(Direction direction, Map<String, String> units) {
        String name = settings.get(direction.observable);
        return Axis.of(settings.find(direction.label).orElse(name), units.getOrDefault(name, ""));
    }

    private Stream<Key<String>> columnKeys() {
        return Stream.of(X.observable, Y.observable, WEIGHT).filter(settings::has);
    }
}
