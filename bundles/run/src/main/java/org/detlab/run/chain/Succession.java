package org.detlab.run.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.detlab.api.deploy.Leases.Lease;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.osgi.Whiteboard.Offer;
import org.detlab.run.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's chain up to date. When types come or go, a thread of its own builds the next chain, which the loop then
 * tries on one batch. Nothing here refers to a chain once it is retired or refused.
 */
public final class Succession implements AutoCloseable {
    // A bundle registers its types one by one, and the other bundles must have heard of them too.
    private static final long QUIET_MILLIS = 50;

    private final Blueprint blueprint;
    private final Consumer<String> remarks;
    private final Set<Long> refusedOffers = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor builder =
            new ScheduledThreadPoolExecutor(1, Workers.daemons("detlab-run-builder"));
    private final Queue<Chain> retired = new ConcurrentLinkedQueue<>();
    private final AtomicLong changes = new AtomicLong();
    private Whiteboard.Handle subscription = () -> {};
    private volatile Chain current;
    private volatile @Nullable Chain candidate;
    private volatile List<Part> missing = List.of();
    private boolean closed;

    /** Starts with a chain that stays unless {@link #watch} is called. {@code remarks} hears why a version is refused. */
    public Succession(Chain first, Consumer<String> remarks) {
        this.blueprint = first.blueprint();
        this.remarks = remarks;
        current = first;
        builder.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        builder.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    public void watch() {
        subscription = blueprint.whiteboard().onTypeChange(this::reviewSoon);
        review();
    }

    public Chain current() {
        return current;
    }

    /** Returns the parts that no bundle provides any more. */
    public List<Part> missing() {
        return missing;
    }

    public boolean hasCandidate() {
        return candidate != null;
    }

    /**
     * Gives a batch to the next chain, which takes over if it succeeds. Otherwise the batch is still to be done.
     *
     * @param awaitEarlierBatches returns when no batch is in the present chain
     */
    public synchronized Optional<Outcome> tryCandidate(Batch batch, long seed, Runnable awaitEarlierBatches) {
        Chain next = candidate;
        if (next == null) {
            return Optional.empty();
        }
        candidate = null;
        Outcome outcome;
        try {
            outcome = next.process(batch, seed);
        } catch (OutOfMemoryError e) {
            refuse(next.lineup(), "it ran out of memory on its first batch");
            next.release();
            return Optional.empty();
        }
        if (outcome.failure() != null) {
            refuse(next.lineup(), Types.reason(outcome.failure()));
            next.release();
            return Optional.empty();
        }
        awaitEarlierBatches.run();
        retired.add(current);
        current = next;
        // The last lease uninstalls a bundle, which the events need not wait for.
        builder.execute(this::releaseRetired);
        return Optional.of(outcome);
    }

    @Override
    public synchronized void close() {
        closed = true;
        subscription.close();
        builder.shutdown();
        replaceCandidate(null);
        retired.add(current);
        releaseRetired();
    }

    private void releaseRetired() {
        synchronized (retired) {
            for (Chain chain = retired.poll(); chain != null; chain = retired.poll()) {
                chain.release();
            }
        }
    }

    private void reviewSoon() {
        long change = changes.incrementAndGet();
        Future<?> unused = builder.schedule(
                () -> {
                    if (change == changes.get()) {
                        review();
                    }
                },
                QUIET_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private void review() {
        Chain base = current;
        Map<Part, Offer> wanted = new LinkedHashMap<>();
        List<Part> gone = new ArrayList<>();
        base.lineup().forEach((part, present) -> {
            Optional<Offer> best = blueprint.bestOffer(part);
            wanted.put(
                    part,
                    best.filter(offer -> !refusedOffers.contains(offer.id())).orElse(present));
            if (best.isEmpty()) {
                gone.add(part);
            }
        });
        Chain next = gone.isEmpty() && !base.changesIn(wanted).isEmpty() ? build(wanted, base) : null;
        synchronized (this) {
            if (closed || base != current) {
                Optional.ofNullable(next).ifPresent(Chain::release);
                reviewSoon();
            } else {
                replaceCandidate(next);
                missing = List.copyOf(gone);
            }
        }
    }

    private @Nullable Chain build(Map<Part, Offer> wanted, Chain base) {
        List<Lease> leases = wanted.values().stream().map(Offer::lease).toList();
        try {
            var next = new Chain(blueprint, wanted, base, leases);
            String difference = difference(base, next);
            if (difference.isEmpty()) {
                return next;
            }
            refuse(wanted, difference);
        } catch (Throwable thrown) {
            refuse(wanted, "it cannot be built: " + Types.reason(thrown));
        }
        leases.forEach(Lease::close);
        return null;
    }

    private static String difference(Chain base, Chain next) {
        if (!base.headings().equals(next.headings()) || !base.units().equals(next.units())) {
            return "it declares other observables (" + columns(next) + " for " + columns(base) + ")";
        }
        return kinds(base).equals(kinds(next)) ? "" : "it takes or gives another kind of event";
    }

    private static List<String> columns(Chain chain) {
        return chain.headings().stream()
                .map(heading -> heading.name() + ":" + heading.type())
                .toList();
    }

    // Only the ends matter to the files. A bundle may pass events of a class of its own between its steps.
    private static List<Class<?>> kinds(Chain chain) {
        List<Class<?>> all = chain.stages().stream()
                .flatMap(stage -> stage.kinds().stream())
                .filter(kind -> kind != Object.class)
                .toList();
        return all.isEmpty() ? all : List.of(all.get(0), all.get(all.size() - 1));
    }

    private void refuse(Map<Part, Offer> lineup, String reason) {
        List<Offer> offers = current.changesIn(lineup).stream()
                .map(part -> requireNonNull(lineup.get(part)))
                .toList();
        offers.forEach(offer -> refusedOffers.add(offer.id()));
        String versions = offers.stream()
                .map(offer -> offer.origin().toString())
                .distinct()
                .collect(Collectors.joining(" and "));
        remarks.accept("the run goes on with the old version and does not use " + versions + ": " + reason);
    }

    private void replaceCandidate(@Nullable Chain next) {
        Chain dropped = candidate;
        candidate = next;
        if (dropped != null) {
            dropped.release();
        }
    }
}
