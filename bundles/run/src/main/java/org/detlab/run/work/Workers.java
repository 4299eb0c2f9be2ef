package org.detlab.run.work;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads of one run. With one, all work is done by the caller. */
public final class Workers implements AutoCloseable {
    private final int count;
    private final @Nullable ExecutorService pool;

    public Workers(int count) {
        this.count = count;
        pool = count == 1 ? null : Executors.newFixedThreadPool(count, daemons("detlab-run"));
    }

    /** Returns threads that do not keep detlab from ending. */
    public static ThreadFactory daemons(String name) {
        var numbers = new AtomicInteger();
        return task -> {
            var thread = new Thread(task, name + "-" + numbers.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Returns how many tasks keep all threads busy while the caller is away for a moment. */
    public int backlog() {
        return count == 1 ? 1 : 2 * count + 2;
    }

    public <T> CompletableFuture<T> submit(Supplier<T> task) {
        Executor executor = pool == null ? Runnable::run : pool;
        return CompletableFuture.supplyAsync(task, executor);
    }

    /** Waits for a result, and throws what its task threw. */
    public static <T> T result(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the tasks that have begun. */
    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
            try {
                pool.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
