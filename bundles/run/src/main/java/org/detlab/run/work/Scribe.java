package org.detlab.run.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Does the writes to one file, in order. In a run on several threads it has a thread of its own, which mostly waits for
 * the disk while the events go on. After a failure it writes nothing more, and every call throws that. For one thread.
 */
public final class Scribe implements AutoCloseable {
    // Enough to ride out a sync of the disk, while each worker has something to compress.
    private static final long MOST_BYTES_BEHIND = 8 << 20;
    private static final long MORE_FOR_EACH_THREAD = 2 << 20;

    private final @Nullable ExecutorService thread;
    private final long mostBytesBehind;
    private final Deque<Write> pending = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private long bytesAdded;
    private long bytesDone;

    private record Write(CompletableFuture<Void> done, long bytes) {}

    /** Makes the scribe of a run on so many threads. */
    public Scribe(int threads) {
        thread = threads == 1 ? null : Executors.newSingleThreadExecutor(Workers.daemons("detlab-run-scribe"));
        mostBytesBehind = MOST_BYTES_BEHIND + threads * MORE_FOR_EACH_THREAD;
    }

    /** Adds a write that holds about so many bytes of memory until it is done, and waits if too many are held. */
    public void add(long bytes, Runnable write) {
        last = last.thenRunAsync(write, thread == null ? Runnable::run : thread);
        pending.add(new Write(last, bytes));
        bytesAdded += bytes;
        while (!pending.isEmpty()
                && (pending.element().done().isDone()
                        || (bytesAdded - bytesDone > mostBytesBehind && pending.size() > 1))) {
            Write oldest = pending.remove();
            bytesDone += oldest.bytes();
            Workers.result(oldest.done());
        }
    }

    public void add(Runnable write) {
        add(0, write);
    }

    /** Returns the bytes of all writes so far. */
    public long bytes() {
        return bytesAdded;
    }

    /** Waits until all is written. */
    public void await() {
        Workers.result(last);
    }

    /** Waits until the file is no longer in use. */
    @Override
    public void close() {
        last.handle((done, failure) -> true).join();
        if (thread != null) {
            thread.shutdown();
        }
    }
}
