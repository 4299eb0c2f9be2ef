package org.detlab.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.detlab.api.Job;
import org.detlab.api.Names;

/** Checks the user's limits before any work. Bundles read them as their classes load, where no message could be given. */
final class LimitSettings {
    private static final String PREFIX = "detlab.limit.";

    private LimitSettings() {}

    static void check(Properties settings, Job job) throws IOException {
        for (String key : settings.stringPropertyNames()) {
            if (key.startsWith(PREFIX)) {
                check(key, settings.getProperty(key), Path.of(settings.getProperty("detlab.home", ".")), job);
            }
        }
    }

    private static void check(String key, String value, Path home, Job job) throws IOException {
        if (!value.matches("0|[1-9]\\d{0,17}")) {
            throw Failure.wrongCall(key + " is \"" + value + "\"; write a whole number, such as 5000000");
        }
        // The manual has the one list of them all, and a test holds it to the code.
        Path page = home.resolve("docs/limits.md");
        if (Files.exists(page)) {
            List<String> known = Pattern.compile("(?m)^\\| `([^`]+)`")
                    .matcher(Files.readString(page))
                    .results()
                    .map(row -> row.group(1))
                    .toList();
            String name = key.substring(PREFIX.length());
            if (!known.contains(name)) {
                job.warn("detlab has no limit \"" + name + "\", so only a plug-in could heed it"
                        + Names.hint(name, known));
            }
        }
    }
}
