package org.detlab.hits.file;

import java.util.List;
import org.detlab.api.hits.HitEvent;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.jspecify.annotations.Nullable;

/** A row for each hit, in chunks of one size however large or small the events are. */
final class HitRows implements Cursor<Chunk> {
    static final List<Heading> HEADINGS = new Headings()
            .wholes("event", "hit")
            .vector("")
            .numbers("energy", "time")
            .texts("type")
            .list();
    private static final int CHUNK_ROWS = 4096;

    private final Cursor<HitEvent> events;
    private @Nullable HitEvent event = new HitEvent(0, Hits.of());
    private int hit;

    HitRows(Cursor<HitEvent> events) {
        this.events = events;
    }

    @Override
    public @Nullable Chunk next() {
        var rows = new Rows(HEADINGS);
        for (int size = 0; event != null && size < CHUNK_ROWS; ) {
            Hits hits = event.hits();
            if (hit == hits.size()) {
                event = events.next();
                hit = 0;
            } else {
                rows.whole(event.id())
                        .whole(hit)
                        .number(hits.x(hit))
                        .number(hits.y(hit))
                        .number(hits.z(hit));
                rows.number(hits.energy(hit))
                        .number(hits.time(hit))
                        .text(hits.type(hit).name());
                hit++;
                size++;
            }
        }
        return rows.size() == 0 ? null : rows.toChunk();
    }

    @Override
    public void close() {
        events.close();
    }
}
