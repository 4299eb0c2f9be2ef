package org.detlab.run.loop;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.table.Chunk;
import org.detlab.run.chain.Batch;
import org.detlab.run.chain.Chain;
import org.detlab.run.chain.Outcome;
import org.detlab.run.chain.Part;
import org.detlab.run.chain.Succession;
import org.detlab.run.osgi.Origin;
import org.detlab.run.work.Workers;
import org.jspecify.annotations.Nullable;

/** Keeps a few batches with the workers, and takes them back in input order. For one thread. */
final class Loop {
    // Long enough to hide the cost of a hand-over, short enough to stop or swap at once and to need little memory.
    private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final int LARGEST_BATCH = 4096;
    private static final int FASTEST_GROWTH = 4;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(25);

    private final Plan plan;
    private final Feed feed;
    private final Succession succession;
    private final Workers workers;
    private final Sink sink;
    private final Job job;
    private final Deque<CompletableFuture<Done>> inHand = new ArrayDeque<>();
    private int batchSize = 1;
    private boolean caughtUp;
    private boolean closing;
    private @Nullable RuntimeException earlyEnd;
    private long waitingSince;
    private volatile String waitingFor = "";

    /** A batch that is ready to be written. */
    record Done(Outcome outcome, Map<Part, Origin> handledBy, Chunk observables, Runnable write, long nanos) {}

    Loop(Plan plan, Feed feed, Succession succession, Workers workers, Sink sink, Job job) {
        this.plan = plan;
        this.feed = feed;
        this.succession = succession;
        this.workers = workers;
        this.sink = sink;
        this.job = job;
    }

    /** Returns the next batch, or null if none is ready within a moment. */
    @Nullable
    Done poll() {
        try {
            handOut();
        } catch (InputException | CancellationException e) {
            endEarly(e);
        }
        CompletableFuture<Done> first = inHand.peek();
        if (first == null) {
            LockSupport.parkNanos(closing ? 0 : PAUSE_NANOS);
            return null;
        }
        if (!awaitBriefly(first)) {
            return null;
        }
        Done done = Workers.result(inHand.remove());
        long fitting = BATCH_NANOS * done.outcome().batch().size() / Math.max(1, done.nanos());
        batchSize = (int) Math.max(1, Math.min(fitting, Math.min(LARGEST_BATCH, FASTEST_GROWTH * batchSize)));
        RuntimeException failure = done.outcome().failure();
        if (failure != null) {
            abandon();
            endEarly(failure);
        }
        return done;
    }

    boolean hasEnded() {
        return closing && inHand.isEmpty();
    }

    /** Returns why the loop has ended before its input did: a failure, or a {@link CancellationException}. */
    Optional<RuntimeException> earlyEnd() {
        return Optional.ofNullable(earlyEnd);
    }

    /** Returns what is missing while the loop waits for a provider, else "". Any thread may ask. */
    String waitingFor() {
        return waitingFor;
    }

    /** Drops the batches in hand. */
    void abandon() {
        inHand.forEach(batch -> batch.cancel(false));
        inHand.clear();
    }

    private void endEarly(RuntimeException reason) {
        closing = true;
        earlyEnd = reason;
    }

    private void handOut() {
        while (!closing && inHand.size() < workers.backlog()) {
            // To stop is how a live run ends, once it has read all that there is.
            if (feed.hasEnded() || (job.isCancelled() && caughtUp)) {
                closing = true;
                return;
            }
            job.stopIfCancelled();
            if (lacksProvider()) {
                return;
            }
            caughtUp = false;
            Batch batch = feed.next(batchSize);
            if (batch != null) {
                inHand.add(submit(batch));
            } else if (!feed.hasEnded()) {
                caughtUp = true;
                return;
            }
        }
    }

    private CompletableFuture<Done> submit(Batch batch) {
        long trialStart = System.nanoTime();
        Optional<Outcome> tried = succession.hasCandidate()
                ? succession.tryCandidate(batch, plan.seed(), this::awaitAll)
                : Optional.empty();
        long trialNanos = tried.isPresent() ? System.nanoTime() - trialStart : 0;
        Chain chain = succession.current();
        return workers.submit(() -> {
            long start = System.nanoTime() - trialNanos;
            Outcome outcome = tried.orElseGet(() -> chain.process(batch, plan.seed()));
            Chunk rows = plan.layout().analysisRows(outcome);
            return new Done(
                    outcome,
                    chain.origins(),
                    plan.layout().observablesOf(rows),
                    sink.encode(outcome, rows),
                    System.nanoTime() - start);
        });
    }

    private boolean lacksProvider() {
        List<Part> missing = succession.missing();
        if (missing.isEmpty()) {
            waitingFor = "";
            return false;
        }
        Duration patience = plan.live().patience();
        String seconds = Numbers.text(patience.toMillis() / 1000.0) + " s";
        if (waitingFor.isEmpty()) {
            waitingSince = System.nanoTime();
            waitingFor = "no bundle provides " + missing.get(0);
            job.warn(waitingFor + " any more; the run waits " + seconds + " for one (--patience)");
        }
        if (System.nanoTime() - waitingSince >= patience.toNanos()) {
            throw new InputException(waitingFor + ", and none has come within " + seconds);
        }
        return true;
    }

    private void awaitAll() {
        inHand.forEach(batch -> batch.handle((done, failure) -> true).join());
    }

    private boolean awaitBriefly(CompletableFuture<Done> batch) {
        try {
            batch.get(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            // The flag stays clear: it would close the channel that the rows so far are still to be written to.
            job.cancel();
        } catch (ExecutionException | TimeoutException e) {
            // A failure is thrown when the result is taken.
        }
        return batch.isDone();
    }
}
