package org.detlab.gui.page;

import java.awt.BorderLayout;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.Result;
import org.detlab.api.command.Usage;
import org.detlab.api.event.EventFiles;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.view.Subject;
import org.detlab.api.view.View;
import org.detlab.api.view.Views;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.detlab.gui.pane.EventPane;
import org.detlab.gui.pane.EventReader;
import org.detlab.gui.pane.ResultPane;
import org.detlab.gui.pane.ViewPane;

/** The views of one thing, as the bundles offer them at this moment. */
public final class SubjectPage extends Page {
    public static final String KIND = "subject";

    private final Subject subject;
    private final Activity activity;
    private final JPanel content = new JPanel(new BorderLayout());

    /** A view that is ready to be made on the event thread. */
    private record Offer(String title, Function<Memory, JComponent> pane) {}

    public SubjectPage(Backend backend, Subject subject, Memory memory) {
        super(backend, memory);
        this.subject = subject;
        activity = new Activity(backend);
        add(content);
        add(activity, BorderLayout.SOUTH);
        refresh();
    }

    @Override
    public String title() {
        return subject.name().isEmpty() ? String.valueOf(subject.file().getFileName()) : subject.name();
    }

    @Override
    public String kind() {
        return subject.kind() == Subject.Kind.VARIABLE ? "" : KIND;
    }

    @Override
    public Optional<Subject> subject() {
        return Optional.of(subject);
    }

    @Override
    public void refresh() {
        var waiting = new JPanel();
        Ui.onFirstSight(waiting, () -> activity.run(this::offers, this::display));
        Ui.fill(content, waiting);
    }

    private List<Offer> offers(Job job) {
        if (subject.kind() != Subject.Kind.VARIABLE && !Files.exists(subject.file())) {
            throw InputException.cannotRead(subject.file(), new NoSuchFileException(subject.source()));
        }
        List<Offer> offers = new ArrayList<>();
        if (subject.is(Subject.Kind.FILE, "root", "csv", "tsv", "txt", "gz")) {
            backend.ask(EventFiles.class, files -> EventReader.open(files, subject.file(), job))
                    .ifPresent(reader ->
                            offers.add(new Offer("Events", own -> new EventPane(backend, subject, reader, own))));
        }
        if (subject.isTableFile() || subject.kind() == Subject.Kind.TREE || subject.kind() == Subject.Kind.VARIABLE) {
            offers.add(new Offer("Table", this::tablePane));
        }
        List<String> commands = backend.commands().names();
        backend.askAll(Views.class, views -> viewsOf(views, job)).stream()
                .flatMap(List::stream)
                .filter(view -> view.calls().stream().allMatch(call -> commands.contains(call.get(0))))
                .forEach(view -> {
                    List<Usage> usages = view.calls().stream()
                            .map(call -> backend.commands().describe(call.get(0)))
                            .toList();
                    offers.add(new Offer(view.title(), own -> new ViewPane(backend, view, usages, own)));
                });
        if (subject.kind() == Subject.Kind.OBJECT && !subject.type().equals("TDirectory")) {
            offers.add(new Offer("Stored", this::tablePane));
        }
        return offers;
    }

    /** One provider's failure leaves the views of the others. */
    private List<View> viewsOf(Views views, Job job) {
        try {
            return views.of(subject, job);
        } catch (RuntimeException failure) {
            job.stopIfCancelled();
            String message = backend.commands().explain(failure);
            SwingUtilities.invokeLater(() -> activity.fail(message));
            return List.of();
        }
    }

    private JComponent tablePane(Memory own) {
        var pane = new ResultPane(backend, own);
        Ui.onFirstSight(pane, () -> {
            if (subject.kind() == Subject.Kind.TREE) {
                backend.record(subject.call("root:dump"));
            }
            pane.load(job -> Result.of(table(job)));
        });
        return pane;
    }

    private Table table(Job job) {
        return switch (subject.kind()) {
            case TREE ->
                backend.ask(
                        RootFiles.class,
                        files -> files.open(subject.file(), job).tree(subject.name()));
            case OBJECT ->
                backend.ask(RootFiles.class, files -> StoredMembers.of(files.open(subject.file(), job), subject));
            case VARIABLE ->
                Optional.ofNullable(
                                backend.session().tables().get(subject.source().substring(1)))
                        .orElseThrow(() -> new InputException(subject.source() + " no longer holds a table"));
            default -> backend.ask(Tables.class, tables -> tables.open(Input.of(subject.file()), null, job));
        };
    }

    private void display(List<Offer> offers) {
        JTabbedPane tabs = Ui.named("views", new JTabbedPane(SwingConstants.BOTTOM));
        for (Offer offer : offers) {
            String title = Ui.literal(offer.title);
            if (tabs.indexOfTab(title) < 0) {
                tabs.addTab(title, offer.pane.apply(memory.within(offer.title)));
            }
        }
        if (offers.isEmpty()) {
            JLabel none = Ui.faint("No installed bundle has a view of this " + subject.type()
                    + (subject.kind() == Subject.Kind.FILE ? " file." : "."));
            none.setHorizontalAlignment(SwingConstants.CENTER);
            Ui.fill(content, none);
            return;
        }
        tabs.setSelectedIndex(Math.max(0, tabs.indexOfTab(memory.get("view", ""))));
        tabs.addChangeListener(event -> memory.put("view", tabs.getTitleAt(tabs.getSelectedIndex())));
        Ui.fill(content, tabs);
    }
}
