package org.detlab.gui.page;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.detlab.api.InputException;
import org.detlab.api.OutputFile;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;

/** The examples of the installation, and the files that were open lately. */
public final class StartPage extends Page {
    public static final String KIND = "start";

    private static final Pattern MAIN = Pattern.compile("(\\w+).\\1\\.rml");
    private static final Pattern FIRST_SENTENCE =
            Pattern.compile("\\A(?:<\\?[^>]*>)?\\s*<!--\\s*(.*?)(?:(?<=\\.)\\s|\\n\\s*\\n|-->)", Pattern.DOTALL);

    private final Consumer<Path> opener;
    private final Supplier<List<Path>> recent;
    private final JPanel recentFiles = Ui.column();

    private record Example(Path file, String name, String summary, boolean runs) {}

    public StartPage(Backend backend, Supplier<List<Path>> recent, Consumer<Path> opener) {
        super(backend, Memory.of(Map.of()));
        this.recent = recent;
        this.opener = opener;
        var activity = new Activity(backend);
        JPanel runs = Ui.column();
        JPanel sections = Ui.column();
        var columns = new JPanel(new GridLayout(1, 2, 24, 0));
        columns.add(Ui.headed(
                Ui.column(heading("Examples to run"), runs, heading("Examples to look at"), sections), new JPanel()));
        columns.add(Ui.headed(Ui.column(heading("Recent files"), recentFiles), new JPanel()));
        JPanel body = Ui.headed(
                Ui.column(
                        Ui.styled("h0", Ui.label("detlab")),
                        Ui.label(
                                "Choose an example and press Run. Open your own RML, ROOT and CSV files from the File menu, or drop them here.")),
                columns);
        body.setBorder(Ui.margin(18, 28));
        add(Ui.scroll(body));
        add(activity, BorderLayout.SOUTH);
        Path folder = backend.home().resolve("examples");
        activity.run(job -> examplesIn(folder), found -> {
            found.forEach(example ->
                    Ui.stack(example.runs ? runs : sections, link(example.name, example.summary, example.file)));
            revalidate();
        });
        refresh();
    }

    @Override
    public String title() {
        return "Start";
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void refresh() {
        recentFiles.removeAll();
        recent.get()
                .forEach(file -> Ui.stack(
                        recentFiles, link(String.valueOf(file.getFileName()), String.valueOf(file.getParent()), file)));
        if (recent.get().isEmpty()) {
            Ui.stack(recentFiles, Ui.faint("None yet"));
        }
        recentFiles.revalidate();
        recentFiles.repaint();
    }

    private static JLabel heading(String text) {
        JLabel heading = Ui.styled("h3", Ui.label(text));
        heading.setBorder(BorderFactory.createEmptyBorder(18, 0, 6, 0));
        return heading;
    }

    private JComponent link(String name, String detail, Path file) {
        JButton button = Ui.named(name, Ui.button("", () -> opener.accept(file)));
        JLabel title = Ui.label(name);
        title.putClientProperty("FlatLaf.style", "foreground: $Component.linkColor; font: bold");
        button.setLayout(new GridLayout(2, 1));
        button.add(title);
        button.add(Ui.faint(detail));
        button.setToolTipText(Ui.literal(detail));
        button.setMargin(new Insets(4, 6, 4, 6));
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        button.getAccessibleContext().setAccessibleName(name);
        button.setPreferredSize(new Dimension(200, 2 * title.getPreferredSize().height + 14));
        return button;
    }

    /** The main example of each subject, which is named after its folder, comes first. */
    private static List<Example> examplesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Example> examples = new ArrayList<>();
            for (Path file :
                    files.filter(path -> OutputFile.ending(path).equals("rml")).toList()) {
                String text = Files.readString(file);
                Matcher comment = FIRST_SENTENCE.matcher(text);
                examples.add(new Example(
                        file,
                        folder.relativize(file).toString(),
                        comment.find() ? comment.group(1).replaceAll("\\s+", " ") : "Sections to look at and to copy.",
                        text.contains("<TRestManager")));
            }
            examples.sort(Comparator.comparing(
                            (Example example) -> !MAIN.matcher(example.name).matches())
                    .thenComparing(Example::name));
            return examples;
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }
}
