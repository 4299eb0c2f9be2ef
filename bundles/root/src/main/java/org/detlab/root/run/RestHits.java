package org.detlab.root.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventSource;
import org.detlab.api.hits.Hits;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.jspecify.annotations.Nullable;

/** The hit events of a REST file, each with its row of the {@code AnalysisTree} if there is one. */
record RestHits(
        RootTree events, HitColumns columns, @Nullable RootTree analysis) implements EventSource<Hits> {
    private static final int BATCH_SIZE = 1024;

    @Override
    public Class<Hits> kind() {
        return Hits.class;
    }

    @Override
    public OptionalLong eventCount() {
        return events.rowCount();
    }

    @Override
    public List<Heading> headings() {
        return analysis == null ? List.of() : analysis.headings();
    }

    @Override
    public RestHits withThreads(int threads) {
        return new RestHits(
                events.withThreads(threads), columns, analysis == null ? null : analysis.withThreads(threads));
    }

    @Override
    public Cursor<EventBatch<Hits>> read() {
        var hitRows = new Remaining(() -> events.read(columns.names()));
        var observables = analysis == null ? null : new Remaining(analysis::read);
        return new Cursor<>() {
            @Override
            public @Nullable EventBatch<Hits> next() {
                int size = Math.min(hitRows.available(), observables == null ? BATCH_SIZE : observables.available());
                if (size == 0) {
                    close();
                    return null;
                }
                Chunk rows = hitRows.take(size);
                return new EventBatch<>(
                        columns.ids(rows), columns.events(rows), observables == null ? null : observables.take(size));
            }

            @Override
            public void close() {
                hitRows.close();
                if (observables != null) {
                    observables.close();
                }
            }
        };
    }

    /** Hands out the rows of a pass in pieces, so that two trees can move in step. */
    private static final class Remaining {
        private final Supplier<Cursor<Chunk>> start;
        private @Nullable Cursor<Chunk> pass;
        private @Nullable Chunk chunk;
        private int position;

        Remaining(Supplier<Cursor<Chunk>> start) {
            this.start = start;
        }

        /** Returns how many rows can be taken at once; 0 at the end. */
        int available() {
            if (pass == null) {
                pass = start.get();
            }
            if (chunk == null || position == chunk.size()) {
                chunk = pass.next();
                position = 0;
            }
            return chunk == null ? 0 : Math.min(BATCH_SIZE, chunk.size() - position);
        }

        Chunk take(int size) {
            position += size;
            return requireNonNull(chunk).slice(position - size, position);
        }

        void close() {
            if (pass != null) {
                pass.close();
            }
        }
    }
}
