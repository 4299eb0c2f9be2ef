package org.detlab.api.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.detlab.api.InputException;
import org.detlab.api.Names;
import org.osgi.annotation.versioning.ConsumerType;

/** Rows under fixed headings. A table holds no open file: each {@link #read} is a new pass. Clients may implement it. */
@ConsumerType
public interface Table {
    List<Heading> headings();

    /** Starts a pass over all columns. Chunks may be empty. */
    Cursor<Chunk> read();

    /** Starts a pass over the named columns, in that order. Formats that can skip the others override it. */
    default Cursor<Chunk> read(List<String> names) {
        indicesOf(names, headings());
        return read().map(chunk -> chunk.select(names));
    }

    /** Returns the number of rows, if it is known without a pass. */
    default OptionalLong rowCount() {
        return OptionalLong.empty();
    }

    /** Returns the named texts that are stored beside the rows. */
    default Map<String, String> metadata() {
        return Map.of();
    }

    default List<String> names() {
        List<String> names = new ArrayList<>();
        for (Heading heading : headings()) {
            names.add(heading.name());
        }
        return Collections.unmodifiableList(names);
    }

    /** Returns the heading of a column; an unknown name is refused. */
    default Heading heading(String name) {
        return headings().get(indexOf(name, headings()));
    }

    /** Returns a table with a column of row numbers in front, which start at {@code first}. */
    default Table numbered(String name, long first) {
        List<Heading> all = new ArrayList<>(headings());
        all.add(0, Heading.whole(name));
        return of(all, () -> {
            var next = new AtomicLong(first);
            return read().map(chunk -> {
                long start = next.getAndAdd(chunk.size());
                List<Column> columns = new ArrayList<>(chunk.columns());
                columns.add(
                        0,
                        new Column.Longs(
                                LongStream.range(start, start + chunk.size()).toArray()));
                return new Chunk(all, columns, chunk.size(), chunk.places());
            });
        });
    }

    /** Reads all rows now, and returns a table that needs neither files nor services. */
    default Table inMemory() {
        List<Chunk> chunks = new ArrayList<>();
        read().drain(chunk -> chunks.add(new Chunk(chunk.headings(), chunk.columns())));
        return new MemoryTable(headings(), chunks, metadata());
    }

    static Table of(Chunk chunk) {
        return new MemoryTable(chunk.headings(), List.of(chunk), Map.of());
    }

    /** Returns a table whose chunks come from a new cursor for each pass. */
    static Table of(List<Heading> headings, Supplier<Cursor<Chunk>> passes) {
        return new Table() {
            @Override
            public List<Heading> headings() {
                return headings;
            }

            @Override
            public Cursor<Chunk> read() {
                return passes.get();
            }
        };
    }

    /** Returns a streaming table with the rows that {@code fill} makes of each item, such as a chunk of points. */
    static <T> Table from(Supplier<Cursor<T>> items, List<Heading> headings, BiConsumer<T, Rows> fill) {
        return of(
                headings,
                () -> items.get().map(item -> {
                    var rows = new Rows(headings);
                    fill.accept(item, rows);
                    return rows.toChunk();
                }));
    }

    /** Returns the position of a column; an unknown name is refused. */
    static int indexOf(String name, List<Heading> headings) {
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).name().equals(name)) {
                return i;
            }
        }
        List<String> names = headings.stream().map(Heading::name).toList();
        throw new InputException("there is no column \"" + name + "\"" + Names.hint(name, names));
    }

    /** Like {@link #indexOf} for each name, in a time that grows only with the number of columns. */
    static int[] indicesOf(List<String> names, List<Heading> headings) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            places.putIfAbsent(headings.get(i).name(), i);
        }
        int[] indices = new int[names.size()];
        for (int i = 0; i < indices.length; i++) {
            Integer place = places.get(names.get(i));
            indices[i] = place != null ? place : indexOf(names.get(i), headings);
        }
        return indices;
    }
}
