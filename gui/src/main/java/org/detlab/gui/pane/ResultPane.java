package org.detlab.gui.pane;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.detlab.api.Job;
import org.detlab.api.command.Result;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.jspecify.annotations.Nullable;

/** Calls a command and shows its figure, or else its table, or else why it failed. */
public final class ResultPane extends JPanel {
    private final Backend backend;
    private final Memory memory;
    private final Activity activity;
    private final JPanel content = new JPanel(new BorderLayout());
    private @Nullable FigurePane figure;
    private List<String> called = List.of();

    public ResultPane(Backend backend, Memory memory) {
        super(new BorderLayout());
        this.backend = backend;
        this.memory = memory;
        activity = new Activity(backend);
        add(content);
        add(activity, BorderLayout.SOUTH);
    }

    /** Calls a command in place of the one in hand, and shows it in the console. */
    public void call(List<String> words) {
        called = words;
        backend.record(words);
        activity.run(job -> backend.session().call(words, job, result -> read(result, job)), Runnable::run, () -> {
            backend.recordFailure(words);
            clear();
        });
    }

    /** Calls a command for a value that the user is still changing. */
    void glance(List<String> words) {
        activity.follow(
                job -> backend.session().call(words, job, result -> read(result, job)), Runnable::run, this::clear);
    }

    /** Shows a result that comes from no command. */
    public void load(Function<Job, Result> source) {
        activity.run(job -> read(source.apply(job), job), Runnable::run, this::clear);
    }

    /** Reads what must be read while the job lasts, and returns what the event thread does with it. */
    private Runnable read(Result result, Job job) {
        RowWindow rows = result.table() == null ? null : RowWindow.first(result.table(), job);
        if (result.figure() != null) {
            return () -> display(new Result(rows == null ? null : rows.whole(), result.figure()));
        }
        return () -> {
            figure = null;
            Ui.fill(content, rows == null ? new JPanel() : new TablePane(backend, rows));
        };
    }

    private void display(Result result) {
        if (figure == null) {
            figure = new FigurePane(backend, memory, new Saving());
            Ui.fill(content, figure);
        }
        figure.display(result);
        figure.resetZoom();
    }

    private void clear() {
        figure = null;
        Ui.fill(content, new JPanel());
    }

    private final class Saving implements FigurePane.Handling {
        @Override
        public void saved(Path picture) {
            if (!called.isEmpty() && !called.contains("--output")) {
                backend.record(Stream.concat(called.stream(), Stream.of("--output", picture.toString()))
                        .toList());
            }
        }
    }
}
