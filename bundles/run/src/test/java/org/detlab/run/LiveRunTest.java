package org.detlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.run.Bench.await;
import static org.detlab.run.Bench.column;
import static org.detlab.run.Bench.counting;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.config.SectionType;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunStatus;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;
import org.detlab.run.osgi.Whiteboard.Handle;
import org.detlab.run.store.RunRecord.Duty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveRunTest {
    private static final String STAMPED = "<addProcess type='Source'/><addProcess type='Stamp' name='s'/>";

    private Bench bench;
    private Handle installed;
    private Cursor<Chunk> rows;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder).chain(STAMPED);
        installed = bench.whiteboard.add(ProcessType.class, Toys.stamp("version", 1), "1", "Stamp");
    }

    private void swap(ProcessType<?, ?> type, int version) {
        Handle old = installed;
        installed = bench.whiteboard.add(ProcessType.class, type, "" + version, "Stamp");
        old.close();
    }

    private Run begin(String... more) {
        Run run = bench.prepare(
                Stream.concat(Stream.of("--events", "1e9", "--output", "a.root", "--threads", "4"), Stream.of(more))
                        .toArray(String[]::new));
        rows = run.start();
        assertThat(nextVersion()).isEqualTo(1);
        return run;
    }

    private long nextVersion() {
        return rows.next().longs("s_version")[0];
    }

    /** Ends the run, asserts that each event is there once, and returns the version that handled it. */
    private double[] versions() {
        rows.close();
        Table tree = bench.open("a.partial.root").analysis();
        assertThat(column(tree, "eventID"))
                .isEqualTo(counting(0, tree.rowCount().orElseThrow()));
        assertThat(bench.whiteboard.openLeases).hasValue(0);
        return column(tree, "s_version");
    }

    @Test
    void newVersionTakesOverAtABatchAndTheOldOneIsCollected() throws InterruptedException {
        Run run = begin();
        ProcessType<?, ?> second = Toys.stamp("version", 2);
        var retired = new WeakReference<>(second);
        swap(second, 2);
        second = null;
        await(() -> nextVersion() == 2);
        swap(Toys.stamp("version", 3), 3);
        await(() -> nextVersion() == 3);
        await(() -> {
            System.gc();
            return retired.get() == null;
        });
        double[] versions = versions();
        List<Duty> duties = bench.open("a.partial.root").record().duties().stream()
                .filter(duty -> duty.name().equals("s"))
                .toList();
        assertThat(duties).extracting(duty -> duty.origin().version()).containsExactly("1", "2", "3");
        assertThat(duties.stream().mapToLong(Duty::events).sum())
                .isEqualTo(versions.length)
                .isEqualTo(run.status().eventsIn());
        duties.forEach(duty -> assertThat(Arrays.stream(versions)
                        .skip(duty.first())
                        .limit(duty.events())
                        .distinct())
                .containsExactly(Double.valueOf(duty.origin().version())));
    }

    @Test
    void runGoesOnWithTheOldVersionAndSaysWhy() throws InterruptedException {
        begin();
        ProcessType<?, ?> unbuildable = new Toys.Type<>(Object.class, Object.class, (settings, setup) -> {
            throw new IllegalStateException("no way");
        });
        for (Map.Entry<String, ProcessType<?, ?>> bad : Map.<String, ProcessType<?, ?>>of(
                        "other observables",
                        Toys.stamp("other", 2),
                        "broken",
                        Toys.stamp("version", -1),
                        "no way",
                        unbuildable)
                .entrySet()) {
            swap(bad.getValue(), 2);
            await(() -> nextVersion() == 1
                    && bench.job.warnings().stream().anyMatch(warning -> warning.contains(bad.getKey())));
        }
        swap(Toys.stamp("version", 3), 3);
        await(() -> nextVersion() == 3);
        assertThat(Arrays.stream(versions()).distinct()).containsExactly(1.0, 3.0);
        assertThat(bench.open("a.partial.root").record().remarks())
                .filteredOn(remark -> remark.contains("old version"))
                .hasSize(3);
    }

    @Test
    void newSectionRebuildsOnlyTheStepsThatUseSections() throws InterruptedException {
        var sectionVersion = new AtomicInteger(1);
        var sourceBuilds = new AtomicInteger();
        bench.setUp("><TRestGauge name='g'/>", ">" + STAMPED, "");
        bench.whiteboard.add(SectionType.class, new Object(), "1", "TRestGauge");
        bench.whiteboard.add(
                ProcessType.class,
                new Toys.Type<>(NoEvent.class, Double.class, (settings, setup) -> {
                    sourceBuilds.incrementAndGet();
                    return (none, context) -> 1.0;
                }),
                "1",
                "Source");
        swap(
                new Toys.Type<>(Object.class, Object.class, (settings, setup) -> {
                    assertThat(setup.scope().find(String.class)).isEmpty();
                    int version = sectionVersion.get();
                    int slot = setup.declare(Observable.count("version", "").always());
                    return (event, context) -> {
                        context.set(slot, version);
                        return event;
                    };
                }),
                1);
        begin();
        sectionVersion.set(2);
        bench.whiteboard.add(SectionType.class, new Object(), "2", "TRestGauge");
        await(() -> nextVersion() == 2);
        assertThat(versions()).isSorted();
        assertThat(sourceBuilds).hasValue(1);
        assertThat(bench.open("a.partial.root").record().duties())
                .filteredOn(duty -> duty.name().equals("g"))
                .extracting(duty -> duty.origin().version())
                .containsExactly("1", "2");
    }

    @Test
    void pinnedRunKeepsItsVersionWhileAnotherChanges() throws InterruptedException {
        begin("--pin");
        try (Cursor<Chunk> free =
                bench.prepare("--events", "1e9", "--output", "-").start()) {
            swap(Toys.stamp("version", 2), 2);
            await(() -> free.next().longs("s_version")[0] == 2);
        }
        IntStream.range(0, 15).forEach(batch -> nextVersion());
        assertThat(Arrays.stream(versions()).distinct()).containsExactly(1.0);
    }

    @Test
    void runEndsWholeWhenItsProviderStaysAway() {
        begin("--patience", "0.05");
        installed.close();
        assertThatThrownBy(() -> await(() -> nextVersion() != 1))
                .hasMessageContainingAll("no bundle provides the process s (Stamp)", "0.05 s");
        assertThat(versions()).isNotEmpty();
    }

    @Test
    void backgroundRunWaitsForAProviderAndClosesWhenTheFrameworkStops() throws InterruptedException {
        var background = new Background(bench.whiteboard);
        assertThat(background
                        .start(bench.runs, bench.request("--events", "1e12", "--output", "null"), bench.job)
                        .number())
                .isEqualTo(1);
        installed.close();
        await(() -> background.statuses().get(0).state() == RunStatus.State.WAITING);
        long before = background.statuses().get(0).eventsIn();
        swap(Toys.stamp("version", 2), 2);
        await(() -> background.statuses().get(0).eventsIn() > before + 100_000);
        bench.whiteboard.atShutdown.forEach(Runnable::run);
        assertThat(background.statuses()).extracting(RunStatus::state).containsExactly(RunStatus.State.STOPPED);
        assertThat(bench.whiteboard.offers(Run.class)).isEmpty();
    }

    @Test
    void followerTakesEachCompleteFileOnceAndEndsComplete() throws InterruptedException {
        bench.numbers("daq/1.txt", 0, 3);
        bench.numbers("daq/2.txt.part", 3, 2);
        bench.write("daq/README", "no events");
        var background = new Background(bench.whiteboard);
        background.start(
                bench.runs,
                bench.request("--follow", bench.file("daq").toString(), "--settle", "0.05", "--output", "daq/a.root"),
                bench.job);
        await(() -> background.statuses().get(0).eventsIn() == 3);
        assertThat(bench.file("daq/2.txt.part")
                        .toFile()
                        .renameTo(bench.file("daq/2.txt").toFile()))
                .isTrue();
        await(() -> background.statuses().get(0).eventsIn() == 5);
        bench.numbers("daq/1.txt", 0, 4);
        await(() -> bench.job.warnings().stream().anyMatch(warning -> warning.contains("1.txt: has changed")));
        background.cancel(List.of(1));
        assertThat(background.await(List.of(1), bench.job))
                .extracting(RunStatus::state)
                .containsExactly(RunStatus.State.COMPLETE);
        assertThat(column(bench.open("daq/a.root").analysis(), "eventID")).isEqualTo(counting(0, 5));
        assertThat(bench.job.warnings()).anyMatch(warning -> warning.contains("README"));
    }
}
