package org.detlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.run.Bench.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.config.Sections;
import org.detlab.api.process.Processes;
import org.detlab.api.run.Run;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.run.chain.ProcessService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder).chain(Bench.CHAIN);
    }

    private String rows(String seed, String threads) {
        return bench.csv(bench.run("--events", "1000", "--output", "-", "--seed", seed, "--threads", threads));
    }

    @Test
    void rowsDependOnTheSeedAndNotOnTheThreads() {
        assertThat(rows("7", "1"))
                .startsWith("eventID,subEventID,m_value,m_noise,m_large\n0,0,")
                .hasLineCount(1001)
                .isEqualTo(rows("7", "8"))
                .isNotEqualTo(rows("8", "1"));
    }

    @Test
    void streamsAreNormalAndIndependentAcrossEventsAndProcessesOfOneType() {
        int n = 40_000;
        Table rows = bench.chain(Bench.CHAIN + "<addProcess type='Meter' name='k' observable='noise'/>")
                .run("--events", "4e4", "--output", "-", "--seed", "0");
        double[] a = column(rows, "m_noise");
        double[] b = column(rows, "k_noise");
        double sigma = 1 / Math.sqrt(n);
        assertThat(Arrays.stream(column(rows, "m_value")).sum() / n).isCloseTo(0.5, within(4 * sigma / Math.sqrt(12)));
        assertThat(Arrays.stream(a).sum() / n).isCloseTo(0, within(4 * sigma));
        assertThat(Arrays.stream(a).map(x -> x * x).sum() / n).isCloseTo(1, within(4 * sigma * Math.sqrt(2)));
        assertThat(IntStream.range(0, n).mapToDouble(i -> a[i] * b[i]).sum() / n)
                .isCloseTo(0, within(4 * sigma));
        assertThat(IntStream.range(1, n).mapToDouble(i -> a[i] * a[i - 1]).sum() / n)
                .isCloseTo(0, within(4 * sigma));
    }

    @Test
    void eventsWithOneIdHaveTheirOwnStreams() {
        bench.write("same.txt", "id,number\n5,1\n5,1\n");
        assertThat(column(bench.run("--input", "same.txt", "--output", "-"), "m_noise"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void seedKeysFixTheSeedAndOtherwiseItIsDrawn() {
        String[] options = {"--events", "1", "--output", "-"};
        assertThat(bench.prepare(options).seed())
                .isNotEqualTo(bench.prepare(options).seed());
        bench.chain("<addProcess type='Source' seed='314'/>");
        assertThat(bench.prepare(options).seed())
                .isEqualTo(bench.prepare(options).seed());
    }

    @Test
    void inputsReplaceTheGeneratorAndEntriesCountAcrossThem() {
        bench.numbers("a.txt", 100, 5);
        bench.numbers("b.txt", 200, 5);
        Table all = bench.run("--input", "?.txt", "--output", "-", "--seed", "1");
        Table part = bench.setUp(
                        "inputFile='*.txt'>", "firstEntry='3' lastEntry='8' eventsToProcess='1'>" + Bench.CHAIN, "")
                .run("--output", "-", "--seed", "1", "--events", "0");
        assertThat(column(part, "eventID")).containsExactly(103, 104, 200, 201, 202);
        assertThat(column(part, "m_noise")).isEqualTo(Arrays.copyOfRange(column(all, "m_noise"), 3, 8));
    }

    @Test
    void cutKeepsItsLimitsAndNeedNotBeWritten() {
        bench.numbers("a.txt", 0, 10);
        Run run = bench.chain(
                        "<addProcess type='Meter' name='m' cutsEnabled='true'><cut name='value' value='(250,500)eV'/><cut name='noise' value='(9,9)'/></addProcess><addProcess type='Meter' name='k'/>")
                .prepare("--input", "a.txt", "--output", "-", "--events", "9");
        assertThat(bench.csv(Table.of(run.headings(), run::start))).isEqualTo("eventID,subEventID\n3,0\n4,0\n5,0\n");
        assertThat(column(run.summary(), "events_in")).containsExactly(9, 3);
        assertThat(column(run.summary(), "events_out")).containsExactly(3, 3);
    }

    @Test
    void observablesAreChosenAndTyped() {
        Run run = bench.chain(
                        "<addProcess type='Source'/><addProcess type='Meter' name='m' observables='all'><observable name='noise' value='OFF'/><observable name='value' type='float'/></addProcess>"
                                + "<addProcess type='Meter' name='m' value='off' file='absent.rml'/><addProcess type='Meter' name='k'><observable name='large'/></addProcess>")
                .prepare("--events", "1", "--output", "-");
        assertThat(run.headings().subList(2, 5))
                .containsExactly(
                        Heading.of("m_value", Scalar.FLOAT32),
                        Heading.of("m_large", Scalar.INT32),
                        Heading.number("k_large"));
        assertThat(bench.job.warnings()).isEmpty();
    }

    @Test
    void failureNamesProcessAndEventAndKeepsTheRowsBeforeIt() throws IOException {
        bench.write("out.csv", "earlier");
        bench.chain(Bench.CHAIN + "<addProcess type='Meter' name='weak' limit='777'/>");
        assertThatThrownBy(() -> bench.run("--events", "50000", "--output", "out.csv", "--threads", "4"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("weak", "event 777", "too far");
        assertThat(bench.file("out.csv")).hasContent("earlier");
        assertThat(Files.readAllLines(bench.file("out.partial.csv")))
                .hasSize(778)
                .last()
                .asString()
                .startsWith("776,");
        assertThat(bench.whiteboard.offers(Run.class)).isEmpty();
    }

    @Test
    void allFaultsAreReportedTogether() {
        bench.setUp(
                "runNumber='x'>",
                "threadNumber='0'><addProcess type='Metre'/><addProcess type='Speller' name='s' targetRadius='1keV'/><addProcess type='Meter' name='m' cutsEnabled='true'><cut name='valeu' value='(0,1)'/></addProcess>",
                "");
        assertThatThrownBy(() -> bench.prepare("--input", "absent.txt", "--output", "no/out.root"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "\"Metre\"; did you mean \"Meter\"",
                        "targetRadius",
                        "m needs double, but s gives string",
                        "\"valeu\"",
                        "absent.txt",
                        "does not exist",
                        "threadNumber",
                        "runNumber");
    }

    @Test
    void sourceAndChainMustFit() {
        assertThatThrownBy(() -> bench.prepare()).hasMessageContaining("needs --events");
        assertThatThrownBy(() -> bench.chain("<addProcess type='Meter'/>").prepare())
                .hasMessageContaining("give --input");
        assertThatThrownBy(() -> bench.chain(Bench.CHAIN + Bench.CHAIN).prepare("--events", "1"))
                .hasMessageContainingAll("must be the first", "also gives the column m_value");
    }

    @Test
    void whatHasNoEffectIsWarnedOf() {
        bench.setUp(
                        "runTga='x'>",
                        "><addProcess type='Source' limt='${USED}'/><addProcess type='Meter' value='true'/><addProcess type='Meter' observable='nois'><cut name='value' value='(0,1)'/></addProcess>",
                        "<addTask command='Plot()'/><addTask command='runner->RunProcess()'/>")
                .prepare("--output", "-", "--set", "USED=1", "--set", "UNUSED=1", "--set", "eventsToProcess=3");
        assertThat(bench.job.warnings()).hasSize(7);
        assertThat(String.join("\n", bench.job.warnings()))
                .contains(
                        "\"runTag\"?",
                        "\"limit\"?",
                        "\"noise\"?",
                        "cutsEnabled",
                        "\"Plot()\" is skipped",
                        "--set UNUSED",
                        "write ON or OFF");
    }

    @Test
    void processAloneRepeatsOnlyWithASeed() {
        Path file = bench.write(
                "p.rml",
                "<a><addProcess type='Meter' name='fixed' seed='3'/><addProcess type='Meter' name='free'/></a>");
        Processes processes = new ProcessService(bench.whiteboard, bench.rml, bench.whiteboard.need(Sections.class));
        Function<String, Double> noise = name -> {
            Processes.Standalone<Double, Double> step = processes
                    .configure(SectionAddress.of(file, name), bench.job)
                    .build(Double.class, Double.class);
            assertThat(step.apply(0, 0.25)).isEqualTo(0.25);
            return step.value(1);
        };
        assertThat(noise.apply("fixed")).isEqualTo(noise.apply("fixed"));
        assertThat(noise.apply("free")).isNotEqualTo(noise.apply("free"));
        assertThatThrownBy(() -> processes
                        .configure(SectionAddress.of(file, "free"), bench.job)
                        .build(Double.class, String.class))
                .hasMessageContaining("turns double into double");
    }

    @Test
    void oneThreadMeansOne() {
        bench.run("--events", "70000", "--output", "a.root");
        bench.chain("<addProcess type='Meter' name='again' observable='all'/>");
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Set<Thread> seen = new HashSet<>();
        Run run = bench.prepare("--input", "a.root", "--output", "b.root", "--threads", "1", "--pin");
        run.start().drain(rows -> seen.addAll(Thread.getAllStackTraces().keySet()));

        assertThat(run.status().eventsOut()).isEqualTo(70000);
        assertThat(seen)
                .filteredOn(thread -> !before.contains(thread))
                .noneMatch(thread -> thread.getName().startsWith("detlab"));
    }

    @Test
    void verboseLevelIsCheckedOnEveryPartOfTheSetUp() {
        bench.setUp(">", "verboseLevel='loud'><addProcess type='Source' verboseLevel='quiet'/>", "");
        assertThatThrownBy(() -> bench.prepare("--events", "1")).hasMessageContainingAll("loud", "quiet");
    }

    @Test
    void inputThatTwoPatternsMatchIsWarnedOf() {
        bench.numbers("a.txt", 0, 2);
        assertThat(column(bench.run("--input", "*.txt", "./a.*", "--output", "-"), "eventID"))
                .containsExactly(0, 1, 0, 1);
        assertThat(bench.job.warnings()).singleElement().asString().contains("a.txt: is given more than once");
    }
}
