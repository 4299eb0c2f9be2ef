package org.detlab.dataset;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.dataset.HistogramAxis;
import org.detlab.api.figure.Bins;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Fills a histogram with flow cells. Any thread finds cells, but one adds them in the rows' order, so the sums repeat. */
final class Histogram {
    private final Plan plan;
    private final List<HistogramAxis> axes;
    private final @Nullable String list;
    private final List<RowFormula> coordinates;
    private final @Nullable RowFormula weight;
    private final List<String> columns;

    /** For each axis the values of some entries, and their weights unless all are 1. */
    private record Entries(List<double[]> values, double @Nullable [] weights) {
        int size() {
            return values.get(0).length;
        }
    }

    /** The cell of each entry; it is negative for one that is left out. */
    private record Placed(int[] cells, double @Nullable [] weights) {}

    Histogram(Plan plan, List<HistogramAxis> axes, @Nullable String weight, Function<String, RowFormula> compile) {
        Bins.checkCount(axes.stream().mapToLong(HistogramAxis::count).reduce(1, (a, b) -> a * b));
        String x = axes.get(0).expression().strip();
        boolean ofItems = axes.size() == 1
                && plan.headings().stream()
                        .anyMatch(column ->
                                column.name().equals(x) && column.depth() == 1 && column.scalar() != Scalar.STRING);
        this.plan = plan;
        this.axes = axes;
        this.list = ofItems ? x : null;
        this.coordinates = ofItems
                ? List.of()
                : axes.stream().map(HistogramAxis::expression).map(compile).toList();
        this.weight = weight == null ? null : compile.apply(weight);
        this.columns = Stream.concat(
                        Stream.ofNullable(list),
                        Stream.concat(coordinates.stream(), Stream.ofNullable(this.weight))
                                .flatMap(formula -> formula.columns().stream()))
                .distinct()
                .toList();
    }

    RootHistogram fill(String title) {
        List<HistogramAxis> bins = axes.stream().anyMatch(HistogramAxis::isAutomatic) ? withLimits() : axes;
        double[] sums =
                new double[bins.stream().mapToInt(axis -> axis.count() + 2).reduce(1, Math::multiplyExact)];
        // Weights of 1 are their own squares.
        double[] squares = weight == null ? sums : new double[sums.length];
        var entries = new AtomicLong();
        LongAdder undefined = plan.job()
                .tally((list == null ? "rows" : "items") + " left out of the histogram for a nan value or weight");
        plan.read(columns, chunk -> place(entries(chunk), bins)).drain(placed -> {
            int[] cells = placed.cells();
            double[] weights = placed.weights();
            int leftOut = 0;
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] < 0 || (weights != null && Double.isNaN(weights[i]))) {
                    leftOut++;
                } else if (weights == null) {
                    sums[cells[i]]++;
                } else {
                    sums[cells[i]] += weights[i];
                    squares[cells[i]] += weights[i] * weights[i];
                }
            }
            undefined.add(leftOut);
            entries.addAndGet(cells.length - leftOut);
        });
        return new RootHistogram(
                title,
                bins.stream()
                        .map(axis -> RootHistogram.Bins.equal(axis.expression(), axis.count(), axis.low(), axis.high()))
                        .toList(),
                Scalar.FLOAT64,
                sums,
                squares,
                entries.doubleValue());
    }

    private Entries entries(Chunk chunk) {
        double[] weights = weight == null ? null : weight.values(chunk);
        if (list == null) {
            return new Entries(
                    IntStream.range(0, axes.size())
                            .mapToObj(k -> coordinate(k, chunk))
                            .toList(),
                    weights);
        }
        Column.Lists lists = chunk.lists(list);
        Scalar type =
                chunk.headings().get(Table.indexOf(list, chunk.headings())).scalar();
        double[] items = ((Column.Doubles) lists.items().asDoubles(type)).values();
        if (weights == null) {
            return new Entries(List.of(items), null);
        }
        double[] itemWeights = new double[items.length];
        for (int row = 0; row < chunk.size(); row++) {
            Arrays.fill(itemWeights, lists.starts()[row], lists.starts()[row + 1], weights[row]);
        }
        return new Entries(List.of(items), itemWeights);
    }

    /** A bare column needs no copy. */
    private double[] coordinate(int axis, Chunk chunk) {
        String expression = axes.get(axis).expression();
        RowFormula formula = coordinates.get(axis);
        return formula.columns().equals(List.of(expression)) ? chunk.doubles(expression) : formula.values(chunk);
    }

    private Placed place(Entries entries, List<HistogramAxis> bins) {
        int[] cells = new int[entries.size()];
        int stride = 1;
        for (int k = 0; k < bins.size(); k++) {
            double[] values = entries.values().get(k);
            int count = bins.get(k).count();
            double low = bins.get(k).low();
            double high = bins.get(k).high();
            double overflow = axes.get(k).isAutomatic() ? Double.POSITIVE_INFINITY : high;
            for (int i = 0; i < cells.length; i++) {
                double x = values[i];
                // ROOT's own formula, so that a value on an edge lands where it does there.
                int bin = x < low
                        ? 0
                        : x >= overflow ? count + 1 : 1 + Math.min(count - 1, (int) (count * (x - low) / (high - low)));
                cells[i] = Double.isNaN(x) || cells[i] < 0 ? -1 : cells[i] + stride * bin;
            }
            stride *= count + 2;
        }
        return new Placed(cells, entries.weights());
    }

    private List<HistogramAxis> withLimits() {
        List<DoubleSummaryStatistics> spans =
                Stream.generate(DoubleSummaryStatistics::new).limit(axes.size()).toList();
        plan.read(columns, this::entries).drain(entries -> {
            double[] first = entries.values().get(0);
            double[] last = entries.values().get(axes.size() - 1);
            double[] weights = entries.weights();
            for (int i = 0; i < first.length; i++) {
                boolean counts = !Double.isNaN(first[i])
                        && !Double.isNaN(last[i])
                        && (weights == null || !Double.isNaN(weights[i]));
                for (int k = 0; counts && k < axes.size(); k++) {
                    double value = entries.values().get(k)[i];
                    if (Double.isFinite(value)) {
                        spans.get(k).accept(value);
                    }
                }
            }
        });
        return IntStream.range(0, axes.size())
                .mapToObj(k -> axes.get(k).isAutomatic() ? covering(axes.get(k), spans.get(k)) : axes.get(k))
                .toList();
    }

    private static HistogramAxis covering(HistogramAxis axis, DoubleSummaryStatistics span) {
        if (span.getCount() == 0) {
            return new HistogramAxis(axis.expression(), axis.count(), 0, 1);
        }
        double margin = span.getMin() == span.getMax() ? Math.max(0.5, axis.count() * Math.ulp(span.getMin())) : 0;
        return new HistogramAxis(axis.expression(), axis.count(), span.getMin() - margin, span.getMax() + margin);
    }
}
