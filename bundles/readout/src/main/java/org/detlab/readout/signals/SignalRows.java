package org.detlab.readout.signals;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.event.EventBatch;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.jspecify.annotations.Nullable;

/** Gathers consecutive rows with one {@code event} into events, whatever the chunks are. */
final class SignalRows implements Cursor<EventBatch<Signals>> {
    private final Limit limit = Signals.limit();
    private final Cursor<Chunk> chunks;
    private final List<Long> ids = new ArrayList<>();
    private final List<Signals> events = new ArrayList<>();
    private Signals.Builder open = Signals.builder();
    private long openId;
    private boolean ended;

    SignalRows(Cursor<Chunk> chunks) {
        this.chunks = chunks;
    }

    @Override
    public @Nullable EventBatch<Signals> next() {
        while (events.isEmpty() && !ended) {
            Chunk chunk = chunks.next();
            if (chunk == null) {
                ended = true;
                closeEvent();
            } else {
                add(chunk);
            }
        }
        var batch = new EventBatch<>(ids.stream().mapToLong(id -> id).toArray(), List.copyOf(events), null);
        ids.clear();
        events.clear();
        return batch.size() == 0 ? null : batch;
    }

    private void add(Chunk chunk) {
        long[] event = chunk.longs("event");
        long[] daqId = chunk.longs("daq_id");
        double[] time = chunk.doubles("time");
        double[] charge = chunk.doubles("charge");
        chunk.forEachRow(row -> {
            if (event[row] != openId) {
                closeEvent();
                openId = event[row];
            }
            if (daqId[row] != (int) daqId[row]) {
                throw new InputException("the daq_id " + daqId[row] + " does not fit 32 bits");
            }
            if (open.add((int) daqId[row], time[row], charge[row]).points() > limit.value()) {
                throw limit.exceeded();
            }
        });
    }

    private void closeEvent() {
        if (open.points() > 0) {
            ids.add(openId);
            events.add(open.build());
            open = Signals.builder();
        }
    }

    @Override
    public void close() {
        chunks.close();
    }
}
