package org.detlab.run.store;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootTree;
import org.detlab.api.root.RootWriter;
import org.detlab.api.root.StoredRun;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;
import org.detlab.run.osgi.Origin;
import org.detlab.run.store.RunRecord.Count;
import org.detlab.run.store.RunRecord.Duty;
import org.detlab.run.work.Scribe;
import org.detlab.run.work.Workers;

/** The shards of one run, checked and in order. */
public final class Merge {
    private static final int MOST_NAMED = 20;

    private final List<RunFile> parts;

    /** Refuses parts that are missing, doubled, incomplete or of another run. */
    public Merge(List<RunFile> given) {
        if (given.isEmpty()) {
            throw new InputException("there is no shard to merge");
        }
        // The run that most parts belong to is the one that is meant.
        RunFile model = given.stream()
                .collect(Collectors.groupingBy(Merge::identity, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow()
                .get(0);
        var faults = new Faults();
        SortedMap<Integer, RunFile> byIndex = new TreeMap<>();
        for (RunFile part : given) {
            Location place = Location.of(part.file());
            Shard shard = part.record().shard();
            String difference = difference(part, model);
            if (!difference.isEmpty()) {
                faults.add(place, "belongs to another run than " + model.file() + ": it has " + difference);
            } else if (part.record().status() != RunRecord.Status.COMPLETE) {
                faults.add(place, "is " + part.record().status() + "; run the shard " + shard + " again");
            } else {
                RunFile earlier = byIndex.putIfAbsent(shard.index(), part);
                if (earlier != null) {
                    faults.add(place, "is the shard " + shard + " once more, after " + earlier.file());
                }
            }
        }
        int count = model.record().shard().count();
        if (byIndex.size() < count) {
            String missing = IntStream.range(0, count)
                    .filter(index -> !byIndex.containsKey(index))
                    .limit(MOST_NAMED)
                    .mapToObj(index -> index + "/" + count)
                    .collect(Collectors.joining(", "));
            faults.add(
                    Location.of(model.file()),
                    "of this run's shards, these are missing: " + missing
                            + (count - byIndex.size() > MOST_NAMED ? " and more" : ""));
        }
        faults.throwIfAny();
        parts = List.copyOf(byIndex.values());
    }

    /** Returns the bundles of which the shards used more than one version. */
    public List<String> mixedBundles() {
        return parts.stream()
                .flatMap(part -> part.record().duties().stream())
                .map(Duty::origin)
                .distinct()
                .collect(Collectors.groupingBy(Origin::bundle, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(versions -> versions.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns what the single run would have recorded. */
    public RunRecord record(Path output) {
        List<RunRecord> records = parts.stream().map(RunFile::record).toList();
        RunRecord first = records.get(0);
        List<Owner> owners = RunRecord.concluded(
                first.owners(),
                parts.stream().mapToDouble(part -> part.header().start()).min().orElseThrow(),
                parts.stream().mapToDouble(part -> part.header().end()).max().orElseThrow(),
                records.stream().mapToLong(RunRecord::entered).sum(),
                records.stream()
                        .mapToLong(run -> run.run().number("fEntriesSaved").longValue())
                        .sum());
        return new RunRecord(
                RunRecord.Status.COMPLETE,
                records.stream().flatMap(run -> run.remarks().stream()).toList(),
                first.identity(),
                Shard.WHOLE,
                first.kinds(),
                owners.stream()
                        .map(owner -> owner.type().equals(Owner.RUN)
                                ? owner.with(Map.of("fOutputFileName", output.toString()))
                                : owner)
                        .toList(),
                first.inputs(),
                first.namedFiles(),
                Duty.joined(
                        records.stream().flatMap(run -> run.duties().stream()).toList()),
                IntStream.range(0, first.counts().size())
                        .mapToObj(i -> records.stream()
                                .map(run -> run.counts().get(i))
                                .reduce(Merge::sum)
                                .orElseThrow())
                        .toList());
    }

    public void write(Path output, RootFiles rootFiles, Job job) {
        RunFile first = parts.get(0);
        OutputFile.write(output, temporary -> {
            int threads = Runtime.getRuntime().availableProcessors();
            try (var workers = new Workers(threads);
                    RootWriter file = rootFiles.create(temporary);
                    var scribe = new Scribe(threads)) {
                var writer = new RunFileWriter(
                        file, first.analysis().headings(), first.events().headings(), workers, scribe);
                writer.describe(first.configuration(), first.history());
                for (int i = 0; i < parts.size(); i++) {
                    copy(parts.get(i).analysis(), writer::addAnalysis, job);
                    copy(parts.get(i).events(), writer::addEvents, job);
                    job.progress(i + 1L, parts.size(), "shards");
                }
                writer.finish(record(output));
                scribe.await();
            }
        });
    }

    /** Returns the table of observables, with the columns that a run writes as CSV. */
    public Table observables() {
        RootTree model = parts.get(0).analysis();
        List<String> names = Stream.concat(
                        Stream.of("eventID", "subEventID"),
                        model.names().stream().skip(StoredRun.EVENT_COLUMNS.size()))
                .toList();
        return Table.of(
                names.stream().map(model::heading).toList(),
                () -> Cursor.over(parts).flatMap(part -> part.analysis().read(names)));
    }

    private static void copy(Table tree, Consumer<Chunk> target, Job job) {
        tree.read().drain(chunk -> {
            job.stopIfCancelled();
            target.accept(chunk);
        });
    }

    private static Count sum(Count a, Count b) {
        return new Count(a.process(), a.type(), a.in() + b.in(), a.out() + b.out(), a.seconds() + b.seconds());
    }

    private static Map<String, Object> identity(RunFile part) {
        RunRecord run = part.record();
        Map<String, Object> traits = new LinkedHashMap<>();
        traits.put("another number of shards", run.shard().count());
        traits.put("another seed", run.identity().seed());
        traits.put(
                "other inputs",
                run.inputs().stream().map(RunRecord.Source::checksum).toList());
        traits.put(
                "other data files",
                run.namedFiles().stream()
                        .map(RunRecord.Source::checksum)
                        .sorted()
                        .toList());
        traits.put("another configuration or number of events", run.identity().recipe());
        traits.put(
                "other columns",
                List.of(
                        part.analysis().headings(),
                        part.events().headings(),
                        run.counts().size()));
        return traits;
    }

    private static String difference(RunFile part, RunFile model) {
        Map<String, Object> expected = identity(model);
        return identity(part).entrySet().stream()
                .filter(trait -> !trait.getValue().equals(expected.get(trait.getKey())))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }
}
