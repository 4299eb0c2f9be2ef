package org.detlab.gui.kit;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.command.Commands;
import org.detlab.api.command.Result;
import org.detlab.api.command.Session;
import org.detlab.api.deploy.Leases;
import org.detlab.api.deploy.Providers;
import org.detlab.api.table.TextFiles;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The window's way to the services. It holds one only for a piece of work, so it pins no provider. */
public final class Backend {
    private static final int SECONDS_TO_STOP = 20;

    private static final Limit TEXT =
            Limit.of("window.text", 16_777_216, "characters in a file that the window edits or restores");

    private final BundleContext context;
    private final Commands commands;
    private final Transcript transcript = new Transcript();
    private final Session session;
    private final Set<Job> jobs = ConcurrentHashMap.newKeySet();
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "detlab-window-work");
        thread.setDaemon(true);
        return thread;
    });

    /** {@code figures} takes the figures of the console's statements. */
    public Backend(BundleContext context, Commands commands, Consumer<Result> figures) {
        this.context = context;
        this.commands = commands;
        session = commands.openSession(transcript, figures);
    }

    public BundleContext context() {
        return context;
    }

    public Commands commands() {
        return commands;
    }

    public Session session() {
        return session;
    }

    public Transcript transcript() {
        return transcript;
    }

    /** Returns the folder of the installation. */
    public Path home() {
        return Path.of(System.getProperty("detlab.home", ".")).toAbsolutePath();
    }

    /** Shows an action in the console, as the command that repeats it. */
    public void record(List<String> words) {
        transcript.action(session.spell(words));
    }

    /** Keeps an action that has failed out of the saved script. */
    public void recordFailure(List<String> words) {
        transcript.failed(session.spell(words));
    }

    /** Reads a whole file of text, in whatever encoding it was saved. */
    public String text(Path file) {
        return ask(TextFiles.class, files -> {
            try (Reader source = files.open(file)) {
                var text = new StringBuilder();
                char[] piece = new char[8192];
                for (int count = source.read(piece); count >= 0; count = source.read(piece)) {
                    TEXT.check(text.append(piece, 0, count).length(), Location.of(file));
                }
                return text.toString();
            } catch (IOException e) {
                throw InputException.cannotRead(file, e);
            }
        });
    }

    public <S, T> T ask(Class<S> type, Function<S, T> question) {
        return Providers.of(context, type).stream()
                .flatMap(reference -> hold(reference, question).stream())
                .findFirst()
                .orElseThrow(() -> new InputException("no bundle offers the service " + type.getSimpleName()
                        + " now; the Bundles page shows which are stopped"));
    }

    public <S> void use(Class<S> type, Consumer<S> action) {
        ask(type, service -> {
            action.accept(service);
            return true;
        });
    }

    public <S, T> List<T> askAll(Class<S> type, Function<S, T> question) {
        return Providers.of(context, type).stream()
                .flatMap(reference -> hold(reference, question).stream())
                .toList();
    }

    /** Does work on another thread, then hands its value, or the shell's message for its failure, to the event thread. */
    public <T> void submit(Job job, Function<Job, T> work, Consumer<T> done, Consumer<String> failed) {
        if (!workers.isShutdown()) {
            jobs.add(job);
            workers.execute(() -> {
                Runnable report = outcome(job, work, done, failed);
                if (!workers.isShutdown()) {
                    SwingUtilities.invokeLater(report);
                }
            });
        }
    }

    /** Stops all work, and waits for it to close its files. */
    public void shutDown() throws InterruptedException {
        workers.shutdown();
        jobs.forEach(Job::cancel);
        session.interrupt();
        workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        session.close();
    }

    @SuppressWarnings("try") // The lease works by being open.
    private <T> Runnable outcome(Job job, Function<Job, T> work, Consumer<T> done, Consumer<String> failed) {
        try (Leases.Lease lease = ask(Leases.class, Leases::onAll)) {
            T value = work.apply(job);
            return () -> done.accept(value);
        } catch (RuntimeException | Error failure) {
            String message = commands.explain(failure);
            return () -> failed.accept(message);
        } finally {
            job.finish();
            jobs.remove(job);
        }
    }

    private <S, T> Optional<T> hold(ServiceReference<S> reference, Function<S, T> question) {
        try {
            return Optional.ofNullable(context.getService(reference)).map(question);
        } finally {
            context.ungetService(reference);
        }
    }
}
