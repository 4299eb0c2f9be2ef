package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Tables;
import org.detlab.run.chain.Succession;
import org.detlab.run.osgi.Origin;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.store.RunRecord;
import org.detlab.run.work.Scribe;
import org.detlab.run.work.Workers;
import org.jspecify.annotations.Nullable;

/** The open files and threads of a run that has started. For one thread. */
final class Pass implements AutoCloseable {
    // Half of the 10 s that a crash may cost, since saving and the batch in hand take time too.
    private static final long SAVE_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);
    // Where the scribe syncs beside the workers, a run that writes much saves more often, which leaves little for its
    // end.
    private static final long BUSY_SAVE_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long BUSY_BYTES = 8 << 20;

    private final Plan plan;
    private final Ledger ledger;
    private final Job job;
    private final Workers workers;
    private final Scribe scribe;
    private final Feed feed;
    private final Sink sink;
    private final Loop loop;
    private boolean broken;
    private long lastSave = System.nanoTime() - SAVE_INTERVAL_NANOS;
    private long bytesAtLastSave;

    /** Opens the input, and the output if there is a file for it. */
    Pass(Plan plan, @Nullable Path file, Succession succession, Ledger ledger, Whiteboard whiteboard, Job job) {
        this.plan = plan;
        this.ledger = ledger;
        this.job = job;
        var log = new InputLog();
        boolean logged = plan.description().isPresent();
        if (logged) {
            plan.namedFiles().forEach(named -> log.addNamed(named, job));
        }
        // Each shard notes all inputs, and not only those that it reads, so that a merge can compare them.
        boolean inAdvance = logged && plan.origin().shard().count() > 1;
        if (inAdvance) {
            plan.origin().inputs().forEach(input -> log.add(input, job));
        }
        feed = plan.origin()
                .open(plan, logged && !inAdvance ? input -> log.add(input, job) : input -> {}, whiteboard, job);
        workers = new Workers(plan.threads());
        scribe = new Scribe(plan.threads());
        sink = file == null
                ? Sink.NONE
                : plan.description()
                        .<Sink>map(description -> new RunFileSink(
                                whiteboard.need(RootFiles.class).create(file),
                                plan,
                                description,
                                ledger,
                                log,
                                workers,
                                scribe))
                        .orElseGet(() -> new CsvSink(file, plan.layout(), whiteboard.need(Tables.class), scribe));
        loop = new Loop(plan, feed, succession, workers, sink, job);
    }

    /** Writes the next batch and returns its observables; null when the loop has ended. */
    @Nullable
    Chunk next() {

        while (!loop.hasEnded()) {
            saveIfDue();
            Loop.Done done = loop.poll();
            if (done != null) {
                write(done.write());
                for (Origin fresh : ledger.add(done.outcome(), done.handledBy())) {
                    job.note(fresh + " takes over at entry "
                            + done.outcome().batch().firstEntry());
                }
                job.progress(ledger.entered(), plan.origin().total(), "events");
                return done.observables();
            }
        }
        return null;
    }

    Loop loop() {
        return loop;
    }

    void finish(RunRecord.Status status) {
        loop.abandon();
        if (broken) {
            throw new InputException("the output cannot be closed after a failed write");
        }
        sink.finish(status);
        scribe.await();
    }

    private void saveIfDue() {
        boolean busy = plan.threads() > 1 && scribe.bytes() - bytesAtLastSave >= BUSY_BYTES;
        if (System.nanoTime() - lastSave >= (busy ? BUSY_SAVE_INTERVAL_NANOS : SAVE_INTERVAL_NANOS)) {
            lastSave = System.nanoTime();
            write(sink::save);
            bytesAtLastSave = scribe.bytes();
        }
    }

    // After a failed write some rows are lost, so the file must stay as it was last saved.
    private void write(Runnable action) {
        broken = true;
        action.run();
        broken = false;
    }

    @Override
    public void close() {
        loop.abandon();
        try (sink;
                scribe;
                feed) {
            workers.close();
        }
    }
}
