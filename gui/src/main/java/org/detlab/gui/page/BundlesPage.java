package org.detlab.gui.page;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.detlab.api.Job;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.FileChoice;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.detlab.gui.pane.RowWindow;
import org.detlab.gui.pane.TablePane;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/** Features, bundles and their services, with swapping, history and rollback. */
public final class BundlesPage extends Page {
    public static final String KIND = "bundles";

    private final Activity reading;
    private final Activity changing;
    private final Shelf features = new Shelf("features");
    private final Shelf bundles = new Shelf("bundles");
    private final Shelf history = new Shelf("history");
    private final JTextArea services = Ui.named("services", Ui.paragraph("Select a bundle."));
    private final JCheckBox keep = new JCheckBox("Keep changes after detlab ends");
    private Map<String, String> servicesById = Map.of();

    private record Stock(RowWindow features, RowWindow bundles, RowWindow history, Map<String, String> services) {}

    /** The place of a table that is replaced whole. */
    private final class Shelf extends JPanel {
        private @Nullable TablePane table;

        Shelf(String name) {
            super(new BorderLayout());
            setName(name);
        }

        TablePane display(RowWindow rows) {
            table = new TablePane(backend, rows);
            Ui.fill(this, table);
            return table;
        }

        /** Returns a button that calls a command on the name in the selected row. */
        JButton button(String text, String command) {
            return Ui.button(
                    text,
                    () -> Optional.ofNullable(table)
                            .flatMap(rows -> rows.selected(0))
                            .ifPresentOrElse(
                                    name -> change(command, name),
                                    () -> changing.fail("Select one of the " + getName() + " first.")));
        }
    }

    public BundlesPage(Backend backend) {
        super(backend, Memory.of(Map.of()));
        reading = new Activity(backend);
        changing = new Activity(backend);
        JButton swap = Ui.button(
                "Swap in a jar…",
                () -> FileChoice.toOpen(this, "Swap in a bundle", "jar").ifPresent(this::swap));
        JComponent left = Ui.split(
                JSplitPane.VERTICAL_SPLIT,
                0.65,
                titled("Bundles", bundles, bundles.button("Roll back", "bundle:rollback")),
                titled("Services", Ui.scroll(services)));
        JComponent right = Ui.split(
                JSplitPane.VERTICAL_SPLIT,
                0.5,
                titled(
                        "Features",
                        features,
                        features.button("Install", "feature:install"),
                        features.button("Uninstall", "feature:uninstall")),
                titled("History", history));
        services.setBorder(Ui.margin(0, 8));
        add(Ui.row(swap, Ui.faint("or drop one on the window"), keep), BorderLayout.NORTH);
        add(Ui.split(JSplitPane.HORIZONTAL_SPLIT, 0.42, left, right));
        add(Ui.column(reading, changing), BorderLayout.SOUTH);
        refresh();
    }

    @Override
    public String title() {
        return "Bundles";
    }

    @Override
    public String kind() {
        return KIND;
    }

    public void swap(Path jar) {
        change("bundle:swap", jar.toString());
    }

    @Override
    public void refresh() {
        reading.run(this::stock, stock -> {
            servicesById = stock.services;
            features.display(stock.features);
            history.display(stock.history);
            TablePane table = bundles.display(stock.bundles);
            table.onSelection(() -> {
                services.setText(table.selected(3).map(servicesById::get).orElse(""));
                services.setCaretPosition(0);
            });
        });
    }

    private void change(String command, String target) {
        List<String> words = keep.isSelected() ? List.of(command, target, "--keep") : List.of(command, target);
        backend.transcript().typed(backend.session().spell(words));
        changing.follow(job -> rows(words, job), done -> refresh(), () -> {
            backend.recordFailure(words);
            refresh();
        });
    }

    private RowWindow rows(List<String> words, Job job) {
        return backend.session().call(words, job, result -> RowWindow.first(requireNonNull(result.table()), job));
    }

    private Stock stock(Job job) {
        var rows =
                new Rows(Heading.text("bundle"), Heading.text("version"), Heading.text("state"), Heading.whole("id"));
        Map<String, String> offered = new HashMap<>();
        List<Bundle> all = List.of(backend.context().getBundles());
        // A replaced version stays installed while older work, such as this window's own command, holds it.
        all.stream()
                .filter(bundle -> all.stream()
                        .noneMatch(other ->
                                name(other).equals(name(bundle)) && other.getBundleId() > bundle.getBundleId()))
                .sorted(Comparator.comparing((Bundle bundle) -> !name(bundle).startsWith("org.detlab"))
                        .thenComparing(BundlesPage::name))
                .forEach(bundle -> {
                    rows.text(name(bundle))
                            .text(version(bundle.getVersion()))
                            .text(bundle.getState() == Bundle.ACTIVE ? "active" : "stopped")
                            .whole(bundle.getBundleId());
                    offered.put(
                            Long.toString(bundle.getBundleId()),
                            Stream.ofNullable(bundle.getRegisteredServices())
                                    .flatMap(Arrays::stream)
                                    .map(BundlesPage::describe)
                                    .sorted()
                                    .distinct()
                                    .collect(Collectors.joining("\n")));
                });
        return new Stock(
                rows(List.of("feature:list"), job),
                RowWindow.first(rows.toTable(), job),
                rows(List.of("bundle:history"), job),
                offered);
    }

    private static String version(Version version) {
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    private static String name(Bundle bundle) {
        return String.valueOf(bundle.getSymbolicName());
    }

    private static String describe(ServiceReference<?> service) {
        return Stream.of(Constants.OBJECTCLASS, "command.name", "type.name", "file.endings")
                .flatMap(key -> Stream.ofNullable(service.getProperty(key)))
                .flatMap(value -> value instanceof String[] many ? Arrays.stream(many) : Stream.of(value.toString()))
                .map(word -> word.substring(word.lastIndexOf('.') + 1))
                .collect(Collectors.joining(" "));
    }

    private static JComponent titled(String title, JComponent body, JComponent... tools) {
        JPanel head = Ui.row(tools);
        head.add(Ui.styled("h4", Ui.label(title)), 0);
        return Ui.headed(head, body);
    }
}
