package org.detlab.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** The moments of the finite values of one column. Those of two parts can be joined. */
record Statistics(
        long count, long notFinite, double min, double max, double sum, double pivot, double offset, double squares) {
    private static final Statistics NONE = new Statistics(0, 0, Double.NaN, Double.NaN, 0, 0, 0, 0);

    static Table table(Plan plan, List<Heading> kept) {
        List<String> names = kept.stream()
                .filter(heading -> heading.depth() == 0 && heading.scalar() != Scalar.STRING)
                .map(Heading::name)
                .toList();
        List<Statistics> totals = new ArrayList<>(Collections.nCopies(names.size(), NONE));
        plan.read(
                        names,
                        chunk -> IntStream.range(0, names.size())
                                .mapToObj(i -> of(
                                        chunk.columns().get(i),
                                        chunk.headings().get(i).scalar()))
                                .toList())
                .drain(part -> IntStream.range(0, names.size())
                        .forEach(i -> totals.set(i, totals.get(i).and(part.get(i)))));
        var rows = new Rows(
                Heading.text("column"),
                Heading.whole("count"),
                Heading.whole("not_finite"),
                Heading.number("min"),
                Heading.number("max"),
                Heading.number("sum"),
                Heading.number("mean"),
                Heading.number("sigma"));
        for (int i = 0; i < names.size(); i++) {
            Statistics all = totals.get(i);
            rows.text(names.get(i))
                    .whole(all.count)
                    .whole(all.notFinite)
                    .number(all.min)
                    .number(all.max)
                    .number(all.sum)
                    .number(Values.ratio(all.sum, (double) all.count))
                    .number(all.count < 2 ? Double.NaN : Math.sqrt(all.squares / (double) (all.count - 1)));
        }
        return rows.toTable();
    }

    private static Statistics of(Column column, Scalar type) {
        return of(((Column.Doubles) column.asDoubles(type)).values());
    }

    // The mean is kept as a value of the column and an offset from it: time stamps differ only in their last digits.
    private static Statistics of(double[] values) {
        int count = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double sum = 0;
        double pivot = 0;
        double offset = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                pivot = count++ == 0 ? value : pivot;
                min = Math.min(min, value);
                max = Math.max(max, value);
                sum += value;
                offset += value - pivot;
            }
        }
        offset /= count;
        double squares = 0;
        for (double value : values) {
            double deviation = Double.isFinite(value) ? value - pivot - offset : 0;
            squares += deviation * deviation;
        }
        return count == 0
                ? NONE.withNotFinite(values.length)
                : new Statistics(count, values.length - count, min, max, sum, pivot, offset, squares);
    }

    private Statistics withNotFinite(long more) {
        return new Statistics(count, notFinite + more, min, max, sum, pivot, offset, squares);
    }

    private Statistics and(Statistics other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other.withNotFinite(notFinite) : withNotFinite(other.notFinite);
        }
        double step = (other.pivot - pivot) + (other.offset - offset);
        double share = (double) other.count / (double) (count + other.count);
        return new Statistics(
                count + other.count,
                notFinite + other.notFinite,
                Math.min(min, other.min),
                Math.max(max, other.max),
                sum + other.sum,
                pivot,
                offset + step * share,
                squares + other.squares + step * step * share * (double) count);
    }
}
