package org.detlab.root.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Table;

/** The rows that show a tree. */
final class TreeDump {

    private TreeDump() {}

    /** Returns the number of each entry, and then the named columns. */
    static Table entries(RootTree tree, List<String> names, long first, long limit) {
        return Table.of(
                        names.stream().map(tree::heading).toList(),
                        () -> tree.range(first, limit).read(names))
                .numbered("entry", first);
    }

    /** Returns a row for each item of the lists in a table of {@link #entries}. */
    static Table exploded(Table entries) {
        List<Heading> headings = new ArrayList<>();
        entries.headings()
                .forEach(heading ->
                        headings.add(new Heading(heading.name(), heading.scalar(), Math.max(0, heading.depth() - 1))));
        headings.add(1, Heading.whole("index"));
        int[] lists = IntStream.range(0, entries.headings().size())
                .filter(column -> entries.headings().get(column).depth() > 0)
                .toArray();
        if (lists.length == 0) {
            throw new InputException("--explode needs a column of lists, and none of these is one");
        }
        return Table.of(headings, () -> entries.read().map(chunk -> explode(chunk, lists, headings)));
    }

    private static Chunk explode(Chunk chunk, int[] lists, List<Heading> headings) {
        var lead = (Column.Lists) chunk.columns().get(lists[0]);
        int size = lead.starts()[chunk.size()];
        int[] rows = new int[size];
        long[] indices = new long[size];
        for (int row = 0; row < chunk.size(); row++) {
            checkLengths(chunk, lists, row);
            for (int i = 0; i < lead.length(row); i++) {
                rows[lead.starts()[row] + i] = row;
                indices[lead.starts()[row] + i] = i;
            }
        }
        List<Column> columns = new ArrayList<>();
        chunk.columns()
                .forEach(column -> columns.add(column instanceof Column.Lists list ? list.items() : column.pick(rows)));
        columns.add(1, new Column.Longs(indices));
        return new Chunk(headings, columns, size, item -> chunk.place(rows[item]));
    }

    private static void checkLengths(Chunk chunk, int[] lists, int row) {
        for (int column : lists) {
            if (length(chunk, column, row) != length(chunk, lists[0], row)) {
                String lengths = Arrays.stream(lists)
                        .mapToObj(list -> chunk.headings().get(list).name() + " has " + length(chunk, list, row))
                        .collect(Collectors.joining(", "));
                throw new InputException(chunk.place(row), "--explode needs lists of one length, but " + lengths);
            }
        }
    }

    private static int length(Chunk chunk, int column, int row) {
        return ((Column.Lists) chunk.columns().get(column)).length(row);
    }
}
