package org.detlab.run.loop;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.detlab.api.Faults;
import org.detlab.api.FileStamp;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.table.Cursor;
import org.detlab.run.setup.FilePattern;
import org.detlab.run.store.Destination;
import org.jspecify.annotations.Nullable;

/** Gives the files of a folder as they become complete, each once. It returns null while there is none. */
final class Follower implements Cursor<OpenInput> {
    private static final long LOOK_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final Set<String> TEMPORARY_ENDINGS = Set.of("tmp", "temp", "part", "partial", "filepart", "lock");

    private final Path pattern;
    private final Duration settle;
    private final Predicate<Path> isOwnOutput;
    private final Function<Path, Optional<OpenInput>> opener;
    private final Job job;
    private final Map<Path, Sighting> waiting = new HashMap<>();
    private final Map<Path, FileStamp> taken = new HashMap<>();
    private final Map<Path, FileStamp> refused = new HashMap<>();
    private final Deque<Path> settled = new ArrayDeque<>();
    private long lastLook = System.nanoTime() - LOOK_INTERVAL_NANOS;

    private record Sighting(FileStamp stamp, long since) {}

    /** The opener returns nothing for a file that says itself that it is still being written. */
    Follower(
            Path folderOrPattern,
            Duration settle,
            Predicate<Path> isOwnOutput,
            Function<Path, Optional<OpenInput>> opener,
            Job job) {
        this.pattern = patternOf(folderOrPattern);
        this.settle = settle;
        this.isOwnOutput = isOwnOutput;
        this.opener = opener;
        this.job = job;
    }

    /** Returns the files that are there now and do not have a temporary name. */
    static List<Path> present(Path folderOrPattern) {
        return FilePattern.matches(patternOf(folderOrPattern)).stream()
                .filter(file -> !TEMPORARY_ENDINGS.contains(OutputFile.ending(file)) && !Destination.isIncomplete(file))
                .toList();
    }

    private static Path patternOf(Path given) {
        if (Files.isDirectory(given)) {
            return given.resolve("*");
        }
        if (!FilePattern.isPattern(given.toString())) {
            throw new InputException(
                    Location.of(given), "is no folder; --follow takes a folder, or a pattern such as 'daq/*.csv'");
        }
        return given;
    }

    @Override
    public @Nullable OpenInput next() {
        if (settled.isEmpty() && System.nanoTime() - lastLook >= LOOK_INTERVAL_NANOS) {
            look();
        }
        while (!settled.isEmpty()) {
            Path file = settled.remove();
            FileStamp stamp = requireNonNull(waiting.remove(file)).stamp();
            refused.put(file, stamp);
            try {
                Optional<OpenInput> input = opener.apply(file);
                if (input.isPresent()) {
                    refused.remove(file);
                    taken.put(file, stamp);
                    return input.get();
                }
                job.warn(Location.of(file), "is not closed; it is taken once it is");
            } catch (InputException refusal) {
                job.warn("a file is left out until it changes: " + refusal.getMessage());
            }
        }
        return null;
    }

    /** Warns of the files that have appeared, but were not taken. */
    @Override
    public void close() {
        if (!waiting.isEmpty()) {
            job.warn("files that the run ended too early for: " + waiting.size() + ", from "
                    + Collections.min(waiting.keySet()) + " on");
        }
    }

    private void look() {
        lastLook = System.nanoTime();
        List<Path> files = present(pattern);
        waiting.keySet().retainAll(new HashSet<>(files));
        // A file may have been renamed since it was listed.
        files.forEach(file -> new Faults().attempt(() -> FileStamp.of(file)).ifPresent(stamp -> notice(file, stamp)));
    }

    private void notice(Path file, FileStamp stamp) {
        if (taken.containsKey(file)) {
            if (!stamp.equals(taken.get(file))) {
                job.warn(
                        Location.of(file),
                        "has changed since it was read, and is not read again; a longer --settle waits out a writer's pauses");
            }
        } else if (!stamp.equals(refused.get(file)) && !isOwnOutput.test(file)) {
            Sighting sighting = waiting.merge(
                    file,
                    new Sighting(stamp, lastLook),
                    (known, fresh) -> known.stamp().equals(stamp) ? known : fresh);
            if (stamp.size() > 0 && lastLook - sighting.since() >= settle.toNanos()) {
                settled.add(file);
            }
        }
    }
}
