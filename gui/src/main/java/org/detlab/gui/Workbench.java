package org.detlab.gui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.SwingUtilities;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.Commands;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.store.Habits;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The life of the one window of a process. */
@Component(service = Workbench.class)
public final class Workbench {
    private static final int POLL_MILLIS = 100;
    private static final int SECONDS_TO_ANSWER = 10;

    private final BundleContext context;
    private final Commands commands;
    private volatile @Nullable Opened opened;

    private record Opened(
            MainWindow window,
            Backend backend,
            ServiceReference<Workbench> self,
            AtomicBoolean closing,
            CountDownLatch closed) {}

    @Activate
    public Workbench(BundleContext context, @Reference Commands commands) {
        this.context = context;
        this.commands = commands;
    }

    /** Shows files in the window, and tells whether that had to be opened first. */
    synchronized boolean open(List<Path> files, Job job) {
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw InputException.cannotRead(file, new NoSuchFileException(file.toString()));
            }
        }
        Opened before = opened;
        MainWindow window = (before == null ? create(job) : before).window;
        SwingUtilities.invokeLater(() -> window.present(files));
        return before == null;
    }

    /** Waits for the user to close the window, or closes it when the job is stopped. */
    void awaitClosing(Job job) {
        Opened now = opened;
        try {
            while (now != null && !now.closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (job.isCancelled()) {
                    close();
                }
            }
        } catch (InterruptedException e) {
            close();
        }
    }

    /** Closes the window without a question, as the end of the shell or of this bundle must. */
    @Deactivate
    void close() {
        close(true);
    }

    private Opened create(Job job) {
        Display.connect();

        var backend = new Backend(
                context,
                commands,
                result -> SwingUtilities.invokeLater(
                        () -> Optional.ofNullable(opened).ifPresent(now -> now.window.display(result))));
        Habits habits = Habits.read(backend::text, job);
        MainWindow window = CompletableFuture.supplyAsync(
                        () -> {
                            Display.dress(habits.dark());
                            return new MainWindow(
                                    backend,
                                    habits,
                                    () -> new Thread(() -> close(false), "detlab-window-closing").start());
                        },
                        SwingUtilities::invokeLater)
                .join();
        // A lazy component lasts only while somebody uses it.
        ServiceReference<Workbench> self = requireNonNull(context.getServiceReference(Workbench.class));
        requireNonNull(context.getService(self));
        var made = new Opened(window, backend, self, new AtomicBoolean(), new CountDownLatch(1));
        opened = made;
        return made;
    }

    /** What is queued there, such as the frame's disposal, can load no class once this bundle has gone. */
    private static void awaitEventThread() throws InterruptedException {
        var idle = new CountDownLatch(1);
        SwingUtilities.invokeLater(() -> SwingUtilities.invokeLater(idle::countDown));
        if (!idle.await(SECONDS_TO_ANSWER, TimeUnit.SECONDS)) {
            System.err.println("the window did not close in time");
        }
    }

    private void close(boolean rescueEdits) {
        Opened now = opened;
        if (now == null || now.closing.getAndSet(true)) {
            return;
        }
        try {
            try {
                CompletableFuture.supplyAsync(() -> now.window.leave(rescueEdits), SwingUtilities::invokeLater)
                        .get(SECONDS_TO_ANSWER, TimeUnit.SECONDS)
                        .write(System.err::println);
            } catch (ExecutionException | TimeoutException e) {
                System.err.println("the window's state could not be kept: " + e);
            }
            now.backend.shutDown();
            awaitEventThread();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            opened = null;
            context.ungetService(now.self);
            now.closed.countDown();
        }
    }
}
