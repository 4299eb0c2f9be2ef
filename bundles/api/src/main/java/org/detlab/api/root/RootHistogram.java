package org.detlab.api.root;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/**
 * A histogram of one or two axes. Bin 0 is the underflow and n + 1 the overflow; the cell of (i, j) is i + (nx + 2) j.
 * Nobody changes an array once it is in here.
 *
 * @param storage the type of a stored content: FLOAT64 for {@code TH1D}, FLOAT32 for {@code TH1F}, INT32 for {@code
 *     TH1I}, and so on
 * @param squaredWeights for each cell the square of its error, or empty if that is the content
 */
public record RootHistogram(
        String title, List<Bins> axes, Scalar storage, double[] contents, double[] squaredWeights, double entries) {

    private static final int CELLS_PER_CHUNK = 4096;

    /** An axis: the n + 1 edges of its n bins. */
    public record Bins(String title, double[] edges) {

        public static Bins equal(String title, int count, double min, double max) {
            double[] edges = new double[count + 1];
            Arrays.setAll(edges, i -> i == count ? max : min + i * ((max - min) / count));
            return new Bins(title, edges);
        }

        public int count() {
            return edges.length - 1;
        }
    }

    public RootHistogram {
        axes = List.copyOf(axes);
        long cells = axes.stream().mapToLong(axis -> axis.count() + 2L).reduce(1, (a, b) -> a * b);
        boolean weightsFit = squaredWeights.length == 0 || squaredWeights.length == cells;
        if (axes.isEmpty() || axes.size() > 2 || contents.length != cells || !weightsFit) {
            throw new IllegalArgumentException(contents.length + " contents and " + squaredWeights.length
                    + " squared weights do not fit " + axes.size() + " axes with " + cells + " cells");
        }
    }

    /** Returns the cell of a pair of bins; j is 0 with one axis. */
    public int cell(int i, int j) {
        return i + (axes.get(0).count() + 2) * j;
    }

    public double error(int cell) {
        return Math.sqrt(squaredWeights.length == 0 ? Math.abs(contents[cell]) : squaredWeights[cell]);
    }

    /** Returns a row for each of at most {@code limit} cells from {@code first} on, flow cells included. */
    public Table cells(long first, long limit) {
        var headings = new Headings();
        for (String axis : List.of("x", "y").subList(0, axes.size())) {
            headings.wholes("bin_" + axis).numbers(axis + "_low", axis + "_high");
        }
        int from = (int) Math.min(first, contents.length);
        int to = from + (int) Math.min(limit, contents.length - from);
        List<Integer> starts = IntStream.iterate(from, start -> start < to, start -> start + CELLS_PER_CHUNK)
                .boxed()
                .toList();
        return Table.from(
                () -> Cursor.over(starts),
                headings.numbers("content", "error").list(),
                (start, rows) -> IntStream.range(start, Math.min(to, start + CELLS_PER_CHUNK))
                        .forEach(cell -> addRow(cell, rows)));
    }

    private void addRow(int cell, Rows rows) {
        int rest = cell;
        for (Bins axis : axes) {
            int bin = rest % (axis.count() + 2);
            rest /= axis.count() + 2;
            rows.whole(bin)
                    .number(bin == 0 ? Double.NEGATIVE_INFINITY : axis.edges()[bin - 1])
                    .number(bin > axis.count() ? Double.POSITIVE_INFINITY : axis.edges()[bin]);
        }
        rows.number(contents[cell]).number(error(cell));
    }

    /** Draws all bins, without the flow cells. The name stands in for a missing title. */
    public Figure figure(String name, Axis content) {
        String heading = title.isBlank() ? name : title;
        Bins x = axes.get(0);
        if (axes.size() == 1) {
            double[] inside = Arrays.copyOfRange(contents, 1, x.count() + 1);
            double[] errors = squaredWeights.length == 0
                    ? new double[0]
                    : IntStream.rangeClosed(1, x.count())
                            .mapToDouble(this::error)
                            .toArray();
            var steps = new Mark.Histogram("", x.edges(), inside, errors, Ink.series(0));
            return Figure.of(heading, Panel.of(axis(x, "x"), content, List.of(steps)));
        }
        Bins y = axes.get(1);
        double[] values = IntStream.range(0, x.count() * y.count())
                .mapToDouble(k -> contents[cell(k % x.count() + 1, k / x.count() + 1)])
                .map(value -> value == 0 ? Double.NaN : value)
                .toArray();
        var cells = new Mark.Cells("", x.edges(), y.edges(), new Ink.ByValue(values));
        return Figure.of(
                heading, Panel.of(axis(x, "x"), axis(y, "y"), List.of(cells)).coloredBy(content));
    }

    private static Axis axis(Bins bins, String otherwise) {
        return Axis.of(bins.title().isBlank() ? otherwise : bins.title(), "");
    }
}
