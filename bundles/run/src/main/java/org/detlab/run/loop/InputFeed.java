package org.detlab.run.loop;

import java.util.List;
import org.detlab.api.event.EventBatch;
import org.detlab.api.table.Cursor;
import org.detlab.run.chain.Batch;
import org.jspecify.annotations.Nullable;

/** Reads inputs one after the other, as one sequence of entries. */
final class InputFeed implements Feed {
    private final Cursor<OpenInput> inputs;
    private final boolean moreMayCome;
    private final Window window;
    private final int threads;
    private @Nullable Cursor<? extends EventBatch<?>> reading;
    private EventBatch<?> read = new EventBatch<>(new long[0], List.of(), null);
    private int handedOut;
    // The entry that the reader gives next. It lies before the window while events are skipped.
    private long entry;
    private boolean exhausted;

    /** With {@code moreMayCome}, the cursor is asked again after it has returned null. */
    InputFeed(Cursor<OpenInput> inputs, boolean moreMayCome, Window window, int threads) {
        this.threads = threads;
        this.inputs = inputs;
        this.moreMayCome = moreMayCome;
        this.window = window;
    }

    @Override
    public @Nullable Batch next(int most) {
        while (!hasEnded()) {
            int left = read.size() - handedOut;
            if (left > 0) {
                boolean skipping = entry < window.first();
                int size =
                        (int) Math.min(left, skipping ? window.first() - entry : Math.min(most, window.end() - entry));
                handedOut += size;
                entry += size;
                if (!skipping) {
                    return new Batch(entry - size, read.slice(handedOut - size, handedOut));
                }
            } else if (reading != null) {
                readOn(reading);
            } else if (!openNext()) {
                exhausted = !moreMayCome;
                return null;
            }
        }
        return null;
    }

    @Override
    public boolean hasEnded() {
        return exhausted || entry >= window.end();
    }

    @Override
    public void close() {
        try (inputs) {
            stopReading();
        }
    }

    private void stopReading() {
        if (reading != null) {
            reading.close();
            reading = null;
        }
    }

    private void readOn(Cursor<? extends EventBatch<?>> cursor) {
        EventBatch<?> batch = cursor.next();
        if (batch == null) {
            stopReading();
        } else {
            read = batch;
            handedOut = 0;
        }
    }

    private boolean openNext() {
        OpenInput input = inputs.next();
        if (input != null) {
            long skipped = Math.min(
                    Math.max(0, window.first() - entry),
                    input.events().eventCount().orElse(0));
            entry += skipped;
            reading = input.events().withThreads(threads).readAfter(skipped);
        }
        return input != null;
    }
}
