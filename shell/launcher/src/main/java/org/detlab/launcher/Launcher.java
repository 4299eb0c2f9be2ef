package org.detlab.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the bundles of the feature {@code core}, hands the command line to the shell, and cleans up at the end. */
public final class Launcher {
    private final Path home = Path.of(System.getProperty("detlab.home", "."));
    private final Storage storage = new Storage();
    private final Framework framework;
    private volatile AutoCloseable shell = () -> {};

    private Launcher() throws IOException {
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.path().toString(),
                        // A rebuilt jar starts beside the one that it replaces, often with the same version.
                        Constants.FRAMEWORK_BSNVERSION,
                        Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                        "felix.cache.locking",
                        "false",
                        // Handing so little work to other threads takes longer than doing it.
                        "felix.resolver.parallelism",
                        "1",
                        "felix.service.urlhandlers",
                        "false",
                        // Both would log to standard output. What a user must know reaches them as a message of ours.
                        "felix.log.level",
                        System.getProperty("felix.log.level", "0"),
                        "ds.log.enabled",
                        System.getProperty("ds.log.enabled", "false")));
    }

    public static void main(String[] args) {
        int status = 1;
        try {
            var launcher = new Launcher();
            Runtime.getRuntime().addShutdownHook(new Thread(launcher::stop, "detlab-stop"));
            launcher.start();
            status = launcher.run(List.of(args));
        } catch (IOException | BundleException | InvalidSyntaxException | IllegalStateException e) {
            System.err.println("detlab: cannot start: " + e
                    + "\nIt needs a whole installation, and a scratch folder (TMPDIR) that it can write to.");
        }
        System.exit(status);
    }

    private void start() throws IOException, BundleException {
        var core = new Properties();
        try (Reader text = Files.newBufferedReader(home.resolve("features/core.properties"))) {
            core.load(text);
        }
        framework.start();
        Storage.forgoRestart(framework.getBundleContext());
        List<Bundle> bundles = new ArrayList<>();
        for (String name : core.getProperty("bundles", "").split(" +", -1)) {
            bundles.add(framework.getBundleContext().installBundle(location(name)));
        }
        // Together is faster than each at its start, which also reports any that fails here.
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    @SuppressWarnings("unchecked") // The service property stands for the type argument.
    private int run(List<String> words) throws InvalidSyntaxException {
        BundleContext context = framework.getBundleContext();
        ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), "(detlab.main=*)");
        Object main = found == null ? null : context.getService(found[0]);
        if (main == null) {
            throw new IllegalStateException("the shell did not start; DETLAB_OPTS=-Dds.log.enabled=true shows why");
        }
        shell = (AutoCloseable) main;
        return ((ToIntFunction<List<String>>) main).applyAsInt(words);
    }

    /** Runs at every end, Ctrl-C and SIGTERM included. The shell goes first, so that a run can close its file. */
    private void stop() {
        try {
            shell.close();
            if (framework.getState() == Bundle.ACTIVE) {
                finish(framework.getBundleContext());
            }
            storage.delete();
        } catch (Exception e) {
            System.err.println("detlab: did not stop cleanly: " + e);
        }
    }

    /** Work in the background, such as a run, offers its own end as a service. It needs the bundles, so it goes first. */
    private void finish(BundleContext context) throws InvalidSyntaxException {
        for (ServiceReference<Runnable> end : context.getServiceReferences(Runnable.class, "(detlab.exit=*)")) {
            Optional.ofNullable(context.getService(end)).ifPresent(Runnable::run);
        }
        List<Bundle> newestFirst = new ArrayList<>(List.of(context.getBundles()));
        Collections.reverse(newestFirst);
        for (Bundle bundle : newestFirst) {
            if (mustStop(bundle)) {
                stop(bundle);
            }
        }
    }

    /** Stopping every component would take a tenth of a second, and most shipped bundles have nothing to close. */
    private boolean mustStop(Bundle bundle) {
        boolean shipped = bundle.getBundleId() == 0 || bundle.getLocation().equals(location(bundle.getSymbolicName()));
        return bundle.getState() == Bundle.ACTIVE
                && (!shipped || bundle.getHeaders("").get("Detlab-Stop-At-Exit") != null);
    }

    private static void stop(Bundle bundle) {
        try {
            bundle.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException e) {
            System.err.println("detlab: " + bundle.getSymbolicName() + " did not stop cleanly: " + e.getCause());
        }
    }

    private String location(String shippedBundle) {
        Path jar = home.resolve("bundles").resolve(shippedBundle + ".jar");
        // Felix decodes %xx in a location, and nothing else.
        return "reference:file:" + jar.toString().replace("%", "%25");
    }
}
