package org.detlab.api.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/**
 * Some consecutive rows of a table.
 *
 * @param places gives the place that each row came from, for messages
 */
public record Chunk(List<Heading> headings, List<Column> columns, int size, IntFunction<Location> places) {
    private static final Location NO_FILE = new Location("table", 0);

    /** Makes a chunk of at least one column whose rows come from no file. */
    public Chunk(List<Heading> headings, List<Column> columns) {
        this(headings, columns, columns.get(0).size(), row -> NO_FILE);
    }

    public Location place(int row) {
        return places.apply(row);
    }

    /** Does something for each row, and gives a refusal the place of its row. */
    public void forEachRow(IntConsumer action) {
        for (int row = 0; row < size; row++) {
            try {
                action.accept(row);
            } catch (InputException refusal) {
                throw refusal.at(place(row));
            }
        }
    }

    public boolean has(String name) {
        for (Heading heading : headings) {
            if (heading.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    public Column column(String name) {
        return columns.get(Table.indexOf(name, headings));
    }

    /** Returns a column of any number type as doubles. */
    public double[] doubles(String name) {
        int index = Table.indexOf(name, headings);
        if (columns.get(index) instanceof Column.Longs longs) {
            return ((Column.Doubles) longs.asDoubles(headings.get(index).scalar())).values();
        }
        return as(Column.Doubles.class, name, "numbers").values();
    }

    public long[] longs(String name) {
        return as(Column.Longs.class, name, "whole numbers").values();
    }

    public String[] texts(String name) {
        return as(Column.Texts.class, name, "text").values();
    }

    public Column.Lists lists(String name) {
        return as(Column.Lists.class, name, "lists");
    }

    /** Returns the named columns, in that order. */
    public Chunk select(List<String> names) {
        List<Heading> chosenHeadings = new ArrayList<>();
        List<Column> chosen = new ArrayList<>();
        for (int index : Table.indicesOf(names, headings)) {
            chosenHeadings.add(headings.get(index));
            chosen.add(columns.get(index));
        }
        return new Chunk(List.copyOf(chosenHeadings), List.copyOf(chosen), size, places);
    }

    /** Returns the given rows, in that order. */
    public Chunk pick(int[] rows) {
        List<Column> picked = columns.stream().map(column -> column.pick(rows)).toList();
        return new Chunk(headings, picked, rows.length, row -> place(rows[row]));
    }

    public Chunk slice(int from, int to) {
        if (from == 0 && to == size) {
            return this;
        }
        List<Column> sliced =
                columns.stream().map(column -> column.slice(from, to)).toList();
        return new Chunk(headings, sliced, to - from, row -> place(from + row));
    }

    private <C extends Column> C as(Class<C> kind, String name, String needed) {
        int index = Table.indexOf(name, headings);
        if (!kind.isInstance(columns.get(index))) {
            throw new InputException(
                    "the column \"" + name + "\" is " + headings.get(index).type() + ", but must hold " + needed);
        }
        return kind.cast(columns.get(index));
    }
}
