package org.detlab.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.table.FileEndings;
import org.detlab.api.table.Table;
import org.detlab.api.table.TableFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A table as a Parquet file, with its metadata as the file's key-value pairs. */
@Component
@FileEndings("parquet")
public final class ParquetFormat implements TableFormat {
    @Override
    public Table open(Path file, @Nullable String part, Job job) {
        Location place = Location.of(file);
        if (part != null) {
            throw new InputException(
                    place, "is Parquet, which holds one table; there is no \"" + part + "\" to choose");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    place,
                    "cannot be read: " + (Files.exists(file) ? "it is no regular file" : "there is no such file"));
        }
        String path = Database.text(literal(file));
        Supplier<Database> databases =
                () -> new Database(message -> new InputException(place, "cannot be read as Parquet: " + message), job);
        try (Database database = databases.get()) {
            Map<String, String> metadata = new LinkedHashMap<>();
            database.list(
                            "SELECT key, value FROM parquet_kv_metadata(" + path + ") WHERE value IS NOT NULL",
                            row -> Map.entry(new String(row.getBytes(1), UTF_8), new String(row.getBytes(2), UTF_8)))
                    .forEach(pair -> metadata.put(pair.getKey(), pair.getValue()));
            // These describe the columns as another program stored them, and would be wrong in any other file.
            metadata.keySet()
                    .removeIf(key ->
                            key.equals("pandas") || key.startsWith("ARROW:") || key.startsWith("org.apache.spark"));
            return SqlTable.of(
                    "read_parquet(" + path + ", hive_partitioning = false)",
                    database,
                    Collections.unmodifiableMap(metadata),
                    databases,
                    place);
        }
    }

    /** DuckDB would take a relative path for an address, and a wildcard in a name for a pattern. */
    private static String literal(Path file) {
        String path = file.toAbsolutePath().toString();
        // It splits a pattern at a backslash too, finds nothing, and then tries the name as it is.
        boolean splitInAName = File.separatorChar == '/' && path.contains("\\");
        return splitInAName ? path : path.replaceAll("[*?\\[]", "[$0]");
    }

    @Override
    public long write(Table table, Path file, Job job) {
        String pairs = table.metadata().entrySet().stream()
                .map(pair -> Database.text(pair.getKey()) + ": " + Database.text(pair.getValue()))
                .collect(Collectors.joining(", "));
        var rows = new AtomicLong();
        OutputFile.write(file, temporary -> {
            Files.createFile(temporary);
            try (var database = new Database(
                    message -> new InputException(Location.of(file), "cannot be written: " + message), job)) {
                rows.set(Loader.load(table, "staged", database, job));
                database.execute("COPY staged TO "
                        + Database.text(temporary.toAbsolutePath().toString())
                        + " (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false"
                        + (pairs.isEmpty() ? "" : ", KV_METADATA {" + pairs + "}") + ")");
            }
        });
        return rows.get();
    }
}
