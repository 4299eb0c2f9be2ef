package org.detlab.run.store;

import java.util.List;
import java.util.stream.Collectors;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.run.work.Scribe;
import org.detlab.run.work.Workers;

/** Writes a run file through a scribe, so the calls return before their work is done. For one thread. */
public final class RunFileWriter implements AutoCloseable {
    private final RootWriter writer;
    private final Scribe scribe;
    private final TreeFiller analysis;
    private final TreeFiller events;

    public RunFileWriter(
            RootWriter writer,
            List<Heading> analysisHeadings,
            List<Heading> eventHeadings,
            Workers workers,
            Scribe scribe) {
        this.writer = writer;
        this.scribe = scribe;
        analysis = new TreeFiller(
                writer.tree(RunFile.ANALYSIS_TREE, "Observables", analysisHeadings, RootWriter.Lists.VECTORS),
                workers,
                scribe);
        events = new TreeFiller(
                writer.tree(RunFile.EVENT_TREE, "Events", eventHeadings, RootWriter.Lists.COUNTED), workers, scribe);
    }

    public void describe(String configuration, History history) {
        scribe.add(() -> {
            writer.text(RunFile.CONFIGURATION, configuration);
            if (!history.runs().isEmpty()) {
                writer.text(
                        RunFile.HISTORY,
                        history.runs().stream().map(RecordText::write).collect(Collectors.joining()));
                history.configurations()
                        .forEach((checksum, text) -> writer.text(RunFile.earlierConfigurationKey(checksum), text));
            }
        });
    }

    public void addAnalysis(Chunk rows) {
        analysis.add(rows);
    }

    public void addEvents(Chunk rows) {
        events.add(rows);
    }

    /** Makes all rows so far recoverable. */
    public void save(RunRecord record) {
        flush(record);
        scribe.add(writer::save);
    }

    public void finish(RunRecord record) {
        flush(record);
        scribe.add(writer::finish);
    }

    /** Releases the file. The scribe must be closed first. */
    @Override
    public void close() {
        writer.close();
    }

    private void flush(RunRecord record) {
        analysis.flush();
        events.flush();
        scribe.add(() -> writer.text(RunFile.RECORD, RecordText.write(record)));
    }
}
