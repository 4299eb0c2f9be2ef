package org.detlab.api.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.detlab.api.OutputFile;

/**
 * Something that a user can look at.
 *
 * @param source the word that names it in a command: its file, or {@code $NAME} for a variable
 * @param name of a section, or the path of an object in a ROOT file; else ""
 * @param type a file's ending, a section's tag or a stored object's class
 */
public record Subject(Kind kind, String source, String name, String type) {
    /** What sort of thing it is. The names are stored in workspaces. */
    public enum Kind {
        FILE,
        SECTION,
        TREE,
        HISTOGRAM,
        /** Anything else in a ROOT file. */
        OBJECT,
        VARIABLE
    }

    public static Subject of(Path file) {
        return new Subject(Kind.FILE, file.toString(), "", OutputFile.ending(file));
    }

    /** Returns a section or object in the same file. */
    public Subject part(Kind partKind, String partName, String partType) {
        return new Subject(partKind, source, partName, partType);
    }

    public Path file() {
        return Path.of(source);
    }

    /** Tells whether it is of this kind and of one of these types. */
    public boolean is(Kind wanted, String... types) {
        return kind == wanted && List.of(types).contains(type);
    }

    /** Tells whether it is a file of text or Parquet, whose ending says that it may be one table. */
    public boolean isTableFile() {
        return kind == Kind.FILE && source.matches("(?is).*\\.([ct]sv(\\.gz)?|parquet)");
    }

    /** Returns the words that call a command on it: the source, the option that names the part, and the rest. */
    public List<String> call(String command, String... more) {
        List<String> words = new ArrayList<>(List.of(command, source));
        switch (kind) {
            case SECTION, OBJECT -> words.addAll(List.of("--name", name));
            case TREE -> words.addAll(List.of("--tree", name));
            case HISTOGRAM -> words.addAll(List.of("--hist", name));
            case FILE, VARIABLE -> {}
        }
        words.addAll(List.of(more));
        return words;
    }
}
