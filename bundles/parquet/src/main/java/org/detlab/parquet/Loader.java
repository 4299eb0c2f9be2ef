package org.detlab.parquet;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.duckdb.DuckDBAppender;

/** Copies a table into a database. */
final class Loader {
    private Loader() {}

    /** Returns the number of rows. */
    static long load(Table table, String name, Database database, Job job) {
        checkNames(table.names());
        database.execute(table.headings().stream()
                .map(heading -> Database.name(heading.name()) + " "
                        + SqlTypes.of(
                                travelsAsText(heading) ? new Heading("", Scalar.STRING, heading.depth()) : heading))
                .collect(Collectors.joining(", ", "CREATE TABLE " + Database.name(name) + " (", ")")));
        long rows = appendAll(table, name, database, job);
        table.headings().stream()
                .filter(Loader::travelsAsText)
                .forEach(heading -> database.execute("ALTER TABLE " + Database.name(name) + " ALTER "
                        + Database.name(heading.name()) + " TYPE " + SqlTypes.of(heading)));
        return rows;
    }

    /** The driver cannot append a list of unsigned integers. */
    private static boolean travelsAsText(Heading heading) {
        return heading.depth() > 0
                && List.of(Scalar.UINT8, Scalar.UINT16, Scalar.UINT32, Scalar.UINT64)
                        .contains(heading.scalar());
    }

    private static long appendAll(Table table, String name, Database database, Job job) {
        return database.call(connection -> {
            long rows = 0;
            try (DuckDBAppender appender = connection.createAppender(name);
                    Cursor<Chunk> chunks = table.read()) {
                for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
                    job.stopIfCancelled();
                    append(chunk, appender);
                    rows += chunk.size();
                }
                // Closing would hide a failure.
                appender.flush();
            }
            return rows;
        });
    }

    private static void checkNames(List<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            if (name.isEmpty() || name.indexOf(0) >= 0) {
                throw new InputException(
                        "SQL and Parquet cannot have a column whose name is empty or holds a zero byte; leave it out");
            }
            String twin = seen.put(name.toLowerCase(Locale.ROOT), name);
            if (twin != null) {
                throw new InputException("SQL and Parquet cannot tell the columns \"" + twin + "\" and \"" + name
                        + "\" apart; leave one out");
            }
        }
    }

    private static void append(Chunk chunk, DuckDBAppender appender) throws SQLException {
        for (int row = 0; row < chunk.size(); row++) {
            appender.beginRow();
            for (int i = 0; i < chunk.columns().size(); i++) {
                append(chunk.columns().get(i), chunk.headings().get(i).scalar(), row, appender);
            }
            appender.endRow();
        }
    }

    /** The driver takes an unsigned integer as the signed one with the same bits. */
    private static DuckDBAppender append(Column column, Scalar scalar, int row, DuckDBAppender appender)
            throws SQLException {
        if (column instanceof Column.Lists lists) {
            return appender.append(items(lists, scalar, row));
        }
        return switch (scalar) {
            case BOOL -> appender.append(whole(column, row) != 0);
            case INT8, UINT8 -> appender.append((byte) whole(column, row));
            case INT16, UINT16 -> appender.append((short) whole(column, row));
            case INT32, UINT32 -> appender.append((int) whole(column, row));
            case INT64, UINT64 -> appender.append(whole(column, row));
            case FLOAT32 -> appender.append((float) number(column, row));
            case FLOAT64 -> appender.append(number(column, row));
            case STRING -> appender.append(((Column.Texts) column).values()[row]);
        };
    }

    private static List<Object> items(Column.Lists lists, Scalar scalar, int row) {
        return IntStream.range(lists.starts()[row], lists.starts()[row + 1])
                .mapToObj(item -> boxed(lists.items(), scalar, item))
                .toList();
    }

    private static Object boxed(Column column, Scalar scalar, int row) {
        if (column instanceof Column.Lists lists) {
            return items(lists, scalar, row);
        }
        return switch (scalar) {
            case BOOL -> whole(column, row) != 0;
            case INT8 -> (byte) whole(column, row);
            case INT16 -> (short) whole(column, row);
            case INT32 -> (int) whole(column, row);
            case INT64 -> whole(column, row);
            case UINT8, UINT16, UINT32, UINT64 -> Long.toUnsignedString(whole(column, row));
            case FLOAT32 -> (float) number(column, row);
            case FLOAT64 -> number(column, row);
            case STRING -> ((Column.Texts) column).values()[row];
        };
    }

    private static long whole(Column column, int row) {
        return ((Column.Longs) column).values()[row];
    }

    private static double number(Column column, int row) {
        return ((Column.Doubles) column).values()[row];
    }
}
