package org.detlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.detlab.api.Job;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.deploy.Deployment;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.Runs;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import picocli.CommandLine;

/**
 * The packaged bundles in a Felix inside this Java. It differs from the launcher's in one way: the framework exports
 * the packages of api and picocli from the class path, so that the benchmarks can call the services directly.
 */
final class Product {
    static final String API = "org.detlab.api";

    private static volatile @Nullable Product running;

    private final Framework framework;
    private final BundleContext context;

    private Product() throws IOException, BundleException {
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        Files.createTempDirectory("felix-").toString(),
                        Constants.FRAMEWORK_BSNVERSION,
                        Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        exports(API) + "," + exports("picocli"),
                        "felix.service.urlhandlers",
                        "false",
                        "felix.log.level",
                        "0",
                        "ds.log.enabled",
                        "false"));
        framework.start();
        context = framework.getBundleContext();
    }

    private void install() throws IOException, BundleException {
        var core = new Properties();
        try (Reader text = Files.newBufferedReader(Folders.DISTRIBUTION.resolve("features/core.properties"))) {
            core.load(text);
        }
        List<Bundle> bundles = new ArrayList<>();
        for (String name : core.getProperty("bundles", "").split(" +", -1)) {
            bundles.add(context.installBundle(
                    "reference:file:" + jar(name).toString().replace("%", "%25")));
        }
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
        service(Deployment.class).start(null, null, Job.silent());
    }

    /** Starts the product, with every feature, at the first call.  */
    static Product running() {
        try {
            if (running == null) {
                // Set first: a bundle that starts may ask ApiOwner.
                running = new Product();
                running.install();
            }
            return running;
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("the product did not start", e);
        }
    }

    /** Stops the framework, whose threads would keep a Java of JMH alive. */
    void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(0);
    }

    static Path jar(String bundle) {
        return Folders.DISTRIBUTION.resolve("bundles").resolve(bundle + ".jar");
    }

    /** Returns a bundle that is never replaced. The system bundle would see the services of a bundle on trial. */
    Bundle lastingBundle() {
        return context.getBundle(1);
    }

    <S> S service(Class<S> type) {
        return service(type, "(objectClass=*)");
    }

    /** Returns a service; a fresh one if it is a prototype. */
    <S> S service(Class<S> type, String filter) {
        try {
            return context.getServiceReferences(type, filter).stream()
                    .findFirst()
                    .map(reference -> context.getServiceObjects(reference).getService())
                    .orElseThrow(() -> new IllegalStateException("no bundle offers " + type.getName() + " " + filter));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }

    /** Calls a command as a front end does, and reads its whole table. */
    Table command(String name, String... arguments) {
        DetlabCommand command = service(DetlabCommand.class, "(command.name=" + name + ")");
        new CommandLine(command)
                .registerConverter(Input.class, word -> Input.of(Path.of(word)))
                .parseArgs(arguments);
        return requireNonNull(command.call(Job.silent()).table()).inMemory();
    }

    /** Prepares a run with the seed 1. */
    Run run(Path setup, Path output, long events, int threads) {
        return service(Runs.class)
                .prepare(
                        new RunRequest(
                                setup, Map.of(), List.of(), output, events, 1L, threads, null, RunRequest.Live.DEFAULT),
                        Job.silent());
    }

    private static String exports(String bundle) throws IOException {
        try (var jar = new JarFile(jar(bundle).toFile())) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        }
    }
}
