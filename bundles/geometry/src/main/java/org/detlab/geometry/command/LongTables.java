package org.detlab.geometry.command;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;

/** Tables of so many rows that they are made chunk by chunk. */
final class LongTables {
    private static final int CHUNK = 4096;

    private LongTables() {}

    /** Returns the table that has one row for each number below a count. */
    static Table ofRows(int count, List<Heading> headings, ObjIntConsumer<Rows> row) {
        return ofChunks(count, (from, to) -> {
            var rows = new Rows(headings);
            IntStream.range(from, to).forEach(number -> row.accept(rows, number));
            return rows.toChunk();
        });
    }

    /** Returns the table of the chunks that a function makes for ranges of the numbers below a count. */
    static Table ofChunks(int count, BiFunction<Integer, Integer, Chunk> chunk) {
        List<Integer> starts = IntStream.iterate(0, from -> from < count, from -> from + CHUNK)
                .boxed()
                .toList();
        return Table.of(
                chunk.apply(0, 0).headings(),
                () -> Cursor.over(starts).map(from -> chunk.apply(from, Math.min(from + CHUNK, count))));
    }
}
