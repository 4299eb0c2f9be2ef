package org.detlab.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
    @TempDir
    Path folder;

    private final Job job = Job.silent();
    private final ParquetFormat format = new ParquetFormat();

    private static List<Object> cells(Column column) {
        if (column instanceof Column.Lists lists) {
            return IntStream.range(0, lists.size())
                    .<Object>mapToObj(row -> cells(lists.items()).subList(lists.starts()[row], lists.starts()[row + 1]))
                    .toList();
        }
        if (column instanceof Column.Texts texts) {
            return List.of((Object[]) texts.values());
        }
        return column instanceof Column.Longs longs
                ? Arrays.stream(longs.values()).<Object>mapToObj(value -> value).toList()
                : Arrays.stream(((Column.Doubles) column).values())
                        .<Object>mapToObj(value -> value)
                        .toList();
    }

    private static List<Object> cells(Table table, String name) {
        List<Object> all = new ArrayList<>();
        table.read(List.of(name)).drain(chunk -> all.addAll(cells(chunk.column(name))));
        return all;
    }

    private static Column extremes(Scalar scalar) {
        return switch (scalar) {
            case STRING -> new Column.Texts(new String[] {"", "it's \"é\"\n, and longer than twelve bytes"});
            case FLOAT32, FLOAT64 -> new Column.Doubles(new double[] {Double.NaN, 0.1f});
            case BOOL -> new Column.Longs(new long[] {0, 1});
            case INT8, INT16, INT32, INT64 -> new Column.Longs(new long[] {-128, 127});
            case UINT8 -> new Column.Longs(new long[] {0, 255});
            case UINT16 -> new Column.Longs(new long[] {0, 65_535});
            case UINT32 -> new Column.Longs(new long[] {0, 4_294_967_295L});
            case UINT64 -> new Column.Longs(new long[] {0, -1});
        };
    }

    private Table ask(String sql) {
        Table rows = Table.of(new Chunk(
                List.of(Heading.whole("n")),
                List.of(new Column.Longs(LongStream.range(0, 10_000).toArray()))));
        return Query.run(sql, Map.of("dataset", rows), job).inMemory();
    }

    @Test
    void everyTypeNameAndPathSurvives() {
        List<Heading> headings = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (Scalar scalar : Scalar.values()) {
            Column column = extremes(scalar);
            for (int depth = 0; depth < 3; depth++) {
                headings.add(new Heading("=" + scalar + "\"); --'.\n$(a) ? \\ <html>" + depth, scalar, depth));
                columns.add(column);
                column = new Column.Lists(new int[] {0, 0, 2}, column);
            }
        }
        var chunk = new Chunk(headings, columns);
        Map<String, String> metadata = Map.of("it's", "two\nlines, 'é' \\x41 \\");
        Path file = folder.resolve("a=1 it's [a]*.parquet");
        format.write(new Rows(Heading.whole("other")).whole(1).toTable(), folder.resolve("a=1 it's a.parquet"), job);
        format.write(
                new Table() {
                    @Override
                    public List<Heading> headings() {
                        return headings;
                    }

                    @Override
                    public Cursor<Chunk> read() {
                        return Cursor.over(List.of(chunk));
                    }

                    @Override
                    public Map<String, String> metadata() {
                        return metadata;
                    }
                },
                file,
                job);

        Table back = format.open(file, null, job).inMemory();
        assertThat(back.headings()).isEqualTo(headings);
        assertThat(back.metadata()).isEqualTo(metadata);
        headings.forEach(heading -> assertThat(cells(back, heading.name()))
                .as(heading.name())
                .isEqualTo(cells(chunk.column(heading.name()))));
    }

    @Test
    void aFileThatIsNotParquetIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("text.parquet"), "a,b\n1,2\n");
        assertThatThrownBy(() -> format.open(file, null, job))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("text.parquet");
    }

    @Test
    void resultsKeepTheirOrderAndGapsBecomeNan() {
        Table result = ask(
                "SELECT n, lag(n) OVER (ORDER BY n) AS before, sum(n) OVER () AS total, DATE '2022-04-28' AS day FROM dataset ORDER BY n; ");
        assertThat(result.headings())
                .extracting(Heading::type)
                .containsExactly("int64", "float64", "float64", "string");
        assertThat(cells(result, "before"))
                .hasSize(10_000)
                .startsWith(Double.NaN, 0.0)
                .endsWith(9998.0);
        assertThat(cells(result, "total")).containsOnly(49_995_000.0);
        assertThat(cells(result, "day")).containsOnly("2022-04-28");
    }

    @Test
    void aQueryReachesNoFileAndNoExtension() throws IOException {
        Path file = Files.writeString(folder.resolve("other.csv"), "a\n1\n");
        assertThatThrownBy(() -> ask("FROM read_csv('" + file + "')"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Permission");
        assertThatThrownBy(() -> ask("COPY dataset TO '" + folder.resolve("out.csv") + "'"))
                .isInstanceOf(InputException.class);
        assertThat(folder.resolve("out.csv")).doesNotExist();
        Table settings = ask(
                "SELECT value FROM duckdb_settings() WHERE name IN ('autoinstall_known_extensions', 'autoload_known_extensions', 'enable_external_access', 'lock_configuration') ORDER BY name");
        assertThat(cells(settings, "value")).containsExactly("false", "false", "false", "true");
    }

    @Test
    void aQueryStopsWithItsJob() {
        job.cancel();
        assertThatThrownBy(() -> Query.run("SELECT sum(hash(range)) FROM range(1000000000000)", Map.of(), job))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void columnsThatDifferOnlyInCaseAreRefused() {
        Table table = new Rows(Heading.whole("x"), Heading.whole("X")).toTable();
        assertThatThrownBy(() -> format.write(table, folder.resolve("x.parquet"), job))
                .hasMessageContaining("\"x\" and \"X\"");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNameThatSqlCannotQuoteIsRefused() {
        for (String name : List.of("", "a\0b")) {
            Table table = new Rows(Heading.whole(name)).toTable();

            assertThatThrownBy(() -> format.write(table, folder.resolve("x.parquet"), job))
                    .hasMessageContaining("empty or holds a zero byte");
        }
    }

    @Test
    void aBackslashBesideWildcardsIsPartOfTheName() {
        Path file = folder.resolve("a\\b [1]*.parquet");
        format.write(new Rows(Heading.whole("n")).whole(7).toTable(), file, job);

        assertThat(cells(format.open(file, null, job), "n")).containsExactly(7L);
    }
}
