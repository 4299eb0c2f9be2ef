package org.detlab.root.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.detlab.api.table.Column;
import org.detlab.api.table.Columns;
import org.detlab.root.record.Source;

/** Moves through the baskets of one branch, which other threads may decode ahead of it. */
final class BranchReader {
    private final Branch branch;
    private final Baskets baskets;
    private final List<Field> fields;
    private final Source source;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private long position;
    private long requested;

    private record Pending(long first, long end, FutureTask<List<Column>> columns) {}

    BranchReader(Branch branch, List<Field> fields, long first, Source source) {
        this.branch = branch;
        this.baskets = branch.baskets();
        this.fields = fields;
        this.source = source;
        this.position = first;
        this.requested = first;
    }

    /** Hands the baskets up to an entry to the executor. */
    void request(long end, Executor executor) {
        while (requested < end) {
            int basket = baskets.holding(requested);
            var task = new FutureTask<>(() -> branch.decode(basket, fields, source));
            requested = baskets.firstEntry(basket + 1);
            pending.add(new Pending(baskets.firstEntry(basket), requested, task));
            executor.execute(task);
        }
    }

    /** Returns the entries up to {@code end}, at least one, as one column for each field. */
    List<Column> take(long end) {
        List<List<Column>> parts = new ArrayList<>();
        while (position < end) {
            request(position + 1, Runnable::run);
            Pending next = pending.element();
            long to = Math.min(end, next.end());
            parts.add(await(next.columns()).stream()
                    .map(column -> column.slice((int) (position - next.first()), (int) (to - next.first())))
                    .toList());
            position = to;
            if (to == next.end()) {
                pending.remove();
            }
        }
        return IntStream.range(0, fields.size())
                .mapToObj(field ->
                        Columns.join(parts.stream().map(part -> part.get(field)).toList()))
                .toList();
    }

    private static List<Column> await(FutureTask<List<Column>> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
