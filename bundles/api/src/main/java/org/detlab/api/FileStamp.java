package org.detlab.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What tells, without reading it, that a file is still the one that was read: two stamps of it are equal.
 *
 * @param identity the file system's own key, where it has one, which tells a file that was renamed into this one's place
 */
public record FileStamp(
        Path file, long size, FileTime modified, @Nullable Object identity) {
    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    file.toAbsolutePath().normalize(), facts.size(), facts.lastModifiedTime(), facts.fileKey());
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
