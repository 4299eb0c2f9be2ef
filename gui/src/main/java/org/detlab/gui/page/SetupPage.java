package org.detlab.gui.page;

import java.awt.BorderLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import org.detlab.api.InputException;
import org.detlab.api.OutputFile;
import org.detlab.api.view.Subject;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.FileChoice;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.detlab.gui.pane.RunPane;

/** An RML file: its text, its chain of processes, and its run. */
public final class SetupPage extends Page {
    private final Consumer<Path> changed;
    private final Activity storage;
    private final Activity checking;
    private final RmlEditor editor = new RmlEditor();
    private final JTree chain = Ui.named("chain", new JTree(new DefaultMutableTreeNode()));
    private final RunPane run;
    private final JTabbedPane side = new JTabbedPane();
    private final JSplitPane split;
    private final JButton start = Ui.button("Run", this::start);

    private Path file;
    private String saved = "";
    private boolean edited;

    /** {@code changed} hears of each file that the page has written. */
    public SetupPage(Backend backend, Path file, Memory memory, Consumer<Path> changed) {
        super(backend, memory);
        this.file = file;
        this.changed = changed;
        storage = new Activity(backend);
        checking = new Activity(backend);
        run = new RunPane(backend, memory);

        chain.setRootVisible(false);
        chain.setShowsRootHandles(true);
        chain.setCellRenderer(Ui.plain(new DefaultTreeCellRenderer()));
        chain.addTreeSelectionListener(event -> {
            if (((DefaultMutableTreeNode) event.getPath().getLastPathComponent()).getUserObject()
                            instanceof SetupCheck.Step step
                    && step.location().file().equals(this.file.toString())) {
                editor.goTo(step.location().line());
            }
        });
        side.addTab("Chain", Ui.scroll(chain));
        side.addTab("Histogram", run);
        split = Ui.split(JSplitPane.HORIZONTAL_SPLIT, 0.54, editor, side);
        JPanel bar = run.options();
        bar.add(Ui.button("Save", () -> save(() -> {})), 0);
        bar.add(start, 1);
        bar.add(Ui.named("Stop run", Ui.button("Stop", run::stop)), 2);
        add(bar, BorderLayout.NORTH);
        add(split);
        add(Ui.column(storage, checking), BorderLayout.SOUTH);
        editor.onEdit(this::compare);
        storage.run(job -> backend.text(file), text -> {
            editor.load(text);
            saved = editor.text();
            compare();
            refresh();
        });
    }

    @Override
    public String title() {
        return (edited ? "*" : "") + file.getFileName();
    }

    @Override
    public String kind() {
        return SubjectPage.KIND;
    }

    @Override
    public Optional<Subject> subject() {
        return Optional.of(Subject.of(file));
    }

    /** Returns the text, if it differs from the file. */
    public Optional<String> unsaved() {
        return edited ? Optional.of(editor.text()) : Optional.empty();
    }

    @Override
    public void refresh() {
        Path checked = file;
        List<String> words = run.words(file);
        checking.run(job -> SetupCheck.of(backend, checked, words, job), this::display);
    }

    @Override
    public void release(Runnable then) {
        if (run.isRunning()
                && Ui.ask(
                                this,
                                "The run of " + file.getFileName()
                                        + " goes on. Closing stops it, and keeps its events so far.",
                                "Stop the run",
                                "Cancel")
                        != 0) {
            return;
        }
        int answer = edited ? Ui.ask(this, file.getFileName() + " has unsaved edits.", "Save", "Discard", "Cancel") : 1;
        if (answer == 0) {
            save(then);
        } else if (answer == 1) {
            then.run();
        }
    }

    /** Saves and checks. An example is saved as a copy, since nothing is written to the installation. */
    public void save(Runnable then) {
        if (!edited) {
            refresh();
            then.run();
        } else if (file.toAbsolutePath().startsWith(backend.home())) {
            saveAs(then);
        } else {
            write(file, then);
        }
    }

    public void saveAs(Runnable then) {
        FileChoice.toSave(this, "Save the set-up", String.valueOf(file.getFileName()))
                .ifPresent(copy -> write(copy, then));
    }

    /** Runs the file, after saving any edits. */
    public void start() {
        if (!run.isRunning() && start.isEnabled()) {
            save(() -> {
                side.setSelectedComponent(run);
                run.start(file, changed);
            });
        }
    }

    public void stop() {
        run.stop();
    }

    private void write(Path target, Runnable then) {
        String text = editor.text();
        storage.perform(
                job -> OutputFile.write(followed(target), temporary -> Files.writeString(temporary, text)), () -> {
                    file = target;
                    saved = text;
                    compare();
                    changed.accept(target);
                    refresh();
                    then.run();
                });
    }

    /** Returns the file that a link names, so that saving does not replace the link. */
    private static Path followed(Path target) {
        try {
            return Files.exists(target) ? target.toRealPath() : target;
        } catch (IOException e) {
            throw InputException.cannotWrite(target, e);
        }
    }

    private void compare() {
        edited = !editor.text().equals(saved);
        firePropertyChange("title", null, title());
    }

    private void display(SetupCheck check) {
        editor.mark(check.marks(file));
        if (!check.faults().isEmpty()) {
            checking.fail(check.faults());
        }
        // A file that cannot be read may yet be a run, so it keeps what it had.
        if (check.runnable() || check.faults().isEmpty()) {
            Stream.of(run.options().getComponents()).skip(1).forEach(part -> part.setVisible(check.runnable()));
            start.setEnabled(check.runnable());
            if (side.isVisible() != check.runnable()) {
                side.setVisible(check.runnable());
                split.resetToPreferredSizes();
            }
        }
        var root = new DefaultMutableTreeNode();
        check.chain().forEach(step -> root.add(node(step)));
        chain.setModel(new DefaultTreeModel(root));
        for (int row = 0; row < chain.getRowCount(); row++) {
            chain.expandRow(row);
        }
    }

    private static DefaultMutableTreeNode node(SetupCheck.Step step) {
        var node = new DefaultMutableTreeNode(step);
        step.parts().forEach(part -> node.add(node(part)));
        return node;
    }
}
