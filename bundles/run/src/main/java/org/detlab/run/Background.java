package org.detlab.run;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.RunStatus;
import org.detlab.api.run.Runs;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.run.chain.Types;
import org.detlab.run.osgi.FrameworkWhiteboard;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.work.Workers;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * Runs that go on beside the shell. Each is a {@link Run} service while it lasts and leaves a {@link RunStatus} service,
 * which is a value of the api, so any later version of this bundle can list it.
 */
final class Background {
    private static final long POLL_MILLIS = 25;
    private static final long SHUTDOWN_MILLIS = TimeUnit.SECONDS.toMillis(60);

    private final Whiteboard whiteboard;

    Background(Whiteboard whiteboard) {
        this.whiteboard = whiteboard;
    }

    /** Returns the runs of this process, unless it ends with the present command. */
    static Background of(BundleContext context) {
        if ("command".equals(context.getProperty("detlab.mode"))) {
            throw new InputException(
                    "background runs live in the interactive shell or in a script; for one command, use \"detlab run\"");
        }
        return new Background(new FrameworkWhiteboard(context));
    }

    /** Checks and starts a run, whose remarks go to the job even after that has ended. */
    RunStatus start(Runs runs, RunRequest request, Job starter) {
        String prefix = request.setup().getFileName() + ": ";
        var job = new Job(new Job.Listener() {
            @Override
            public void warning(String message) {
                starter.warn(prefix + message);
            }

            @Override
            public void note(String message) {
                starter.note(prefix + message);
            }
        });
        Run run = runs.prepare(request, job);
        Cursor<Chunk> rows = run.start();
        // A second entry keeps the run listed between its own end and the publication of its last status.
        Whiteboard.Handle listed = whiteboard.publish(Run.class, run);
        var closed = new CountDownLatch(1);
        Whiteboard.Handle guard = whiteboard.onShutdown(() -> {
            run.cancel();
            awaitClosing(closed);
        });
        Thread thread = Workers.daemons("detlab-run-background").newThread(() -> {
            try (listed;
                    guard) {
                drain(rows, job);
                whiteboard.publish(RunStatus.class, run.status());
            } finally {
                closed.countDown();
            }
        });
        thread.start();
        return run.status();
    }

    private static void drain(Cursor<Chunk> rows, Job job) {
        try {
            rows.drain(chunk -> {});
        } catch (RuntimeException | Error failure) {
            job.warn("the run has failed: " + Types.reason(failure));
        }
        job.finish();
    }

    private static void awaitClosing(CountDownLatch closed) {
        try {
            closed.await(SHUTDOWN_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns every run that goes on, and every background run that has ended, by number. */
    List<RunStatus> statuses() {
        SortedMap<Integer, RunStatus> byNumber = new TreeMap<>();
        Stream.concat(whiteboard.all(Run.class).map(Run::status).toList().stream(), whiteboard.all(RunStatus.class))
                .forEach(status -> byNumber.put(status.number(), status));
        return List.copyOf(byNumber.values());
    }

    /** Returns the run with a number, or without one all that go on. */
    List<Integer> choose(@Nullable Integer number) {
        List<RunStatus> known = statuses();
        if (number != null && known.stream().noneMatch(status -> status.number() == number)) {
            throw new InputException("there is no run " + number + "; run:list shows those there are");
        }
        return number != null
                ? List.of(number)
                : known.stream()
                        .filter(status -> !status.state().hasEnded())
                        .map(RunStatus::number)
                        .toList();
    }

    void cancel(List<Integer> numbers) {
        whiteboard
                .all(Run.class)
                .filter(run -> numbers.contains(run.status().number()))
                .forEach(Run::cancel);
    }

    /** Waits until the runs have closed their files, and returns how they ended. */
    List<RunStatus> await(List<Integer> numbers, Job job) {
        while (true) {
            List<RunStatus> chosen = statuses().stream()
                    .filter(status -> numbers.contains(status.number()))
                    .toList();
            if (chosen.stream().allMatch(status -> status.state().hasEnded())) {
                return chosen;
            }
            job.progress(
                    chosen.stream().mapToLong(RunStatus::eventsIn).sum(),
                    chosen.stream().mapToLong(RunStatus::total).sum(),
                    "events");
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                job.cancel();
            }
            job.stopIfCancelled();
        }
    }

    static Table table(List<RunStatus> statuses) {
        var rows = new Rows(
                Heading.whole("run"),
                Heading.text("setup"),
                Heading.text("state"),
                Heading.whole("events_in"),
                Heading.whole("events_out"),
                Heading.text("output"),
                Heading.text("remark"));
        statuses.forEach(status -> rows.whole(status.number())
                .text(status.setup().toString())
                .text(status.state().toString())
                .whole(status.eventsIn())
                .whole(status.eventsOut())
                .text(Objects.toString(status.output(), ""))
                .text(status.remark()));
        return rows.toTable();
    }
}
