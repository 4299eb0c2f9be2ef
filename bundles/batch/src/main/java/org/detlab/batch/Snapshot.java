package org.detlab.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * A private installation of the bundles that run now, whether shipped, deployed or swapped in. They are copies, not
 * links, because a build or a {@code cp} may rewrite a jar in place.
 *
 * @param jars by symbolic name, in the order in which they start
 */
record Snapshot(Path home, Map<String, Path> jars) {
    /** The jobs take it as their deploy folder, which shuts out the user's. */
    static final String EMPTY_FOLDER = "deploy";

    private static final String LAUNCHER = "detlab.jar";
    private static final String BY_REFERENCE = "reference:file:";

    static Snapshot ofRunning(BundleContext context) {
        Map<String, Path> jars = new LinkedHashMap<>();
        for (Bundle bundle : context.getBundles()) {
            // A bundle that was replaced but is still leased has been stopped.
            if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID && bundle.getState() == Bundle.ACTIVE) {
                String location = bundle.getLocation();
                if (!location.startsWith(BY_REFERENCE)) {
                    throw new InputException("the version of " + bundle.getSymbolicName()
                            + " cannot be fixed, since it came from " + location + "; install it with bundle:swap");
                }
                jars.putIfAbsent(
                        bundle.getSymbolicName(),
                        Path.of(location.substring(BY_REFERENCE.length()).replace("%25", "%")));
            }
        }
        return new Snapshot(Path.of(System.getProperty("detlab.home", ".")), jars);
    }

    /** Refuses if a bundle runs that is not from this copy. */
    void requireIn(Path copy) {
        try {
            Path fixed = copy.toRealPath();
            for (Map.Entry<String, Path> jar : jars.entrySet()) {
                if (!jar.getValue().toRealPath().startsWith(fixed)) {
                    throw new InputException(
                            "the bundle " + jar.getKey()
                                    + " is not the one that was fixed at submission; use batch:retry, or the script in the job folder");
                }
            }
        } catch (IOException e) {
            throw InputException.cannotRead(copy, e);
        }
    }

    void writeTo(Path target, Job job) {
        try {
            for (String folder : List.of("bin", "lib", "bundles", "features", EMPTY_FOLDER)) {
                Files.createDirectories(target.resolve(folder));
            }
            Files.copy(home.resolve(LAUNCHER), target.resolve(LAUNCHER));
            for (String folder : List.of("bin", "lib")) {
                try (Stream<Path> files = Files.list(home.resolve(folder))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        Files.copy(file, target.resolve(home.relativize(file)));
                    }
                }
            }
            List<String> names = new ArrayList<>();
            for (Map.Entry<String, Path> jar : jars.entrySet()) {
                job.stopIfCancelled();
                String name = jar.getKey().replaceAll("[^\\w.-]", "_");
                Files.copy(jar.getValue(), target.resolve("bundles/" + name + ".jar"));
                names.add(name);
                job.progress(names.size(), jars.size(), "bundles");
            }
            Files.writeString(
                    target.resolve("features/core.properties"),
                    "description = The bundles that ran at submission\nbundles = " + String.join(" ", names) + "\n");
        } catch (NoSuchFileException e) {
            throw InputException.cannotRead(Path.of(requireNonNull(e.getFile())), e);
        } catch (IOException e) {
            throw InputException.cannotWrite(target, e);
        }
    }
}
