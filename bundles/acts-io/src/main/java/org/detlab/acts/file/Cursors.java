package org.detlab.acts.file;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.table.Cursor;
import org.jspecify.annotations.Nullable;

/** Bundles the items of a pass. */
public final class Cursors {
    private static final int BATCH = 2048;

    private Cursors() {}

    /** Returns the items in lists of a chunk's size. */
    public static <T> Cursor<List<T>> batched(Cursor<T> items) {
        return new Cursor<>() {
            @Override
            public @Nullable List<T> next() {
                List<T> batch = new ArrayList<>();
                for (T item = items.next(); item != null; item = batch.size() < BATCH ? items.next() : null) {
                    batch.add(item);
                }
                return batch.isEmpty() ? null : batch;
            }

            @Override
            public void close() {
                items.close();
            }
        };
    }
}
