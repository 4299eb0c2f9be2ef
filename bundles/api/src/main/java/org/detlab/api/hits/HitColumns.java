package org.detlab.api.hits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** The stored form of hits, for the codecs of all events that hold them: a row of lists for each event. */
public final class HitColumns {
    private static final List<String> NUMBERS = List.of("x", "y", "z", "energy", "time");
    private static final String TYPE = "type";

    /** The lists x, y, z, energy, time and type, which holds each {@link HitType#code}. */
    public static final List<Heading> HEADINGS = Stream.concat(
                    NUMBERS.stream().map(name -> new Heading(name, Scalar.FLOAT64, 1)),
                    Stream.of(new Heading(TYPE, Scalar.INT8, 1)))
            .toList();

    private HitColumns() {}

    public static Chunk encode(List<Hits> events) {
        int[] starts = new int[events.size() + 1];
        for (int row = 0; row < events.size(); row++) {
            starts[row + 1] = starts[row] + events.get(row).size();
        }
        double[][] numbers = new double[NUMBERS.size()][starts[events.size()]];
        long[] codes = new long[starts[events.size()]];
        int at = 0;
        for (Hits hits : events) {
            for (int hit = 0; hit < hits.size(); hit++, at++) {
                numbers[0][at] = hits.x(hit);
                numbers[1][at] = hits.y(hit);
                numbers[2][at] = hits.z(hit);
                numbers[3][at] = hits.energy(hit);
                numbers[4][at] = hits.time(hit);
                codes[at] = hits.type(hit).code();
            }
        }
        Stream<Column> items =
                Stream.concat(Arrays.stream(numbers).map(Column.Doubles::new), Stream.of(new Column.Longs(codes)));
        return new Chunk(
                HEADINGS,
                items.<Column>map(column -> new Column.Lists(starts, column)).toList());
    }

    /** Reads the events back. One that no {@link #encode} could have written is refused, never mended. */
    public static List<Hits> decode(Chunk rows) {
        int[] starts = rows.lists(TYPE).starts();
        long[] codes = items(rows, TYPE, starts).longs(TYPE);
        double[][] numbers = NUMBERS.stream()
                .map(name -> items(rows, name, starts).doubles(name))
                .toArray(double[][]::new);
        Limit limit = Hits.limit();
        List<Hits> events = new ArrayList<>(rows.size());
        rows.forEachRow(row -> {
            if (starts[row + 1] - starts[row] > limit.value()) {
                throw limit.exceeded();
            }
            Hits.Builder hits = Hits.builder(starts[row + 1] - starts[row]);
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                HitType type = HitType.ofCode(codes[at]);
                type.requireKnown(numbers[0][at], numbers[1][at], numbers[2][at]);
                hits.add(numbers[0][at], numbers[1][at], numbers[2][at], numbers[3][at], numbers[4][at], type);
            }
            events.add(hits.build());
        });
        return events;
    }

    private static Chunk items(Chunk rows, String name, int[] starts) {
        Column.Lists lists = rows.lists(name);
        int differs = Arrays.mismatch(starts, lists.starts());
        if (differs > 0) {
            throw new InputException(
                    rows.place(differs - 1),
                    "the stored hits are damaged: the lists " + name + " and " + TYPE + " differ in length");
        }
        Heading heading = rows.headings().get(Table.indexOf(name, rows.headings()));
        return new Chunk(List.of(Heading.of(name, heading.scalar())), List.of(lists.items()));
    }
}
