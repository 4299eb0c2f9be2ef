package org.detlab.launcher;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What {@code java -jar detlab.jar} runs, for systems without a POSIX shell. A jar cannot choose the options of its own Java,
 * so it starts a second one.
 */
public final class PortableStart {
    private PortableStart() {}

    public static void main(String[] args) throws IOException, InterruptedException, URISyntaxException {
        Path jar = Path.of(PortableStart.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toRealPath();
        List<String> command = javaCommand(jar);
        command.addAll(List.of(args));
        Process detlab = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> endWith(detlab, args.length == 0)));
        System.exit(detlab.waitFor());
    }

    private static List<String> javaCommand(Path jar) {
        Path lib = jar.resolveSibling("lib");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + lib.resolve("java-17.options"));
        if (Runtime.version().feature() >= 23) {
            command.add("@" + lib.resolve("java-23.options"));
        }
        // Those of "java -Xmx8g -jar detlab.jar" are meant for detlab too.
        List<String> chosen =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        Stream.of(System.getenv().getOrDefault("DETLAB_OPTS", "").split("\\s+", -1))
                .filter(option -> !option.isEmpty())
                .forEach(chosen::add);
        if (chosen.stream().noneMatch(option -> option.matches("-XX:\\+Use.*GC"))) {
            command.add("-XX:+UseParallelGC");
        }
        Optional.ofNullable(System.getenv("TMPDIR"))
                .filter(folder -> !folder.isEmpty())
                .ifPresent(folder -> command.add("-Djava.io.tmpdir=" + folder));
        command.add("-Ddetlab.terminals=" + (isOnTerminal() ? "012" : ""));
        command.add("-Ddetlab.home=" + jar.getParent());
        command.addAll(chosen);
        command.addAll(List.of(
                "-cp",
                jar + File.pathSeparator + lib.resolve("org.apache.felix.framework.jar"),
                Launcher.class.getName()));
        return command;
    }

    @SuppressWarnings("SystemConsoleNull") // The method that it asks for came with Java 22.
    private static boolean isOnTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Java 22 has Console.isTerminal", e);
        }
    }

    /** Passes a signal on and waits, so that a run can close its file. The interactive shell outlives Ctrl-C. */
    private static void endWith(Process detlab, boolean shell) {
        // On Windows this would kill it; Ctrl-C reaches it there by itself.
        if (!(shell && isOnTerminal()) && detlab.supportsNormalTermination()) {
            detlab.destroy();
        }
        Runtime.getRuntime().halt(detlab.onExit().join().exitValue());
    }
}
