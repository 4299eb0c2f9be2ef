package org.detlab.shell;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.detlab.api.Job;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.deploy.Leases;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import picocli.CommandLine;

/** Calls commands, each as a job that can be stopped. */
final class Invoker {
    private static final int SECONDS_TO_STOP = 30;

    private final CommandCatalog catalog;
    private final Services services;
    private final Console console;
    private final Set<Job> running = new HashSet<>();
    private boolean shuttingDown;

    /** What happens to a result while its job and providers are still there. */
    private interface Delivery {
        void accept(Result result, CommandParser call, Job job) throws IOException;
    }

    /** What is done with a command that has its arguments. */
    interface Use<T> {
        T apply(DetlabCommand command, CommandParser call) throws IOException;
    }

    Invoker(CommandCatalog catalog, Services services, Console console) {
        this.catalog = catalog;
        this.services = services;
        this.console = console;
    }

    /** Calls a command and prints its result as it streams. */
    void print(String name, List<?> arguments, Output out) {
        call(name, arguments, out, (result, call, job) -> {
            if (!call.hasOutputFile()) {
                print(result, call.notation(), out, job);
            } else if (result.figure() != null
                    && result.table() != null
                    && call.notation().isEmpty()
                    && out.isTerminal()) {
                Excerpt excerpt = Excerpt.of(result.table());
                print(Result.of(excerpt.head()), call.notation(), out, job);
                out.write(excerpt.remark());
            } else {
                print(new Result(result.table(), null), call.notation(), out, job);
            }
        });
    }

    /** Calls a command and returns its result, in memory. */
    KeptResult keep(String name, List<?> arguments, Output out) {
        var kept = new AtomicReference<Table>();
        call(name, arguments, out, (result, call, job) -> {
            if (call.notation().isPresent()) {
                job.warn("--format has no effect on a result that is kept");
            }
            kept.set(result.table() == null ? null : result.table().inMemory());
        });
        return new KeptResult(kept.get());
    }

    void print(Table table, Output out) throws IOException {
        print(Result.of(table), Optional.empty(), out, Job.silent());
    }

    /** Stops the running jobs, and tells whether there were any. */
    synchronized boolean cancelAll() {
        running.forEach(Job::cancel);
        return !running.isEmpty();
    }

    synchronized void shutDown() {
        shuttingDown = true;
        cancelAll();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_STOP);
        try {
            while (!running.isEmpty() && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void call(String name, List<?> arguments, Output out, Delivery delivery) {
        var job = new Job(console.remarksAndProgress());
        try {
            withCommand(name, arguments, job, (command, parser) -> {
                try {
                    if (parser.helpWanted()) {
                        out.write(parser.help());
                    } else if (command instanceof HelpCommand help
                            && !help.options
                            && parser.notation().isEmpty()) {
                        out.write(help.text());
                    } else {
                        delivery.accept(command.call(job), parser, job);
                    }
                } finally {
                    out.flush();
                }
                return true;
            });
        } catch (Failure failure) {
            throw out.failure().orElse(failure);
        }
    }

    /** Fills a command from its arguments and uses it as a job, with every fault worded as a failure. */
    @SuppressWarnings("try") // The lease works by being open.
    <T> T withCommand(String name, List<?> arguments, Job job, Use<T> use) {
        begin(job);
        try (Services.Held<Leases> leases = services.need(Leases.class);
                Leases.Lease lease = leases.get().onAll();
                Services.Held<DetlabCommand> command = catalog.open(name)) {
            var parser = new CommandParser(name, command.get());
            try {
                parser.parse(arguments);
                T value = use.apply(command.get(), parser);
                job.stopIfCancelled();
                return value;
            } catch (CommandLine.ParameterException e) {
                throw parser.wrongCall(e);
            }
        } catch (Exception | LinkageError | OutOfMemoryError | StackOverflowError e) {
            throw Failure.of(
                    e, arguments.stream().anyMatch(word -> word.toString().equals("--debug")));
        } finally {
            console.clearProgress();
            job.finish();
            end(job);
        }
    }

    private void print(Result result, Optional<Tables.Notation> notation, Output out, Job job) throws IOException {
        Figure figure = result.figure();
        if (figure != null && notation.isEmpty() && out.isTerminal()) {
            if (console.show(result)) {
                return;
            }
            try (Services.Held<Figures> figures = services.need(Figures.class)) {
                Optional<String> drawing = figures.get().asText(figure, console.width());
                if (drawing.isPresent()) {
                    out.write(drawing.get().stripTrailing() + "\n");
                    return;
                }
            }
        }
        if (result.table() != null) {
            try (Services.Held<Tables> tables = services.need(Tables.class)) {
                tables.get().print(result.table(), notation.orElse(Tables.Notation.TABLE), out, job);
            }
        }
    }

    private synchronized void begin(Job job) {
        if (shuttingDown) {
            throw Failure.interrupted();
        }
        running.add(job);
    }

    private synchronized void end(Job job) {
        running.remove(job);
        notifyAll();
    }
}
