package org.detlab.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;

/**
 * What users do in the window. AssertJ Swing must share a Java with it, so this program starts {@code detlab gui} in a
 * class loader of its own, and then takes the names of journeys from its standard input.
 */
final class Journeys {
    private static final Path HOME = Path.of(System.getProperty("detlab.home"));

    private final Hands hands = new Hands();

    private Journeys() {}

    public static void main(String[] args) throws Exception {
        URL[] jars = {
            HOME.resolve("detlab.jar").toUri().toURL(),
            HOME.resolve("lib/org.apache.felix.framework.jar").toUri().toURL()
        };
        var main = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())
                .loadClass("org.detlab.launcher.Launcher")
                .getMethod("main", String[].class);
        new Thread(new FutureTask<>(() -> main.invoke(null, (Object) new String[] {"gui"}))).start();
        // AWT must not be touched before detlab has switched the display on.
        while (Boolean.getBoolean("java.awt.headless")) {
            Thread.sleep(50);
        }
        var journeys = new Journeys();
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(journeys::travel);
        journeys.hands.menu("Quit");
    }

    private void travel(String name) {
        try {
            try {
                hands.menu("New workspace");
                hands.read("pages", "^Start$");
                Journeys.class.getDeclaredMethod(name).invoke(this);
                System.out.println("passed " + name);
            } catch (InvocationTargetException failure) {
                failure.getCause().printStackTrace(System.out);
                hands.photograph("failed-" + name);
            }
        } catch (Exception | AssertionError failure) {
            failure.printStackTrace(System.out);
        }
        System.out.println("end of " + name);
    }

    void runTheExampleAndSeeTheSpectrum() throws IOException {
        hands.find(JButton.class, "tpc/tpc.rml");
        hands.photograph("start");
        hands.click("tpc/tpc.rml");
        hands.read("chain", "source: DepositGenerator\\s+energy = 5.9keV");
        hands.photograph("setup");
        hands.click("Run");
        hands.read("status", "complete: 10000 in");
        hands.read("figure", "^10000 events: Events per bin .* against reco_energy from 4\\.\\d+ to [67]\\.");
        hands.read("workspace", "(?s)tpc.root.*AnalysisTree");
        hands.read("transcript", "detlab> gui:open .*tpc.rml(?s).*detlab> run .*tpc.rml");
        hands.photograph("run");

        hands.click("Log y");
        String whole = hands.read("figure", "\\(log\\) against");
        hands.robot.rotateMouseWheel(hands.find(JComponent.class, "figure"), -5);
        hands.read("figure", "reco_energy from 5.* to 6");
        hands.click("Reset zoom");
        hands.read("figure", Pattern.quote(whole));
        for (String ending : List.of("png", "svg", "csv")) {
            hands.click(ending.toUpperCase(Locale.ROOT));
            hands.chooseFile("spectrum." + ending);
            hands.read("transcript", "wrote spectrum." + ending);
        }
        assertThat(Path.of("spectrum.svg")).content().contains("reco_energy (keV)");
        assertThat(Files.readAllLines(Path.of("spectrum.csv")).stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                        .sum())
                .isEqualTo(10000);
        hands.select("tpc.root");
        hands.read("figure", "^Event 0: \\d+ hits");
        hands.photograph("strip-event");
        hands.select("tpc.root/DetlabConfiguration (TObjString)");
        hands.read("rows", "<TRestRun ");
    }

    void browseEvents() throws IOException {
        hands.menu("Open…");
        hands.chooseFile("rest.root");
        String first = hands.read("figure", "^Event \\d+: \\d+ hits.*y .* against x .*z .* against x .*z .* against y");
        hands.click("Next");
        String second = hands.read("figure", "^(?!" + first.substring(0, first.indexOf(':') + 1) + ")Event");
        hands.read(
                "transcript",
                "hits:plot rest.root --event " + second.substring("Event ".length(), second.indexOf(':')));
        assertThat(hands.hover(0.71, "hit:")).contains("z = ", "keV", "time = ");
        hands.photograph("events");

        String axes = hands.read("figure", "^In space");
        Component figure = hands.robot.finder().findByName(hands.find(JComponent.class, "space"), "figure");
        int[] before = GuiActionRunner.execute(() -> Hands.pixels(figure));
        var inSpace = new Point(figure.getWidth() / 2, figure.getHeight() / 2);
        hands.robot.pressMouse(figure, inSpace, MouseButton.LEFT_BUTTON);
        hands.robot.moveMouse(figure, inSpace.x + 40, inSpace.y + 20);
        hands.robot.releaseMouseButtons();
        Hands.await("a turned view", () -> Arrays.equals(Hands.pixels(figure), before), same -> !same);
        // The axes stand still, so it has not been panned.
        hands.read("figure", Pattern.quote(axes));
        hands.click("Previous");
        hands.read("figure", Pattern.quote(first));

        hands.select("rest.root/Count_6 (TH1D)");
        hands.read("figure", "content from");
        hands.select("rest.root/SJTU_Proto (Run)");
        hands.read("rows", "fRunNumber\\|\\d+");
        hands.photograph("stored");
        hands.select("rest.root/AnalysisTree (AnalysisTree)");
        hands.read("count", "^8 rows");
    }

    void seeSignalsBesideTheirHits() throws IOException {
        String chain =
                Files.readString(example("tpc/tpc.rml")).replaceAll("(?s)<addTask type=\"plot\".*</addTask>", "");
        Files.writeString(Path.of("first.rml"), chain.replaceAll("name=\"(toHits|reco)\"", "$0 value=\"OFF\""));
        Files.writeString(
                Path.of("second.rml"), chain.replaceAll("name=\"(source|drift|gain|toSignals)\"", "$0 value=\"OFF\""));
        hands.execute(
                "run first.rml --events 5 --output signals.root; run second.rml --input signals.root --events 5 --output both.root");
        hands.execute("gui:open both.root");
        hands.read("figure", "^Event 0: \\d+ hits, .* keV, \\d+ signals.*Charge .* against Time");
        hands.read("figure", "^In space");
        hands.photograph("signals");
    }

    void leaveAnEditUnsaved() throws IOException {
        hands.drop(Files.writeString(Path.of("draft.rml"), "<draft/>"));
        hands.read("editor", "draft");
        JTextArea editor = hands.find(JTextArea.class, "editor");
        GuiActionRunner.execute(() -> editor.append("<!-- an hour's work -->"));
    }

    void cutADataset() throws IOException {
        for (int number = 1; number <= 2; number++) {
            hands.execute("x = run '" + example("tpc/tpc.rml") + "' --events 300 --seed " + number + " --run-number "
                    + number + " --output part" + number + ".root");
        }
        hands.drop(Files.writeString(
                Path.of("runs.rml"),
                "<TRestDataSet name='both' filePattern='part?.root'><observables list='reco_*'/></TRestDataSet>"));
        hands.select("runs.rml/both (DataSet)");
        hands.read("rows", "^all\\|600\\|");
        hands.window.comboBox("--x").selectItem("reco_zMean");
        hands.read("figure", "against reco_zMean");
        hands.enter("--cut", "reco_enrgy > 1");
        hands.read("message", "did you mean \"reco_energy\"");
        hands.enter("--cut", "eventID < 100; reco_energy > 5.9");
        hands.read("rows", "eventID < 100\\|200\\|.*\\nreco_energy > 5.9\\|");
        hands.read(
                "transcript",
                "dataset:hist runs.rml --name both --x reco_zMean --cut 'eventID < 100' --cut 'reco_energy > 5.9'");
        hands.read("figure", "against reco_zMean");
        hands.photograph("dataset");
    }

    void swapABundleDuringARun() throws IOException {
        swap("0.jar");
        hands.drop(Path.of("probe.rml"));
        hands.read("chain", "probe: ProbeProcess");
        hands.enter("--output", "swapped.root");
        hands.click("Run");
        hands.read("status", "running: [1-9]");
        hands.window.comboBox("observable").selectItem("probe_generation");
        hands.read("figure", "probe_generation from -0.5 to 0.5");
        swap("1.jar");
        hands.read("rows", "replaced\\|probe");
        hands.photograph("bundles");
        hands.window.tabbedPane("pages").selectTab("probe.rml");
        hands.read("figure", "probe_generation from -0.5 to 1.5");
        hands.click("Stop run");
        String events = hands.read("status", "^stopped").replaceAll("\\D*(\\d+) in.*", "$1");
        hands.select("swapped.partial.root/AnalysisTree (TTree)");
        hands.read("count", "^" + events + " rows");

        hands.menu("Bundles");
        hands.read("rows", "probe\\|1.0.0");
        hands.window.panel("bundles").table().cell("probe").click();
        hands.read("services", "ProcessType ProbeProcess");
        hands.click("Roll back");
        hands.read("rows", "restored\\|probe");
    }

    void restoreAWorkspace() throws IOException {
        for (String name : List.of("study.workspace", "points.csv")) {
            try (InputStream fixture = Journeys.class.getResourceAsStream("/workspace-1/" + name)) {
                Files.copy(fixture, Files.createDirectories(Path.of("old")).resolve(name));
            }
        }
        hands.drop(Path.of("old/study.workspace"));
        hands.read("figure", "\\(log\\) against height");
        assertThat(hands.window.target().getWidth()).isEqualTo(1200);

        hands.window.comboBox("--x").selectItem("width");
        hands.drop(example("field/magnets.rml"));
        hands.read("pages", "magnets.rml");
        hands.window.tabbedPane("pages").selectTab("points.csv");
        hands.menu("Save workspace…");
        hands.chooseFile("old/mine.workspace");
        hands.read("transcript", "wrote old/mine.workspace");
        hands.menu("New workspace");
        hands.read("workspace", "(?s)^(?!.*points.csv)");
        Files.move(Path.of("old"), Path.of("moved"));
        hands.window.resizeTo(new Dimension(1000, 700));
        hands.menu("Open workspace…");
        hands.chooseFile("moved/mine.workspace");
        hands.read("pages", "^Start\\npoints.csv\\nmagnets.rml$");
        hands.read("workspace", "points.csv\\nmagnets.rml");
        hands.read("figure", "\\(log\\) against width");
        assertThat(hands.window.target().getWidth()).isEqualTo(1200);

        hands.drop(Files.writeString(Path.of("later.workspace"), "format=detlab workspace 2\n"));
        hands.read("message", "later.workspace: has the format .* use a newer detlab");
        hands.drop(Path.of("moved/mine.workspace"));
        hands.read("figure", "against width");
        hands.window.resizeTo(new Dimension(1440, 900));
        hands.window.moveTo(new Point());
    }

    void mendASetUpAndLoseNoEdit() throws IOException {
        String good = Files.readString(example("tpc/tpc.rml"));
        Path file = Files.writeString(Path.of("mine.rml"), good.replace("sampling=\"20ns\"", "sampling=\"20mm\""));
        int line = (int)
                good.substring(0, good.indexOf("sampling=\"20ns\"")).lines().count();
        hands.drop(file);
        hands.read("message", "mine.rml:" + line + ": sampling is \"20mm\"");
        hands.window.tree("chain").clickPath("toSignals: TRestDetectorHitsToSignalProcess");
        JTextArea editor = hands.find(JTextArea.class, "editor");
        Hands.await("the caret", () -> editor.getLineOfOffset(editor.getCaretPosition()) + 1, at -> at == line);
        hands.menu("Dark");
        hands.photograph("fault-dark");
        hands.menu("Dark");

        GuiActionRunner.execute(() -> editor.setText(good));
        hands.read("pages", "\\*mine.rml");
        hands.menu("Quit");
        hands.answer("Cancel");
        hands.focus(editor);
        hands.robot.pressKeyWhileRunning(KeyEvent.VK_CONTROL, () -> hands.robot.pressAndReleaseKey(KeyEvent.VK_W));
        hands.answer("Save");
        hands.read("pages", "^Start$");
        assertThat(file).hasContent(good);
    }

    void callACommandThatComesAndGoes() throws IOException {
        hands.execute("moved = hits:transform '" + example("hits/events.csv") + "' --translate 0,0,-10");
        hands.menu("Commands");
        hands.read("commands", "optics:trace");
        hands.execute("feature:uninstall axion");
        hands.read("commands", "^(?s)(?!.*optics:trace).*hits:stats");
        hands.menu("Bundles");
        hands.read("rows", "axion\\|false");
        hands.window.panel("features").table().cell("axion").click();
        hands.click("Install");
        hands.read("rows", "axion\\|true");
        hands.menu("Commands");
        hands.read("commands", "optics:trace");

        hands.enter("search", "plot histogram scatter");
        hands.enter("TABLE", "$moved");
        hands.read("message", "Missing required option.*--x");
        hands.enter("--x", "z");
        hands.enter("--title", "it's $5; (x>3)");
        hands.read("figure", "^it's \\$5; \\(x>3\\): .* against z");
        hands.photograph("commands");
        String repeated = hands.read("transcript", "plot \\$moved --x z --title")
                .lines()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        hands.execute(repeated.replace("detlab> ", ""));
        hands.read("pages", "Console figure");
        hands.read("figure", "^it's \\$5; \\(x>3\\): .* against z");
        hands.select("$moved");
        hands.read("count", "\\d+ rows");

        hands.click("Save as script…");
        hands.chooseFile("history.gosh");
        hands.read("transcript", "wrote history.gosh");
        assertThat(Files.readAllLines(Path.of("history.gosh")))
                .containsSubsequence("feature:install axion", "# plot $moved", "plot $moved --x z");
    }

    void seeEachKindOfSection() throws IOException {
        hands.drop(example("tpc/tpc.rml"));
        hands.select("tpc.rml/strips (Readout)");
        hands.read("figure", "^Readout");
        hands.hover(0.5, "Channel = \\d+");
        hands.photograph("readout");

        hands.drop(example("field/magnets.rml"));
        hands.read("editor", "solenoid");
        hands.photograph("sections");
        hands.select("magnets.rml/solenoid (MagneticField)");
        hands.read("figure", "^Bz at x = 0 mm");
        hands.window.slider("--depth").slideTo(150);
        hands.read("figure", "^Bz at x = [1-9]");
        hands.photograph("field");

        hands.drop(example("optics/telescope.rml"));
        hands.select("telescope.rml/"
                + hands.read("workspace", "WolterOptics")
                        .lines()
                        .filter(row -> row.contains("WolterOptics"))
                        .findFirst()
                        .orElseThrow());
        hands.read("figure", "against z");
        hands.read("transcript", "optics:plot-tracks");
        hands.photograph("optics");

        hands.drop(example("tracker/tracker.rml"));
        hands.select("tracker.rml/tracker (Tracker)");
        hands.read("figure", "modules: r .* against z");
        hands.hover(0.5, "volume \\d+, layer \\d+, module \\d+: z = ");
        hands.click("SVG");
        hands.chooseFile("tracker.svg");
        hands.read("transcript", "detlab> geometry:plot .* --output tracker.svg");
        hands.photograph("tracker");
    }

    void scrollALongTable() throws IOException {
        Path file = Path.of("long.csv.gz");
        try (var text = new PrintStream(new GZIPOutputStream(Files.newOutputStream(file)), false, UTF_8)) {
            text.print(
                    IntStream.range(0, 300_000).mapToObj(Integer::toString).collect(joining("\n", "number\n", "\n")));
        }
        hands.drop(file);
        hands.view("Table");
        hands.read("count", "300000 rows");
        JTable table = hands.find(JTable.class, "rows");
        GuiActionRunner.execute(() -> table.scrollRectToVisible(table.getCellRect(299_999, 0, true)));
        hands.read("rows", "299998\\n299999$");
        hands.photograph("table");
    }

    void seeNamesThatLookLikeHtml() throws IOException {
        Files.createDirectories(Path.of("<html><b>folder"));
        hands.drop(Files.writeString(Path.of("<html><b>set-up.rml"), """
                <TRestManager><TRestProcessRunner name="&lt;html>runner">
                  <addProcess type="DepositGenerator" name="&lt;html>source" energy="&lt;html>"/>
                </TRestProcessRunner></TRestManager>
                """));
        hands.read("chain", "<html>source");
        hands.read("workspace", "<html>runner");
        hands.assertNoHtml();

        hands.drop(Files.writeString(Path.of("<html><b>table.csv"), "<html><b>size,tag\n1,<html><b>cell\n"));
        hands.view("Table");
        hands.read("rows", "<html><b>cell");
        hands.assertNoHtml();
        hands.view("Plot");
        hands.read("figure", "against <html><b>size");
        hands.assertNoHtml();

        hands.menu("Start page");
        hands.find(JButton.class, "<html><b>table.csv");
        hands.menu("Save workspace…");
        hands.awaitFileList();
        hands.assertNoHtml();
        Files.createFile(Path.of("<html><b>old.workspace"));
        hands.chooseFile("<html><b>old.workspace");
        hands.find(JButton.class, "OptionPane.button");
        hands.assertNoHtml();
        hands.answer("Cancel");
    }

    void meetTheLimits() throws IOException {
        hands.drop(Files.write(
                Path.of("many.workspace"),
                Stream.concat(
                                Stream.of("format=detlab workspace 1"),
                                IntStream.rangeClosed(0, 1000).mapToObj(i -> "file." + i + "=" + i))
                        .toList()));
        hands.read("message", "many.workspace: .*detlab.limit.workspace.items");
        hands.drop(Files.writeString(Path.of("long.workspace"), "#".repeat(17_000_000)));
        hands.read("message", "long.workspace: .*detlab.limit.window.text");
    }

    private void swap(String jar) {
        hands.drop(Path.of(jar));
        hands.answer("Swap");
        hands.read("rows", "probe\\|.*" + jar);
    }

    private static Path example(String name) {
        return HOME.resolve("examples").resolve(name);
    }
}
