package org.detlab.api.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes, cuts and joins columns in bulk. */
public final class Columns {
    private Columns() {}

    public static Column ofNumbers(Scalar scalar, int size) {
        return scalar.isFloating() ? new Column.Doubles(new double[size]) : new Column.Longs(new long[size]);
    }

    /** Joins at least one column of the same type. */
    public static Column join(List<Column> parts) {
        Column first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        int size = parts.stream().mapToInt(Column::size).reduce(0, Math::addExact);
        if (first instanceof Column.Doubles) {
            return new Column.Doubles(gather(parts, part -> ((Column.Doubles) part).values(), new double[size]));
        } else if (first instanceof Column.Longs) {
            return new Column.Longs(gather(parts, part -> ((Column.Longs) part).values(), new long[size]));
        } else if (first instanceof Column.Texts) {
            return new Column.Texts(gather(parts, part -> ((Column.Texts) part).values(), new String[size]));
        }
        int[] starts = new int[size + 1];
        List<Column> items = new ArrayList<>();
        int row = 0;
        for (Column part : parts) {
            var lists = (Column.Lists) part;
            for (int i = 0; i < lists.size(); i++, row++) {
                starts[row + 1] = starts[row] + lists.length(i);
            }
            items.add(lists.items().slice(0, lists.starts()[lists.size()]));
        }
        return new Column.Lists(starts, join(items));
    }

    private static <A> A gather(List<Column> parts, Function<Column, A> values, A all) {
        int at = 0;
        for (Column part : parts) {
            System.arraycopy(values.apply(part), 0, all, at, part.size());
            at += part.size();
        }
        return all;
    }
}
