package org.detlab.hits.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;
import org.detlab.api.event.EventBatch;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Need;
import org.jspecify.annotations.Nullable;

/** Gathers consecutive rows with one {@code event} into an event. Each batch has the events that end in one chunk. */
final class TableEvents implements Cursor<EventBatch<Hits>> {
    static final List<Need> NEEDS = List.of(
            Need.whole("event"),
            Need.number("x").withGaps(),
            Need.number("y").withGaps(),
            Need.number("z").withGaps(),
            Need.number("energy"),
            Need.number("time").withGaps().optional(),
            Need.text("type").optional());

    private static final Map<String, HitType> TYPES =
            Arrays.stream(HitType.values()).collect(Collectors.toUnmodifiableMap(HitType::name, type -> type));

    private static final int MOST_RESERVED = 4096;

    private final Cursor<Chunk> chunks;
    private final Limit limit = Hits.limit();
    private Hits.Builder open = Hits.builder(0);
    private long openId;
    private boolean ended;

    TableEvents(Cursor<Chunk> chunks) {
        this.chunks = chunks;
    }

    @Override
    public @Nullable EventBatch<Hits> next() {
        LongStream.Builder ids = LongStream.builder();
        List<Hits> events = new ArrayList<>();
        Runnable endEvent = () -> {
            if (open.size() > 0) {
                ids.add(openId);
                events.add(open.build());
                // Events are mostly alike, so room for the last one saves the next its growth.
                open = Hits.builder(Math.min(open.size(), MOST_RESERVED));
            }
        };
        while (events.isEmpty() && !ended) {
            Chunk chunk = chunks.next();
            if (chunk == null) {
                ended = true;
                endEvent.run();
            } else {
                read(chunk, endEvent);
            }
        }
        return events.isEmpty() ? null : new EventBatch<>(ids.build().toArray(), events, null);
    }

    private void read(Chunk chunk, Runnable endEvent) {
        long[] event = chunk.longs("event");
        double[] x = chunk.doubles("x");
        double[] y = chunk.doubles("y");
        double[] z = chunk.doubles("z");
        double[] energy = chunk.doubles("energy");
        double[] time = chunk.has("time") ? chunk.doubles("time") : new double[chunk.size()];
        String[] names = chunk.has("type") ? chunk.texts("type") : null;
        chunk.forEachRow(row -> {
            if (event[row] != openId) {
                endEvent.run();
                openId = event[row];
            }
            HitType type =
                    names == null || names[row].isBlank() ? HitType.of(x[row], y[row], z[row]) : named(names[row]);
            type.requireKnown(x[row], y[row], z[row]);
            if (open.size() >= limit.value()) {
                throw limit.exceeded();
            }
            open.add(
                    type.knows(0) ? notInfinite("x", x[row]) : 0,
                    type.knows(1) ? notInfinite("y", y[row]) : 0,
                    type.knows(2) ? notInfinite("z", z[row]) : 0,
                    energy[row],
                    Double.isNaN(time[row]) ? 0 : notInfinite("time", time[row]),
                    type);
        });
    }

    private static HitType named(String name) {
        HitType type = TYPES.get(name.strip().toUpperCase(Locale.ROOT));
        if (type == null) {
            throw new InputException("unknown hit type \"" + name + "\"; use one of "
                    + Arrays.stream(HitType.values()).map(HitType::name).collect(Collectors.joining(", ")));
        }
        return type;
    }

    static double notInfinite(String column, double value) {
        if (Double.isInfinite(value)) {
            throw new InputException(column + " is " + Numbers.text(value) + ", but it must be finite");
        }
        return value;
    }

    @Override
    public void close() {
        chunks.close();
    }
}
