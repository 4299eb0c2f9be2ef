package org.detlab.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.deploy.Deployment;
import org.detlab.api.table.TextFiles;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Reads detlab's command line, chooses among the three ways in, and returns the exit status. */
@Component(service = ToIntFunction.class, property = "detlab.main=shell")
public final class Main implements ToIntFunction<List<String>>, AutoCloseable {
    private final BundleContext context;
    private final Services services;
    private final CommandCatalog catalog;
    private final Console console = Console.ofProcess();
    private final Invoker invoker;

    // No references: a static one would restart the shell whenever its provider is replaced.
    @Activate
    public Main(BundleContext context) {
        this.context = context;
        services = new Services(context);
        catalog = new CommandCatalog(services);
        invoker = new Invoker(catalog, services, console);
    }

    @Override
    public int applyAsInt(List<String> words) {
        try {
            return start(StartOptions.parse(words));
        } catch (Exception | OutOfMemoryError e) {
            return console.report(Failure.of(e, words.contains("--debug")));
        }
    }

    /** Stops the work in progress and waits for it to close its files. */
    @Override
    public void close() {
        invoker.shutDown();
    }

    private int start(StartOptions options) throws IOException {
        List<String> words = options.rest();
        if (words.equals(List.of("--version"))) {
            System.out.println("detlab " + context.getBundle().getVersion());
            return 0;
        }
        var job = new Job(console.remarks());
        LimitSettings.check(System.getProperties(), job);
        CommandParser.loadInBackground(new HelpCommand(context));
        boolean script = !words.isEmpty() && words.get(0).endsWith(".gosh");
        System.setProperty("detlab.mode", words.isEmpty() ? "interactive" : script ? "script" : "command");
        try (Services.Held<Deployment> deployment = services.need(Deployment.class)) {
            deployment.get().start(options.features(), options.deployFolder(), job);
        }
        if (!words.isEmpty() && !script && catalog.has(words.get(0))) {
            invoker.print(words.get(0), words.subList(1, words.size()), console.out());
            return 0;
        }
        try (var gogo = new GogoSession(context, invoker, console, options.debug())) {
            if (script) {
                gogo.setArguments(words.subList(1, words.size()));
                runScript(Path.of(words.get(0)), gogo);
            } else if (!words.isEmpty()) {
                gogo.call(words);
            } else if (console.isInteractive()) {
                new InteractiveShell(gogo, catalog, console).run();
            } else {
                new ScriptRunner(gogo).run(new InputStreamReader(System.in, UTF_8), new Location("standard input", 0));
            }
            return gogo.exitStatus().orElse(0);
        }
    }

    private void runScript(Path file, GogoSession gogo) throws IOException {
        // Read whole and first, since the script may replace the bundle that reads it.
        var text = new StringWriter();
        try (Services.Held<TextFiles> files = services.need(TextFiles.class);
                Reader source = files.get().open(file)) {
            source.transferTo(text);
        }
        new ScriptRunner(gogo).run(new StringReader(text.toString()), Location.of(file));
    }
}
