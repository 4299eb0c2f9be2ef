package org.detlab.gui.store;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.view.Subject;
import org.detlab.gui.kit.FileChoice;
import org.jspecify.annotations.Nullable;

/** What is open in the window, and how that is laid out. */
public record Workspace(List<Path> files, List<Tab> tabs, Map<String, String> layout) {
    public static final String ENDING = "workspace";

    private static final String FORMAT = "detlab workspace 1";
    private static final Pattern KEYS = Pattern.compile(
            "layout\\.\\w+|file\\." + VersionedFile.NUMBER + "|tab\\." + VersionedFile.NUMBER
                    + "\\.(page|file|kind|name|type|state\\..*)",
            Pattern.DOTALL);
    private static final List<String> PAGES = List.of("start", "commands", "bundles", "subject");
    private static final List<String> KINDS =
            Stream.of(Subject.Kind.values()).map(Enum::name).toList();
    private static final Limit ITEMS = Limit.of("workspace.items", 1000, "files and pages in a workspace");

    /** A page, with what the user has chosen on it. */
    public record Tab(String page, @Nullable Subject subject, Map<String, String> state) {}

    /** Reads the text of a file, beside which the relative names are found. */
    public static Workspace parse(Path file, String text) {
        Map<String, String> values = VersionedFile.parse(file, text, FORMAT, KEYS);
        List<Integer> files = VersionedFile.numbers("file.", values);
        List<Integer> tabs = VersionedFile.numbers("tab.", values);
        ITEMS.check((long) files.size() + tabs.size(), Location.of(file));
        try {
            return new Workspace(
                    files.stream()
                            .map(i -> found(values.getOrDefault("file." + i, ""), file))
                            .toList(),
                    tabs.stream().map(i -> tab("tab." + i + ".", values, file)).toList(),
                    VersionedFile.under("layout.", values));
        } catch (IllegalArgumentException wrong) {
            throw new InputException(Location.of(file), "is damaged: " + wrong.getMessage());
        }
    }

    /** Files in or below the workspace's folder are stored relative to it, so that the folder can move. */
    public void write(Path file) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < files.size(); i++) {
            values.put("file." + i, stored(files.get(i), file));
        }
        for (int i = 0; i < tabs.size(); i++) {
            String prefix = "tab." + i + ".";
            Tab tab = tabs.get(i);
            values.put(prefix + "page", tab.page);
            if (tab.subject != null) {
                Map.of(
                                "kind",
                                tab.subject.kind().name(),
                                "file",
                                stored(tab.subject.file(), file),
                                "name",
                                tab.subject.name(),
                                "type",
                                tab.subject.type())
                        .forEach((key, value) -> values.put(prefix + key, value));
            }
            tab.state.forEach((key, value) -> values.put(prefix + "state." + key, value));
        }
        layout.forEach((key, value) -> values.put("layout." + key, value));
        VersionedFile.write(file, FORMAT, values);
    }

    private static Tab tab(String prefix, Map<String, String> values, Path workspace) {
        Map<String, String> keys = VersionedFile.under(prefix, values);
        String page = oneOf(PAGES, prefix + "page", keys.getOrDefault("page", ""));
        Subject subject = null;
        if (page.equals("subject")) {
            if (!keys.containsKey("file")) {
                throw new IllegalArgumentException(prefix + "file is missing");
            }
            Path file = found(keys.getOrDefault("file", ""), workspace);
            subject = new Subject(
                    Subject.Kind.valueOf(oneOf(KINDS, prefix + "kind", keys.getOrDefault("kind", "FILE"))),
                    file.toString(),
                    keys.getOrDefault("name", ""),
                    keys.getOrDefault("type", OutputFile.ending(file)));
        }
        return new Tab(page, subject, VersionedFile.under("state.", keys));
    }

    private static String oneOf(List<String> words, String key, String value) {
        if (!words.contains(value)) {
            throw new IllegalArgumentException(
                    key + " is \"" + value + "\", and must be one of " + String.join(", ", words));
        }
        return value;
    }

    private static Path found(String name, Path workspace) {
        return FileChoice.shortest(workspace.resolveSibling(name));
    }

    private static String stored(Path file, Path workspace) {
        Path folder = requireNonNull(workspace.toAbsolutePath().normalize().getParent());
        Path full = file.toAbsolutePath().normalize();
        return (full.startsWith(folder) ? folder.relativize(full) : full)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
