package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Sha256;
import org.detlab.api.deploy.Leases;
import org.detlab.api.deploy.Leases.Lease;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunStatus;
import org.detlab.api.run.RunStatus.State;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Table;
import org.detlab.run.chain.Chain;
import org.detlab.run.chain.Succession;
import org.detlab.run.chain.Types;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.store.Destination;
import org.detlab.run.store.RunRecord;
import org.jspecify.annotations.Nullable;

/** One run, from its start to the closing of its output. */
public final class Execution implements Run {
    private final Plan plan;
    private final Whiteboard whiteboard;
    private final Job job;
    private final Ledger ledger;
    private final Succession succession;
    private final Report report;
    private final Deque<Runnable> cleanUp = new ArrayDeque<>();
    private volatile @Nullable Pass pass;
    private volatile @Nullable Path file;
    private volatile State state = State.READY;
    private volatile String remark = "";
    private volatile int number;

    Execution(Plan plan, Chain chain, Whiteboard whiteboard, Job job) {
        this.plan = plan;
        this.whiteboard = whiteboard;
        this.job = job;
        ledger = new Ledger(
                chain.origins(), whiteboard.self(), plan.origin().window().first());
        succession = new Succession(chain, text -> {
            String placed = "after " + ledger.entered() + " events, " + text;
            ledger.remark(placed);
            job.warn(placed);
        });
        report = new Report(plan, job);
    }

    @Override
    public long seed() {
        return plan.seed();
    }

    @Override
    public List<Heading> headings() {
        return plan.layout().observables();
    }

    @Override
    public Map<String, String> units() {
        return plan.layout().units();
    }

    @Override
    public Optional<Path> output() {
        return plan.destination().map(Destination::file);
    }

    @Override
    public Map<Path, String> namedFiles() {
        Map<Path, String> checksums = new LinkedHashMap<>();
        plan.namedFiles().forEach(named -> checksums.put(named, Sha256.of(named, job)));
        return checksums;
    }

    @Override
    public void cancel() {
        job.cancel();
    }

    @Override
    public RunStatus status() {
        Pass open = pass;
        String waitingFor = open == null ? "" : open.loop().waitingFor();
        return new RunStatus(
                number,
                plan.setup(),
                waitingFor.isEmpty() ? state : State.WAITING,
                ledger.entered(),
                ledger.passed(),
                plan.origin().total(),
                file,
                waitingFor.isEmpty() ? remark : waitingFor);
    }

    @Override
    public Table summary() {
        return RunRecord.Count.table(ledger.counts());
    }

    @Override
    public Cursor<Chunk> start() {
        if (state != State.READY) {
            throw new IllegalStateException("a run starts once");
        }
        state = State.RUNNING;
        try {
            open();
        } catch (RuntimeException | Error e) {
            end(e);
            throw e;
        }
        return new Cursor<>() {
            @Override
            public @Nullable Chunk next() {
                return advance();
            }

            @Override
            public void close() {
                end(new CancellationException());
            }
        };
    }

    private void open() {
        Lease lease = whiteboard.find(Leases.class).map(Leases::onAll).orElse(() -> {});
        cleanUp.push(lease::close);
        cleanUp.push(succession::close);
        synchronized (Execution.class) {
            number = 1
                    + Stream.concat(whiteboard.all(Run.class).map(Run::status), whiteboard.all(RunStatus.class))
                            .mapToInt(RunStatus::number)
                            .max()
                            .orElse(0);
            cleanUp.push(whiteboard.publish(Run.class, this)::close);
        }
        report.started();
        file = plan.destination().map(Destination::begin).orElse(null);
        pass = new Pass(plan, file, succession, ledger, whiteboard, job);
        if (!plan.live().pinned()) {
            succession.watch();
        }
    }

    private @Nullable Chunk advance() {
        Pass open = pass;
        if (open == null) {
            return null;
        }
        try {
            Chunk rows = open.next();
            if (rows != null) {
                return rows;
            }
        } catch (RuntimeException | Error e) {
            end(e);
            throw e;
        }
        RuntimeException early = open.loop().earlyEnd().orElse(null);
        end(early);
        if (early != null && !(early instanceof CancellationException)) {
            throw early;
        }
        return null;
    }

    /** Closes everything, once. {@code early} is why the run is not complete. */
    private void end(@Nullable Throwable early) {
        if (state.hasEnded()) {
            return;
        }
        State reached = State.FAILED;
        try {
            if (early != null) {
                remark = early instanceof CancellationException ? "it was stopped" : Types.reason(early);
                ledger.remark(remark);
            }
            closeOutput(early == null);
            reached = early == null
                    ? State.COMPLETE
                    : early instanceof CancellationException ? State.STOPPED : State.FAILED;
            report.ended(reached, ledger, file, whiteboard);
        } catch (InputException failure) {
            if (reached == State.FAILED) {
                report.abandoned(file);
            }
            if (early == null || early instanceof CancellationException) {
                remark = Types.reason(failure);
                throw failure;
            }
        } finally {
            state = reached;
            cleanUp.forEach(Runnable::run);
            cleanUp.clear();
        }
    }

    private void closeOutput(boolean complete) {
        Path unfinished = file;
        boolean worthKeeping = complete || ledger.entered() > 0;
        try (Pass open = pass) {
            pass = null;
            if (open != null && worthKeeping) {
                open.finish(complete ? RunRecord.Status.COMPLETE : RunRecord.Status.PARTIAL);
            }
        }
        if (unfinished != null) {
            Destination destination = plan.destination().orElseThrow();
            if (worthKeeping) {
                file = complete ? destination.complete(unfinished) : destination.keepPartial(unfinished);
            } else {
                file = null;
                destination.discard(unfinished);
            }
        }
    }
}
