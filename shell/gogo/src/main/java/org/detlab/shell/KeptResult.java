package org.detlab.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** A command's result in a Gogo variable. Scripts call its public methods: {@code $t value energy 0}. */
public final class KeptResult {
    private final @Nullable Table table;
    /** A script that goes through the rows asks for each column many times. */
    private final Map<String, List<Object>> listed = new ConcurrentHashMap<>();

    KeptResult(@Nullable Table table) {
        this.table = table;
    }

    boolean hasTable() {
        return table != null;
    }

    Table table() {
        if (table == null) {
            throw new InputException("this result is a picture and has no table");
        }
        return table;
    }

    public long size() {
        return table().rowCount().orElseThrow();
    }

    public List<String> columns() {
        return table().names();
    }

    public List<Object> column(String name) {
        return listed.computeIfAbsent(name, this::list);
    }

    private List<Object> list(String name) {
        List<Object> values = new ArrayList<>();
        Scalar scalar = table().heading(name).scalar();
        table().read(List.of(name))
                .drain(chunk -> values.addAll(cells(chunk.columns().get(0), scalar, 0, chunk.size())));
        return Collections.unmodifiableList(values);
    }

    /** Returns one cell. The row is a long because Gogo does not narrow the numbers in its lists. */
    public Object value(String name, long row) {
        if (row < 0 || row >= size()) {
            throw new InputException("there is no row " + row + " among the " + size() + "; rows count from 0");
        }
        return column(name).get((int) row);
    }

    @Override
    public String toString() {
        return table == null ? "a picture" : "a table of " + size() + " rows: " + String.join(", ", columns());
    }

    private static List<Object> cells(Column column, Scalar scalar, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(row -> cell(column, scalar, row))
                .toList();
    }

    private static Object cell(Column column, Scalar scalar, int row) {
        if (column instanceof Column.Lists lists) {
            return cells(lists.items(), scalar, lists.starts()[row], lists.starts()[row + 1]);
        }
        if (column instanceof Column.Longs longs) {
            return scalar == Scalar.BOOL ? (Object) (longs.values()[row] != 0) : (Object) longs.values()[row];
        }
        return column instanceof Column.Doubles doubles
                ? (Object) doubles.values()[row]
                : ((Column.Texts) column).values()[row];
    }
}
