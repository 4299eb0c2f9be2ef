package org.detlab.run.loop;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Sha256;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.run.chain.Outcome;
import org.detlab.run.setup.Description;
import org.detlab.run.store.RunFileWriter;
import org.detlab.run.store.RunRecord;
import org.detlab.run.store.StoredKind;
import org.detlab.run.work.Scribe;
import org.detlab.run.work.Workers;

/** Writes a run file. */
final class RunFileSink implements Sink {
    private final Plan plan;
    private final Description description;
    private final RunRecord.Identity identity;

    private final Ledger ledger;
    private final InputLog inputs;
    private final List<Heading> eventHeadings;
    private final RunFileWriter writer;
    private final double started = now();
    private int inputsDescribed = -1;

    RunFileSink(
            RootWriter file,
            Plan plan,
            Description description,
            Ledger ledger,
            InputLog inputs,
            Workers workers,
            Scribe scribe) {
        this.plan = plan;
        this.description = description;
        this.ledger = ledger;
        this.inputs = inputs;

        Window whole = plan.origin().whole();
        identity = new RunRecord.Identity(
                plan.seed(),
                Sha256.of(description.configuration()),
                plan.origin().shard().count() == 1
                        ? ""
                        : Sha256.of(description.physics() + " " + whole.first() + " " + whole.end()));
        eventHeadings = Stream.concat(
                        Stream.of(Heading.of("eventID", Scalar.INT32)),
                        plan.kinds().stream().flatMap(kind -> kind.headings().stream()))
                .toList();
        writer = new RunFileWriter(file, plan.layout().analysis(), eventHeadings, workers, scribe);
    }

    @Override
    public Runnable encode(Outcome outcome, Chunk analysisRows) {
        for (long id : analysisRows.longs("eventID")) {
            if (id != (int) id) {
                throw new InputException("the event id " + id
                        + " does not fit the 32 bits that a run file has for it; use --output FILE.csv");
            }
        }
        List<Column> columns = new ArrayList<>(List.of(analysisRows.column("eventID")));
        for (StoredKind<?> kind : plan.kinds()) {
            columns.addAll(kind.encode(
                    kind.ofInput()
                            ? Arrays.stream(outcome.rows())
                                    .mapToObj(outcome.batch().content().events()::get)
                                    .toList()
                            : outcome.events()));
        }
        var eventRows = new Chunk(eventHeadings, columns);
        return () -> {
            writer.addAnalysis(analysisRows);
            writer.addEvents(eventRows);
        };
    }

    @Override
    public void save() {
        describe();
        writer.save(record(RunRecord.Status.UNFINISHED));
    }

    @Override
    public void finish(RunRecord.Status status) {
        describe();
        writer.finish(record(status));
    }

    @Override
    public void close() {
        writer.close();
    }

    private void describe() {
        if (inputsDescribed != inputs.sources().size()) {
            inputsDescribed = inputs.sources().size();
            writer.describe(description.configuration(), inputs.history());
        }
    }

    private RunRecord record(RunRecord.Status status) {
        return new RunRecord(
                status,
                ledger.remarks(),
                identity,
                plan.origin().shard(),
                plan.kinds().stream().map(kind -> kind.codec().name()).toList(),
                RunRecord.concluded(
                        description.owners(),
                        inputs.startOr(started),
                        inputs.endOr(now()),
                        ledger.entered(),
                        ledger.passed()),
                inputs.sources(),
                inputs.namedFiles(),
                ledger.duties(),
                ledger.counts());
    }

    private static double now() {
        return Instant.now().toEpochMilli() / 1000.0;
    }
}
