package org.detlab.parquet;

import java.sql.ResultSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.detlab.api.Location;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A relation of DuckDB as a table.
 *
 * @param from what follows {@code FROM}
 * @param databases gives each pass a database, which the pass closes
 */
record SqlTable(
        String from,
        @Override List<Heading> headings,
        long rows,
        @Override Map<String, String> metadata,
        Supplier<Database> databases,
        Location place)
        implements Table {
    private static final int CHUNK_ROWS = 4096;

    /** Looks at the relation in {@code now}. A column of integers or bools with a NULL becomes one of doubles. */
    static SqlTable of(
            String from, Database now, Map<String, String> metadata, Supplier<Database> databases, Location place) {
        List<Heading> stored =
                now.list("DESCRIBE FROM " + from, row -> SqlTypes.heading(row.getString(1), row.getString(2)));
        List<Heading> whole = stored.stream()
                .filter(column ->
                        column.depth() == 0 && !column.scalar().isFloating() && column.scalar() != Scalar.STRING)
                .toList();
        String counts = whole.stream()
                .map(column -> ", count(" + Database.name(column.name()) + ")")
                .collect(Collectors.joining());
        Set<Heading> withGaps = new HashSet<>();
        long rows = now.list("SELECT count(*)" + counts + " FROM " + from, row -> {
                    for (int i = 0; i < whole.size(); i++) {
                        if (row.getLong(i + 2) < row.getLong(1)) {
                            withGaps.add(whole.get(i));
                        }
                    }
                    return row.getLong(1);
                })
                .get(0);
        return new SqlTable(
                from,
                stored.stream()
                        .map(column -> withGaps.contains(column) ? Heading.number(column.name()) : column)
                        .toList(),
                rows,
                metadata,
                databases,
                place);
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(rows);
    }

    @Override
    public Cursor<Chunk> read() {
        return read(names());
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        List<Heading> wanted = Arrays.stream(Table.indicesOf(names, headings))
                .mapToObj(headings::get)
                .toList();
        String columns = wanted.stream()
                .map(column -> "CAST(" + Database.name(column.name()) + " AS " + SqlTypes.of(column) + ")")
                .collect(Collectors.joining(", "));
        String query = "SELECT " + (wanted.isEmpty() ? "true" : columns) + " FROM " + from;
        return databases
                .get()
                .orClose(database -> new Pass(
                        database,
                        database.call(connection -> connection.createStatement().executeQuery(query)),
                        wanted,
                        place));
    }

    /** Closing the database closes the statement and its result. */
    private static final class Pass implements Cursor<Chunk> {
        private final Database database;
        private final ResultSet result;
        private final List<Heading> headings;
        private final Location place;
        private boolean ended;

        Pass(Database database, ResultSet result, List<Heading> headings, Location place) {
            this.database = database;
            this.result = result;
            this.headings = headings;
            this.place = place;
        }

        @Override
        public @Nullable Chunk next() {
            return ended
                    ? null
                    : database.call(connection -> {
                        List<ColumnReader> columns =
                                headings.stream().map(ColumnReader::new).toList();
                        int size = 0;
                        for (; size < CHUNK_ROWS && result.next(); size++) {
                            for (int i = 0; i < columns.size(); i++) {
                                columns.get(i).read(result, i + 1);
                            }
                        }
                        ended = size < CHUNK_ROWS;
                        return new Chunk(
                                headings,
                                columns.stream().map(ColumnReader::build).toList(),
                                size,
                                row -> place);
                    });
        }

        @Override
        public void close() {
            ended = true;
            database.close();
        }
    }
}
