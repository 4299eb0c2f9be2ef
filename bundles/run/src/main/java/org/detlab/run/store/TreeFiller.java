package org.detlab.run.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Chunk;
import org.detlab.run.work.Scribe;
import org.detlab.run.work.Workers;

/** Gathers small chunks into baskets of a useful size, which the workers compress and the scribe appends. */
final class TreeFiller {
    private static final long VALUES_PER_BASKET_SET = 1 << 17;

    private final RootWriter.Tree tree;
    private final Workers workers;
    private final Scribe scribe;
    private List<Chunk> gathered = new ArrayList<>();
    private long values;

    TreeFiller(RootWriter.Tree tree, Workers workers, Scribe scribe) {
        this.tree = tree;
        this.workers = workers;
        this.scribe = scribe;
    }

    void add(Chunk rows) {
        if (rows.size() > 0) {
            gathered.add(rows);
            values += Chunks.values(rows);
        }
        if (values >= VALUES_PER_BASKET_SET) {
            flush();
        }
    }

    void flush() {
        List<Chunk> pieces = gathered;
        if (!pieces.isEmpty()) {
            CompletableFuture<RootWriter.Prepared> baskets = workers.submit(() -> tree.prepare(Chunks.join(pieces)));
            scribe.add(Double.BYTES * values, () -> tree.append(Workers.result(baskets)));
            gathered = new ArrayList<>();
            values = 0;
        }
    }
}
