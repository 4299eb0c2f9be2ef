package org.detlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.run.Bench.column;
import static org.detlab.run.Bench.counting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Sha256;
import org.detlab.api.root.MemberAddress;
import org.detlab.api.root.RootWriter;
import org.detlab.api.root.RunHeader;
import org.detlab.api.root.StoredRun;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunStatus;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.run.store.Merge;
import org.detlab.run.store.RunFile;
import org.detlab.run.store.RunRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFileTest {
    private static final String AGAIN = "<addProcess type='Meter' name='again' observable='value'/>";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder)
                .setUp("name='first' runNumber='42' runTag='a&#9;\\n&#10;&quot;b' user='me'>", ">" + Bench.CHAIN, "");
    }

    @Test
    void membersAnswerToRestsAddresses() {
        bench.run("--events", "30", "--output", "a.root");
        assertThat(Stream.of(
                                "gen::fTargetRadius",
                                "Source->fTotalFlux",
                                "gen::fRange[1]",
                                "TRestProcessRunner::fEventsToProcess",
                                "first::fRunNumber",
                                "TRestRun::fRunTag")
                        .map(address -> bench.value("a.root", address)))
                .containsExactly("20", "2.5", "2", "30", "42", "a\t\\n\n\"b");
        assertThat(bench.open("a.root").analysis().headings())
                .startsWith(StoredRun.EVENT_COLUMNS.toArray(Heading[]::new));
        assertThat(bench.job.warnings()).isEmpty();
    }

    @Test
    void nextRunKeepsEventsObservablesAndHistory() {
        Table first = bench.run("--events", "70000", "--output", "a.root", "--threads", "3");
        Table second = bench.setUp("runTag='new' user='preserve' runNumber='auto'>", "firstEntry='5'>" + AGAIN, "")
                .run("--input", "a.root", "--output", "b.root");
        assertThat(second.names())
                .containsExactly("eventID", "subEventID", "m_value", "m_noise", "m_large", "again_value");
        assertThat(column(second, "again_value"))
                .isEqualTo(column(second, "m_value"))
                .isEqualTo(Arrays.copyOfRange(column(first, "m_value"), 5, 70000));
        RunFile b = bench.open("b.root");
        RunHeader earlier = bench.open("a.root").header();
        assertThat(b.header())
                .isEqualTo(new RunHeader("", "1.2.3", 42, 0, "", "new", "", "me", "", earlier.start(), earlier.end()));
        assertThat(b.history().runs()).containsExactly(bench.open("a.root").record());
        assertThat(b.history().configurations().values())
                .containsExactly(bench.open("a.root").configuration());
        assertThat(b.record().inputs().get(0).checksum()).isEqualTo(Sha256.of(bench.file("a.root"), bench.job));
        assertThat(bench.value("b.root", "gen::fTotalFlux")).isEqualTo("2.5");
        assertThatThrownBy(() -> bench.prepare("--input", "b.root"))
                .hasMessageContaining("already has the column again_value");
    }

    @Test
    void storageSwitchesChooseWhatIsKept() {
        bench.run("--events", "3", "--output", "a.root");
        bench.setUp(">", "inputAnalysis='off'>" + AGAIN + "<addProcess type='Speller'/>", "")
                .run("--input", "a.root", "--output", "b.root");
        assertThat(bench.open("b.root").observables()).containsExactly("again_value");
        assertThat(bench.open("b.root").eventTypes()).containsExactly("numbers");
        assertThat(bench.job.warnings()).singleElement().asString().contains("no bundle can store string");
        bench.setUp(">", "inputEvent='off' outputEventStorage='off'>" + AGAIN, "")
                .run("--input", "a.root", "--output", "c.root");
        assertThatThrownBy(() -> bench.prepare("--input", "c.root")).hasMessageContaining("only observables");
    }

    @Test
    void storedConfigurationRepeatsTheRun() {
        String first = bench.csv(bench.run("--set", "eventsToProcess=9", "--output", "a.root"));
        RunFile run = bench.open("a.root");
        bench.write("setup.rml", run.configuration());
        assertThat(bench.csv(bench.run(
                        "--output", "-", "--seed", "" + run.record().identity().seed())))
                .isEqualTo(first)
                .hasLineCount(10);
    }

    @Test
    void saveMetadataAloneWritesSectionsAndNoEvents() {
        bench.setUp(
                        "><TRestDetector name='d' gain='3'/>",
                        ">" + Bench.CHAIN,
                        "<addTask type='saveMetadata'/><addTask type='processEvents' value='OFF'/>")
                .run("--output", "a.root");
        assertThat(bench.open("a.root").analysis().entries()).isZero();
        assertThat(bench.value("a.root", "d::fGain")).isEqualTo("3");
        bench.setUp("><addMetadata type='TRestDetector' file='a.root'/>", ">" + Bench.CHAIN, "")
                .run("--events", "1", "--output", "b.root");
        assertThat(bench.value("b.root", "d::fGain")).isEqualTo("3");
        bench.setUp("><addMetadata name='absent' file='a.root'/>", ">" + Bench.CHAIN, "");
        assertThatThrownBy(() -> bench.prepare("--events", "1"))
                .hasMessageContaining("no section \"absent\"; use one of d");
    }

    @Test
    void stoppedRunIsPartialAndARunningOneUnfinished() throws InterruptedException {
        Run run = bench.prepare("--events", "1e9", "--output", "a.root", "--threads", "2");
        try (Cursor<Chunk> rows = run.start()) {
            assertThat(rows.next()).isNotNull();
            Bench.await(() ->
                    new Faults().attempt(() -> bench.open("a.unfinished.root")).isPresent());
            assertThat(bench.open("a.unfinished.root").record().status()).isEqualTo(RunRecord.Status.UNFINISHED);
            run.cancel();
            rows.drain(chunk -> {});
        }
        assertThat(run.status().state()).isEqualTo(RunStatus.State.STOPPED);
        assertThat(bench.files()).containsExactly("a.partial.root", "setup.rml");
        long entered = run.status().eventsIn();
        assertThat(column(bench.open("a.partial.root").analysis(), "eventID")).isEqualTo(counting(0, entered));
        assertThat(bench.value("a.partial.root", "TRestProcessRunner::fEventsToProcess"))
                .isEqualTo("" + entered);
        assertThat(bench.job.warnings())
                .anyMatch(
                        warning -> warning.contains("is partial") && warning.contains("holds " + entered + " events"));
    }

    @Test
    void firstFormatStaysReadableAndANewerOneIsRefused() {
        Path fixture = Path.of("src/test/resources/format-1.root");
        RunFile old = RunFile.open(fixture, bench.rootFiles, bench.job);
        assertThat(old.record().identity().seed()).isEqualTo(7);
        assertThat(old.header().tag()).isEqualTo("fixture");
        assertThat(old.eventTypes()).containsExactly("hits");
        assertThat(column(old.analysis(), "source_energy")).containsExactly(5.9, 5.9, 5.9);
        assertThat(old.events().names()).contains("hits_x", "hits_energy");
        assertThat(old.value(MemberAddress.parse("source::fRadius"))).isEqualTo("20");
        assertThat(old.configuration()).contains("DepositGenerator");
        bench.rootFiles.write(bench.file("new.root"), writer -> writer.text("DetlabRun", "detlab-run\t2\n"));
        assertThatThrownBy(() -> bench.open("new.root")).hasMessageContainingAll("format 2", "newer detlab");
        bench.rootFiles.write(bench.file("bad.root"), writer -> writer.text("DetlabRun", "detlab-run\t1\nstatus\n"));
        assertThatThrownBy(() -> bench.open("bad.root"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void shardsMergeToTheSingleRun() {
        bench.numbers("a.txt", 0, 7);
        bench.numbers("b.txt", 50, 16);
        bench.run("--events", "23", "--output", "source.root");
        bench.chain(
                "<addProcess type='Source'/><addProcess type='Meter' name='k' observable='all' cutsEnabled='true'><cut name='noise' value='(-1,9)'/></addProcess>");
        for (List<String> source : List.of(
                List.of("--events", "2"),
                List.of("--events", "101"),
                List.of("--input", "?.txt"),
                List.of("--input", "source.root"))) {
            Table single = bench.run("--seed", "5", "--output", "single.root", source.get(0), source.get(1));
            List<RunFile> parts = Stream.of(2, 0, 1)
                    .map(index -> shard(index + "/3", "5", source))
                    .toList();
            new Merge(parts).write(bench.file("merged.root"), bench.rootFiles, bench.job);
            RunFile merged = bench.open("merged.root");
            RunFile whole = bench.open("single.root");
            assertThat(bench.csv(merged.analysis())).isEqualTo(bench.csv(whole.analysis()));
            assertThat(bench.csv(merged.events())).isEqualTo(bench.csv(whole.events()));
            assertThat(bench.csv(new Merge(parts).observables())).isEqualTo(bench.csv(single));
            assertThat(merged.record().duties()).isEqualTo(whole.record().duties());
            assertThat(merged.members("TRestProcessRunner")).isEqualTo(whole.members("TRestProcessRunner"));
        }
    }

    @Test
    void missingDoubledAndForeignShardsAreNamed() {
        List<String> events = List.of("--events", "8");
        RunFile first = shard("0/4", "5", events);
        List<RunFile> parts =
                List.of(shard("1/4", "6", events), first, first, shard("2/4", "5", List.of("--events", "9")));
        assertThatThrownBy(() -> new Merge(parts))
                .hasMessageContainingAll(
                        "1-4.root: belongs to another run",
                        "another seed",
                        "0/4 once more",
                        "number of events",
                        "missing: 1/4, 2/4, 3/4");
        assertThatThrownBy(() -> bench.prepare("--events", "8", "--shard", "0/2"))
                .hasMessageContaining("needs --seed");
    }

    private RunFile shard(String shard, String seed, List<String> source) {
        String name = shard.replace('/', '-') + ".root";
        bench.run("--seed", seed, "--shard", shard, "--output", name, source.get(0), source.get(1));
        return bench.open(name);
    }

    @Test
    void namedFileHasAChecksumThatTellsShardsApart() {
        Path map = bench.write("map.dat", "abc");
        bench.chain("<addProcess type='Source' table='map.dat'/>");
        List<String> events = List.of("--events", "4");
        RunFile first = shard("0/2", "5", events);
        String ofAbc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

        assertThat(first.record().namedFiles()).containsExactly(new RunRecord.Source(map.toString(), 3, ofAbc));
        assertThat(bench.prepare("--events", "1").namedFiles()).isEqualTo(Map.of(map, ofAbc));
        bench.write("map.dat", "abd");
        assertThatThrownBy(() -> new Merge(List.of(first, shard("1/2", "5", events))))
                .hasMessageContaining("other data files");

        bench.numbers("a.txt", 0, 1);
        assertThat(bench.setUp("inputFile='a.txt'>", ">" + AGAIN, "").prepare().namedFiles())
                .isEmpty();
    }

    @Test
    void awkwardTextReadsBackFromTheRunFileAndIsNoFormulaInCsv() throws IOException {
        String text = "=1+'a' \"$(b)\" <html> \\t\r\n\u2028ñ";
        bench.chain("<addProcess type='Source'/><addProcess type='Meter' name='@m' observable='large'/>")
                .run("--events", "1", "--output", "a.root", "--set", "runTag=" + text);
        assertThat(bench.open("a.root").header().tag()).isEqualTo(text);

        RunFile plain = bench.open("a.root");
        Chunk row = plain.analysis().read().next();
        List<Column> columns = new ArrayList<>(row.columns());
        columns.add(new Column.Texts(new String[] {text}));
        List<Heading> headings = new ArrayList<>(row.headings());
        headings.add(Heading.text("label"));
        bench.rootFiles.write(bench.file("labelled.root"), file -> {
            file.tree("AnalysisTree", "", headings, RootWriter.Lists.VECTORS).append(new Chunk(headings, columns));
            file.tree("EventTree", "", plain.events().headings(), RootWriter.Lists.COUNTED)
                    .append(plain.events().read().next());
            List.of("DetlabRun", "DetlabConfiguration")
                    .forEach(key -> file.text(
                            key, bench.rootFiles.open(plain.file(), bench.job).text(key)));
        });
        bench.chain(AGAIN).run("--input", "labelled.root", "--output", "b.root");
        bench.run("--input", "labelled.root", "--output", "b.csv");

        assertThat(bench.open("b.root").analysis().inMemory().read().next().texts("label"))
                .containsExactly(text);
        assertThat(Files.readString(bench.file("b.csv"))).contains(",'@m_large,", "\"'=1+");
        assertThat(bench.tables
                        .open(Input.of(bench.file("b.csv")), null, bench.job)
                        .inMemory()
                        .read()
                        .next()
                        .texts("label"))
                .containsExactly(text);
    }
}
