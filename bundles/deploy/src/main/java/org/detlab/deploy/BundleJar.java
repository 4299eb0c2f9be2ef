package org.detlab.deploy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Sha256;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A jar that is whole and is a bundle.
 *
 * @param checksum SHA-256, which tells a rebuilt jar from one with the same version
 */
record BundleJar(Path file, String name, String version, String checksum) {
    static BundleJar read(Path file) {
        return read(file, file);
    }

    /** Reads a private copy, and names the user's file in a refusal. */
    static BundleJar read(Path copy, Path original) {
        Location place = Location.of(original);
        String checksum = checksum(copy);
        try (var jar = new JarFile(copy.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (var content = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException(entry.getName() + " is damaged");
                    }
                }
            }
            Attributes headers = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .split(";", 2)[0]
                    .strip();
            if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw new InputException(
                        place,
                        "is no OSGi bundle, as it has no valid Bundle-SymbolicName; \"bundle:new\" writes a project that builds one");
            }
            return new BundleJar(
                    copy,
                    name,
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString(),
                    checksum);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    place, "is not a whole jar (" + e.getMessage() + "); finish copying it, or build it again");
        }
    }

    static String checksum(Path file) {
        return Sha256.of(file, Job.silent());
    }

    static String abbreviated(String checksum) {
        return checksum.substring(0, Math.min(12, checksum.length()));
    }

    @Override
    public String toString() {
        return name + " " + version + " (" + abbreviated(checksum) + ")";
    }
}
