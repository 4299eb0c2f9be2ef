package org.detlab.gui.store;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.deploy.UserFolders;

/** What the window remembers of its user from one time to the next. */
public record Habits(boolean dark, List<Path> recent) {
    private static final String FORMAT = "detlab window 1";
    private static final Pattern KEYS = Pattern.compile("theme|recent\\." + VersionedFile.NUMBER);
    private static final int MOST_RECENT = 10;

    /** Returns the user's habits; with a warning the defaults, if they cannot be read. */
    public static Habits read(Function<Path, String> texts, Job job) {
        try {
            if (Files.exists(file())) {
                Habits stored = parse(file(), texts.apply(file()));
                return new Habits(
                        stored.dark,
                        stored.recent.stream().filter(Files::exists).toList());
            }
        } catch (InputException | InvalidPathException refusal) {
            job.warn(String.valueOf(refusal.getMessage()));
        }
        return new Habits(false, List.of());
    }

    static Habits parse(Path file, String text) {
        Map<String, String> values = VersionedFile.parse(file, text, FORMAT, KEYS);
        return new Habits(
                "dark".equals(values.get("theme")),
                VersionedFile.numbers("recent.", values).stream()
                        .limit(MOST_RECENT)
                        .map(i -> Path.of(values.getOrDefault("recent." + i, "")))
                        .toList());
    }

    public Habits withDark(boolean wanted) {
        return new Habits(wanted, recent);
    }

    public Habits withRecent(Path file) {
        return new Habits(
                dark,
                Stream.concat(Stream.of(file.toAbsolutePath()), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    public void write() {
        Map<String, String> values = new HashMap<>(Map.of("theme", dark ? "dark" : "light"));
        for (int i = 0; i < recent.size(); i++) {
            values.put("recent." + i, recent.get(i).toString());
        }
        VersionedFile.write(file(), FORMAT, values);
    }

    private static Path file() {
        return UserFolders.state().resolve("window.properties");
    }
}
