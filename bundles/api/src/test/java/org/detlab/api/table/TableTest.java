package org.detlab.api.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final List<Heading> HEADINGS =
            List.of(Heading.whole("id"), Heading.number("energy"), Heading.text("tag"), Heading.flag("good"));

    private static Chunk rows(int count) {
        var rows = new Rows(HEADINGS);
        IntStream.range(0, count)
                .forEach(i -> rows.whole(i).number(i / 2.0).text("t" + i).flag(i % 2 == 1));
        return rows.toChunk();
    }

    @Test
    void rowsBecomeColumns() {
        Chunk chunk = rows(100).slice(98, 100);
        assertThat(chunk.longs("id")).containsExactly(98, 99);
        assertThat(chunk.doubles("energy")).containsExactly(49, 49.5);
        assertThat(chunk.texts("tag")).containsExactly("t98", "t99");
        assertThat(chunk.longs("good")).containsExactly(0, 1);
    }

    @Test
    void aWrongOrMissingCellIsCaught() {
        assertThatThrownBy(() -> new Rows(HEADINGS).text("a")).hasMessageContaining("id");
        assertThatThrownBy(() -> new Rows(HEADINGS).whole(1).toChunk()).hasMessageContaining("energy");
    }

    @Test
    void pickedRowsKeepTheirPlaces() {
        var chunk = new Chunk(HEADINGS, rows(3).columns(), 3, row -> new Location("a.csv", 10L + row));
        assertThat(chunk.pick(new int[] {2, 0}).select(List.of("tag")).place(0)).hasToString("a.csv:12");
    }

    @Test
    void pickedListsKeepTheirItems() {
        var lists = new Column.Lists(new int[] {0, 2, 2, 3}, new Column.Longs(new long[] {1, 2, 3}))
                .pick(new int[] {2, 1, 0});
        assertThat(lists.starts()).containsExactly(0, 1, 1, 3);
        assertThat(((Column.Longs) lists.items()).values()).containsExactly(3, 1, 2);
    }

    @Test
    void unsignedNumbersStayPositiveAsDoubles() {
        assertThat(new Rows(Heading.of("id", Scalar.UINT64)).whole(-1).toChunk().doubles("id"))
                .containsExactly(0x1p64);
    }

    @Test
    void aWrongNameOrTypeIsRefused() {
        assertThatThrownBy(() -> Table.of(rows(1)).read(List.of("enrgy")))
                .hasMessageContaining("did you mean \"energy\"");
        assertThatThrownBy(() -> rows(1).doubles("tag")).hasMessageContaining("must hold numbers");
    }

    @Test
    void aTableInMemoryNeedsNoFurtherPass() {
        var passes = new AtomicInteger();
        Table table = Table.of(HEADINGS, () -> Cursor.over(List.of(rows(2), rows(passes.incrementAndGet()))))
                .inMemory();
        List<Integer> sizes = new ArrayList<>();
        table.read().drain(chunk -> sizes.add(chunk.size()));
        assertThat(sizes).containsExactly(2, 1);
        assertThat(table.rowCount()).hasValue(3);
        assertThat(passes).hasValue(1);
    }

    @Test
    void aMappedCursorClosesItsSourceWhenTheReaderFails() {
        var closed = new AtomicBoolean();
        Cursor<String> source = new Cursor<>() {
            @Override
            public String next() {
                return "x";
            }

            @Override
            public void close() {
                closed.set(true);
            }
        };
        assertThatThrownBy(() -> source.map(String::strip).drain(Integer::parseInt))
                .isInstanceOf(NumberFormatException.class);
        assertThat(closed).isTrue();
    }

    @Test
    void flatMapClosesEachInnerCursorOnce() {
        List<Integer> closed = new ArrayList<>();
        Cursor<Integer> all = Cursor.over(List.of(2, 0, 3)).flatMap(count -> new Cursor<Integer>() {
            private int left = count;

            @Override
            public Integer next() {
                return left > 0 ? left-- : null;
            }

            @Override
            public void close() {
                closed.add(count);
            }
        });
        assertThat(List.of(all.next(), all.next(), all.next())).containsExactly(2, 1, 3);
        all.close();
        assertThat(closed).containsExactly(2, 0, 3);
    }

    @Test
    void rowNumbersGoOnAcrossChunksAndRefusalsGetTheirRow() {
        Chunk two = new Rows(Heading.number("x")).number(5).number(6).toChunk();
        List<Long> numbers = new ArrayList<>();
        Table.of(two.headings(), () -> Cursor.over(List.of(two, two)))
                .numbered("row", 7)
                .read()
                .drain(chunk -> chunk.forEachRow(row -> numbers.add(chunk.longs("row")[row])));
        assertThat(numbers).containsExactly(7L, 8L, 9L, 10L);

        var placed = new Chunk(two.headings(), two.columns(), 2, row -> new Location("a.csv", row + 2L));
        assertThatThrownBy(() -> placed.slice(1, 2).forEachRow(row -> {
                    throw new InputException("no");
                }))
                .hasMessage("a.csv:3: no");
    }
}
