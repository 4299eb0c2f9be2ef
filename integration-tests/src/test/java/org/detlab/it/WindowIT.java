package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the real window on an X server of its own. The journeys run in one process, which {@link Journeys} starts. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowIT {
    private static final String REST_FILE = "data/rest-runs/v2.2.30_hits.root";

    @TempDir
    static Path folder;

    private static Detlab.Running server;
    private static Detlab.Running window;
    private static String display;

    @AfterAll
    static void closeTheWindowAndStopTheServer() {
        try (Detlab.Running running = window) {
            if (running != null) {
                assertThat(running.finish().succeeded().err()).doesNotContain("Exception", "Error");
                assertThat(folder.resolve(".home/.local/state/detlab/window.properties"))
                        .content()
                        .contains("recent.0=");
            }
        } finally {
            if (server != null) {
                server.process().destroy();
            }
        }
    }

    /** First, so that the window of the later journeys is there to be closed from its menu. */
    @Test
    @Order(1)
    void editsOutlastAProcessThatIsTerminated() throws Exception {
        travel("leaveAnEditUnsaved");
        try (Detlab.Running ended = window) {
            window = null;
            ended.process().toHandle().destroy();
            ended.await("the end", () -> !ended.process().isAlive());
            Matcher place = Pattern.compile("the unsaved edits of draft.rml are in (.*)")
                    .matcher(ended.err());
            assertThat(place.find()).as(ended.err()).isTrue();
            assertThat(Path.of(place.group(1))).hasContent("<draft/><!-- an hour's work -->");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runTheExampleAndSeeTheSpectrum",
                "cutADataset",
                "swapABundleDuringARun",
                "restoreAWorkspace",
                "mendASetUpAndLoseNoEdit",
                "callACommandThatComesAndGoes",
                "seeEachKindOfSection",
                "scrollALongTable",
                "seeNamesThatLookLikeHtml",
                "meetTheLimits",
                "seeSignalsBesideTheirHits"
            })
    void userCan(String journey) throws Exception {
        travel(journey);
    }

    @Test
    void userCanBrowseTheEventsOfARealRestFile() throws Exception {
        Files.copy(Detlab.shared(REST_FILE), folder.resolve("rest.root"));
        travel("browseEvents");
    }

    @Test
    void withoutADisplayOneLineSaysSoAndPicturesAreStillDrawn(@TempDir Path own) {
        var detlab = new Detlab(own);
        assertThat(detlab.run("gui").refused("needs a display").err().lines()).hasSize(1);
        detlab.script("try { gui:open } { echo refused }\nreadout:plot '" + Detlab.example("tpc/tpc.rml")
                        + "' --output strips.png")
                .succeeded();
        assertThat(own.resolve("strips.png")).isNotEmptyFile();
    }

    @Test
    void shellGoesOnBesideItsWindowAndEndsIt(@TempDir Path own) throws Exception {
        var outcome = new Detlab(own)
                .with("DISPLAY", display())
                .script("gui:open '" + Detlab.example("tpc/tpc.rml") + "'\necho still here")
                .succeeded();
        assertThat(outcome.out()).isEqualTo("still here\n");
        assertThat(outcome.err()).isEmpty();
        assertThat(own.resolve(".home/.local/state/detlab/last.workspace"))
                .content()
                .contains("tpc.rml");
    }

    @Test
    void shellThatHasDrawnWithoutADisplaySaysWhatToDo(@TempDir Path own) throws Exception {
        new Detlab(own)
                .with("DISPLAY", display())
                .script("readout:plot '" + Detlab.example("tpc/tpc.rml") + "' --output strips.png\ngui:open")
                .refused("call gui:open first");
    }

    private static void travel(String journey) throws Exception {
        if (window == null) {
            window = startWindow();
        }
        window.type(journey);
        window.await("the end of " + journey, () -> window.out().contains("end of " + journey));
        if (!window.out().contains("passed " + journey)) {
            // The next journey should not meet what this one has left open.
            try (Detlab.Running failed = window) {
                window = null;
                throw new AssertionError(failed.out() + failed.err());
            }
        }
    }

    private static Detlab.Running startWindow() throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        var detlab = new Detlab(folder).with("DISPLAY", display());
        detlab.write("probe.rml", ProbeJars.SETUP);
        ProbeJars.write(folder.resolve("0.jar"), 0);
        ProbeJars.write(folder.resolve("1.jar"), 1);
        return detlab.startProgram(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Djava.awt.headless=true",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-Ddetlab.home=" + Detlab.DISTRIBUTION,
                "-cp",
                classPath,
                Journeys.class.getName());
    }

    private static String display() throws InterruptedException {
        if (display == null) {
            assumeTrue(
                    Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                            .anyMatch(place -> Files.isExecutable(Path.of(place, "Xvfb"))),
                    "needs Xvfb");
            server = new Detlab(folder)
                    .startProgram(
                            "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1440x900x24");
            server.await("the number of the display", () -> server.out().endsWith("\n"));
            display = ":" + server.out().strip();
        }
        return display;
    }
}
