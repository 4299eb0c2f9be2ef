package org.detlab.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** Felix's folder. Each process has its own: two must not share Felix's state, and the installation may be read-only. */
final class Storage {
    private final Path path;

    // Files.createTempDirectory would first start a secure source of random numbers, which is slow.
    Storage() throws IOException {
        String name = "detlab-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
        path = Path.of(System.getProperty("java.io.tmpdir"), name);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(path);
        }
    }

    Path path() {
        return path;
    }

    /**
     * Felix rewrites its file of the next bundle id at each install, for a restart that never comes, and ext4 makes each
     * rewrite wait for the disk. With a folder in the file's place, Felix goes on without it.
     */
    static void forgoRestart(BundleContext framework) throws IOException {
        Path nextId = framework.getDataFile("bundle.id").toPath();
        Files.deleteIfExists(nextId);
        Files.createDirectory(nextId);
    }

    void delete() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                // Windows keeps a jar that is open. Its folder is then left to the system's clean-up.
                var unused = file.toFile().delete();
            }
        }
    }
}
