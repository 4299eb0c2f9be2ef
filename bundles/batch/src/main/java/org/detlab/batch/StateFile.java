package org.detlab.batch;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.run.RunRequest;
import org.detlab.api.table.Input;
import org.jspecify.annotations.Nullable;

/** A submission as the text of {@code job.properties}. It is the only way by which a user's words reach the jobs. */
final class StateFile {
    static final String NAME = "job.properties";
    private static final String FORMAT = "1";

    private final Properties keys = new Properties();

    private StateFile() {}

    static String text(Submission submission) {
        var file = new StateFile();
        RunRequest request = submission.request();
        file.put("name", submission.name());
        file.put("scheduler", submission.scheduler().name().toLowerCase(Locale.ROOT));
        file.put("shards", submission.shards());
        file.put("setup", request.setup());
        file.put("setup.checksum", submission.setupChecksum());
        List<Path> named = submission.namedFiles().keySet().stream().sorted().toList();
        file.putList(
                "file",
                named.stream()
                        .map(path -> submission.namedFiles().get(path) + "=" + path)
                        .toList());
        file.put("output", request.output());
        file.put("events", request.events());
        file.put("seed", request.seed());
        file.put("threads", request.threads());
        file.putList(
                "input",
                request.inputs().stream()
                        .map(input -> ((Input.OfFile) input).path())
                        .toList());
        file.putList(
                "set",
                request.overrides().entrySet().stream()
                        .map(set -> set.getKey() + "=" + set.getValue())
                        .toList());
        file.put("partition", submission.resources().partition());
        file.put("minutes", submission.resources().minutes());
        file.put("megabytes", submission.resources().megabytes());
        var text = new StringWriter();
        try {
            file.keys.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "format=" + FORMAT + "\n", "\n"));
    }

    static Submission read(Path path) {
        var file = new StateFile();
        try {
            file.keys.load(new StringReader(Files.readString(path)));
            return file.submission();
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        } catch (InputException e) {
            throw e.at(Location.of(path));
        } catch (IllegalArgumentException e) {
            throw new InputException(Location.of(path), "is damaged (" + e.getMessage() + "); submit the run anew");
        }
    }

    private Submission submission() {
        String format = need("format", String::strip);
        if (!format.equals(FORMAT)) {
            throw new InputException("has the format \"" + format + "\", and this detlab reads " + FORMAT
                    + "; use detlab/bin/detlab in the same folder");
        }
        Map<String, String> overrides = new LinkedHashMap<>();
        forEachPair("set", overrides::put);
        Map<Path, String> namedFiles = new HashMap<>();
        forEachPair("file", (checksum, path) -> namedFiles.put(Path.of(path), checksum));
        var request = new RunRequest(
                need("setup", Path::of),
                overrides,
                list("input").stream().map(Path::of).map(Input::of).toList(),
                need("output", Path::of),
                find("events", Long::valueOf).orElse(null),
                need("seed", Long::valueOf),
                need("threads", Integer::valueOf),
                null,
                RunRequest.Live.DEFAULT);
        return new Submission(
                need("name", String::strip),
                need("scheduler", word -> Submission.Scheduler.valueOf(word.toUpperCase(Locale.ROOT))),
                need("shards", Integer::valueOf),
                request,
                need("setup.checksum", String::strip),
                namedFiles,
                new Resources(
                        keys.getProperty("partition"),
                        find("minutes", Long::valueOf).orElse(null),
                        find("megabytes", Long::valueOf).orElse(null)));
    }

    private void put(String key, @Nullable Object value) {
        if (value != null) {
            keys.setProperty(key, value.toString());
        }
    }

    private void putList(String key, List<?> values) {
        for (int i = 0; i < values.size(); i++) {
            put(key + "." + i, values.get(i));
        }
    }

    private void forEachPair(String key, BiConsumer<String, String> action) {
        for (String pair : list(key)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new IllegalArgumentException("the " + key + " \"" + pair + "\" has no =");
            }
            action.accept(sides[0], sides[1]);
        }
    }

    private List<String> list(String key) {
        long count = keys.stringPropertyNames().stream()
                .filter(name -> name.startsWith(key + "."))
                .count();
        return IntStream.range(0, (int) count)
                .mapToObj(i -> need(key + "." + i, String::toString))
                .toList();
    }

    private <T> T need(String key, Function<String, T> parse) {
        return find(key, parse).orElseThrow(() -> new IllegalArgumentException("the key " + key + " is missing"));
    }

    private <T> Optional<T> find(String key, Function<String, T> parse) {
        Optional<String> value = Optional.ofNullable(keys.getProperty(key));
        try {
            return value.map(parse);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + " is \"" + value.orElseThrow() + "\"", e);
        }
    }
}
