package org.detlab.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/** Finds the files that an RML file names. */
final class FileFinder {
    private static final int LEVELS = 5;
    private static final Pattern URL = Pattern.compile("\\s*[A-Za-z][A-Za-z0-9+.-]+://");

    private final Map<String, String> environment;
    private final Map<Path, List<Path>> subfolders = new ConcurrentHashMap<>();

    FileFinder(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Tries the working directory, the folders of the RML files {@code namedIn}, then the search path. */
    Optional<Path> find(String name, List<Location> namedIn, List<Path> searchPath) {
        if (name.contains("://") && URL.matcher(name).lookingAt()) {
            throw new InputException(
                    namedIn.get(0),
                    "\"" + name + "\" is a URL, and detlab fetches nothing; download the file and give its path");
        }
        Path file = pathOf(name).orElse(null);
        if (file == null || file.isAbsolute() || isFile(file)) {
            return file != null && isFile(file) ? Optional.of(file) : Optional.empty();
        }
        for (Location place : namedIn) {
            if (isFile(beside(place, file))) {
                return Optional.of(beside(place, file));
            }
        }
        return search(searchPath, file, LEVELS).or(() -> search(environmentFolders(), file, LEVELS));
    }

    /** Returns the folders that exist among those of a {@code searchPath} entry. */
    static List<Path> foldersOf(String entry, Location namedIn) {
        return paths(entry)
                .flatMap(folder -> Stream.of(folder, beside(namedIn, folder)))
                .filter(Files::isDirectory)
                .toList();
    }

    private List<Path> environmentFolders() {
        Stream<Path> rest = pathOf(environment.getOrDefault("REST_PATH", "")).stream()
                .flatMap(home -> Stream.of(home.resolve("data"), home.resolve("examples")));
        return Stream.concat(paths(environment.getOrDefault("configPath", "")), rest)
                .toList();
    }

    private Optional<Path> search(List<Path> folders, Path file, int levels) {
        for (Path folder : folders) {
            Optional<Path> found = Optional.of(folder.resolve(file)).filter(FileFinder::isFile);
            if (found.isEmpty() && levels > 0) {
                found = search(subfolders.computeIfAbsent(folder, FileFinder::listFolders), file, levels - 1);
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static List<Path> listFolders(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static Path beside(Location rml, Path file) {
        return Path.of(rml.file()).resolveSibling(file);
    }

    private static boolean isFile(Path path) {
        return Files.exists(path) && !Files.isDirectory(path);
    }

    private static Stream<Path> paths(String list) {
        return Arrays.stream(list.split(":", -1)).flatMap(name -> pathOf(name.strip()).stream());
    }

    private static Optional<Path> pathOf(String name) {
        try {
            return name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
        } catch (InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }
}
