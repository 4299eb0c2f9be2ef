package org.detlab.api.event;

import java.util.List;
import java.util.OptionalLong;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.osgi.annotation.versioning.ConsumerType;

/** The events of one input. It holds no open file: each {@link #read} is a new pass. */
@ConsumerType
public interface EventSource<E> {
    Class<E> kind();

    /** Starts a pass. Batches are of a modest size, whatever the length of the input. */
    Cursor<EventBatch<E>> read();

    /** Starts a pass that leaves out the first events; its batches may be empty. Formats that can seek override it. */
    default Cursor<EventBatch<E>> readAfter(long skipped) {
        long[] left = {skipped};
        return read().map(batch -> {
            int dropped = (int) Math.min(left[0], batch.size());
            left[0] -= dropped;
            return dropped == 0 ? batch : batch.slice(dropped, batch.size());
        });
    }

    /** Returns the number of events, if it is known without a pass. */
    default OptionalLong eventCount() {
        return OptionalLong.empty();
    }

    /** Returns the headings of {@link EventBatch#columns}: for a run file, those of its {@code AnalysisTree}. */
    default List<Heading> headings() {
        return List.of();
    }

    /** Returns the same events, read by at most so many threads; 1 means the reader's own. Formats that use more override it. */
    default EventSource<E> withThreads(int threads) {
        return this;
    }
}
