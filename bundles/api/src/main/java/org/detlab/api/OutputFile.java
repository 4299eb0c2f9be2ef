package org.detlab.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes a file so that a failure loses nothing: under a temporary name first, renamed once it is whole. */
public final class OutputFile {
    private OutputFile() {}

    /** Fills a new file, which does not exist yet. */
    @ConsumerType
    @FunctionalInterface
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    public static void write(Path target, Content content) {
        if (Files.isDirectory(target)) {
            throw new InputException(Location.of(target), "is a folder; give the name of a file");
        }
        String unique = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
        Path temporary = target.resolveSibling(".detlab-" + unique + ".tmp");
        try {
            try {
                content.writeTo(temporary);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(target, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannotWrite(target, requireNonNull(e.getCause()));
        }
    }

    /** Returns the ending that chooses a file's format, in lower case and without the dot; "" if there is none. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
