package org.detlab.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/** The files of one document, each parsed once. */
final class RmlFiles {
    private final RmlLimits limits;
    private final FileFinder finder;
    private final OverrideLog overrides;
    private final Map<Path, RmlFile> parsed = new HashMap<>();
    /** By name, naming file and search path: a loop may include a file in each turn. */
    private final Map<List<Object>, RmlFile> found = new HashMap<>();

    RmlFiles(RmlLimits limits, FileFinder finder, OverrideLog overrides) {
        this.limits = limits;
        this.finder = finder;
        this.overrides = overrides;
    }

    RmlFile read(Path path) {
        Path identity = identity(path);
        RmlFile file = parsed.get(identity);
        if (file == null) {
            String text = RmlText.read(path, limits.size);
            overrides.noteMentionsIn(text);
            file = new RmlFile(RmlParser.parse(text, Location.of(path), limits));
            parsed.put(identity, file);
        }
        return file;
    }

    /** Returns the file that an element includes. */
    RmlFile included(String name, Location namedIn, Context context) {
        context.budget().element(namedIn);
        List<Path> folders = context.definitions().folders();
        List<Object> question = List.of(name, namedIn.file(), folders);
        RmlFile file = found.get(question);
        if (file == null) {
            file = read(find(name, namedIn, folders));
            found.put(question, file);
        }
        return file;
    }

    private Path find(String name, Location namedIn, List<Path> folders) {
        boolean server = name.equals("server");
        String wanted = server ? "gases.rml" : name;
        Optional<Path> path = finder.find(wanted, List.of(namedIn), folders);
        if (path.isEmpty()) {
            throw new InputException(
                    namedIn,
                    "the file \"" + wanted + "\"" + (server ? ", which stands for REST's gas server," : "")
                            + " was not found; put it beside the RML file or add its folder with <searchPath value=\"…\"/>");
        }
        return path.get();
    }

    /** Returns the context inside an included element or file; a circle of includes is refused. */
    Context enter(Node source, Location namedIn, Context context) {
        if (context.includes().contains(source)) {
            throw new InputException(
                    namedIn, "the file " + source.location.file() + " includes itself; remove the include");
        }
        limits.includes.check(context.includes().size(), namedIn);
        return context.including(source);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException pipeOrMissing) {
            return file;
        }
    }
}
