package org.detlab.deploy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detlab.api.FileStamp;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;

/** Knows which jar of the deploy folder stands for which bundle. It reads a file again only when that has changed. */
final class DeployFolder {
    private final Path folder;
    private final Function<Path, BundleJar> stage;
    private final Map<Path, Dropped> whole = new TreeMap<>();
    private Map<Path, FileStamp> read = Map.of();
    private Map<Path, FileStamp> lastLook = Map.of();

    /** A whole jar, and the user's file that it is a copy of. */
    record Dropped(Path file, FileTime modified, BundleJar jar) {}

    DeployFolder(Path folder, Function<Path, BundleJar> stage) {
        this.folder = folder;
        this.stage = stage;
    }

    Path path() {
        return folder;
    }

    /** Tells whether the folder has changed and then kept still since the last call, as it does after a copy. */
    boolean hasSettledChange() {
        Map<Path, FileStamp> before = lastLook;
        lastLook = look();
        return lastLook.equals(before) && !lastLook.equals(read);
    }

    /** Returns the newest jar for each bundle. While a file is not whole, what it held before still counts. */
    Map<String, Dropped> read(Job job) {
        Map<Path, FileStamp> now = look();
        whole.keySet().retainAll(now.keySet());
        now.forEach((file, stamp) -> {
            if (!stamp.equals(read.get(file))) {
                try {
                    whole.put(file, new Dropped(file, stamp.modified(), stage.apply(file)));
                } catch (InputException refusal) {
                    job.warn(refusal.getMessage() + ". Nothing changes until then");
                }
            }
        });
        read = now;
        Map<String, Dropped> newest = new TreeMap<>();
        whole.values()
                .forEach(dropped -> newest.merge(dropped.jar().name(), dropped, (one, other) -> {
                    Dropped later = one.modified().compareTo(other.modified()) > 0 ? one : other;
                    job.warn(one.file() + " and " + other.file() + " are both "
                            + one.jar().name() + "; the newer file, "
                            + later.file().getFileName() + ", is used. Remove the other");
                    return later;
                }));
        return newest;
    }

    /** Returns the files that held this bundle at the last reading. */
    List<Path> filesOf(String bundle) {
        return whole.values().stream()
                .filter(dropped -> dropped.jar().name().equals(bundle))
                .map(Dropped::file)
                .toList();
    }

    private Map<Path, FileStamp> look() {
        Map<Path, FileStamp> stamps = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return stamps;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> OutputFile.ending(path).equals("jar") && Files.isRegularFile(path))
                    .toList()) {
                stamps.put(file, FileStamp.of(file));
            }
            return stamps;
        } catch (IOException | UncheckedIOException | InputException e) {
            // A file that vanishes under our eyes, or a network folder that stalls, must not undeploy anything.
            return read;
        }
    }
}
