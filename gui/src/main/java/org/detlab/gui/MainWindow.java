package org.detlab.gui;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.detlab.api.OutputFile;
import org.detlab.api.command.Result;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.FileChoice;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.detlab.gui.page.Page;
import org.detlab.gui.page.SetupPage;
import org.detlab.gui.store.Farewell;
import org.detlab.gui.store.Habits;
import org.detlab.gui.store.Workspace;
import org.osgi.framework.BundleListener;

/** The frame: the desk above the console, and what concerns them as a whole. For the event thread. */
final class MainWindow {
    private static final String JAR = "jar";

    private final Backend backend;
    private final Runnable closer;
    private final JFrame frame = new JFrame("detlab");
    private final Desk desk;
    private final ConsolePane console;
    private final Activity activity;
    private final JSplitPane beside;
    private final JSplitPane above;

    /** A swap is several events, and the pages catch up once, after the last. */
    private final Timer catchUp;

    private final BundleListener bundleListener;

    /** {@code closer} is told when the user has closed the window. */
    MainWindow(Backend backend, Habits habits, Runnable closer) {
        this.backend = backend;
        this.closer = closer;
        desk = new Desk(backend, habits, this::openByHand);
        console = new ConsolePane(backend, desk::followVariables);
        activity = new Activity(backend);
        beside = Ui.split(JSplitPane.HORIZONTAL_SPLIT, 0.18, desk.tree, desk.tabs);
        above = Ui.split(JSplitPane.VERTICAL_SPLIT, 0.82, beside, console);
        catchUp = new Timer(300, tick -> desk.tabs.pages().forEach(Page::refresh));
        catchUp.setRepeats(false);
        bundleListener = event -> SwingUtilities.invokeLater(catchUp::restart);
        backend.context().addBundleListener(bundleListener);
        frame.setName("detlab");
        frame.add(Ui.headed(activity, above));
        frame.setJMenuBar(new Menus(this, desk, console).bar());
        frame.setTransferHandler(FileChoice.onDrop(this::openByHand));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        resize(1440, 900);
        frame.setLocationRelativeTo(null);
        desk.start();
    }

    void present(List<Path> files) {
        frame.setVisible(true);
        frame.toFront();
        files.forEach(this::open);
    }

    void display(Result result) {
        desk.display(result);
    }

    void chooseFile(String title, String... endings) {
        FileChoice.toOpen(above, title, endings).ifPresent(this::openByHand);
    }

    void saveWorkspace() {
        FileChoice.toSave(above, "Save the workspace", "detlab." + Workspace.ENDING)
                .ifPresent(file -> {
                    Workspace workspace = snapshot();
                    activity.perform(job -> workspace.write(file), () -> {
                        desk.remember(file);
                        backend.transcript().println("wrote " + file);
                    });
                });
    }

    void quit() {
        desk.tabs.release(desk.tabs.pages(), closer);
    }

    /** Takes the window off the screen, and returns what should outlast it. */
    Farewell leave(boolean withEdits) {
        Map<Path, String> unsaved = new HashMap<>();
        desk.tabs
                .all(SetupPage.class)
                .filter(page -> withEdits)
                .forEach(page -> page.unsaved()
                        .ifPresent(
                                text -> unsaved.put(page.subject().orElseThrow().file(), text)));
        var farewell = new Farewell(snapshot(), desk.habits(), unsaved);
        backend.context().removeBundleListener(bundleListener);
        catchUp.stop();
        // Later, since a Java that is ending may no longer get an answer from the screen.
        SwingUtilities.invokeLater(frame::dispose);
        return farewell;
    }

    private void openByHand(Path file) {
        if (!OutputFile.ending(file).equals(JAR)) {
            backend.transcript()
                    .echo(backend.session()
                            .spell(List.of("gui:open", FileChoice.shortest(file).toString())));
        }
        open(file);
    }

    private void open(Path given) {
        Path file = FileChoice.shortest(given);
        switch (OutputFile.ending(file)) {
            case Workspace.ENDING ->
                activity.run(
                        job -> Workspace.parse(file, backend.text(file)),
                        workspace -> desk.clear(() -> {
                            desk.remember(file);
                            restore(workspace);
                        }));
            case JAR -> {
                if (Ui.ask(above, "Swap in " + file.getFileName() + "? Its code will run.", "Swap", "Cancel") == 0) {
                    desk.bundles().swap(file);
                }
            }
            default -> desk.open(file);
        }
    }

    private Workspace snapshot() {
        Memory layout = Memory.of(Map.of());
        layout.put("width", frame.getWidth());
        layout.put("height", frame.getHeight());
        layout.put("tree", beside.getDividerLocation());
        layout.put("console", above.getDividerLocation());
        return desk.snapshot(layout.values());
    }

    private void restore(Workspace workspace) {
        Memory layout = Memory.of(workspace.layout());
        resize(layout.get("width", frame.getWidth()), layout.get("height", frame.getHeight()));
        frame.validate();
        beside.setDividerLocation(layout.get("tree", beside.getDividerLocation()));
        above.setDividerLocation(
                Math.min(above.getMaximumDividerLocation(), layout.get("console", above.getDividerLocation())));
        desk.restore(workspace);
    }

    private void resize(int width, int height) {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(screen.width, Math.max(400, width)), Math.min(screen.height, Math.max(300, height)));
    }
}
