package org.detlab.api.event;

import java.util.List;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of events, in chunks that end with the event that fills them. */
final class EventChunks<E> implements Cursor<Chunk> {
    private static final int ENOUGH_ROWS = 4096;

    private final List<Heading> headings;
    private final Cursor<Rows> filling;
    private Rows rows;

    EventChunks(ChosenEvents<E> events, List<Heading> headings, ChosenEvents.EventRows<E> fill) {
        this.headings = headings;
        rows = new Rows(headings);
        filling = events.read((id, event) -> {
            fill.add(id, event, rows);
            return rows.size() < ENOUGH_ROWS ? null : rows;
        });
    }

    @Override
    public @Nullable Chunk next() {
        if (filling.next() == null && rows.size() == 0) {
            return null;
        }
        Chunk chunk = rows.toChunk();
        rows = new Rows(headings);
        return chunk;
    }

    @Override
    public void close() {
        filling.close();
    }
}
