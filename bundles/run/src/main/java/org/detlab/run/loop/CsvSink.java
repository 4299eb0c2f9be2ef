package org.detlab.run.loop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.run.chain.Outcome;
import org.detlab.run.store.RunRecord;
import org.detlab.run.work.Scribe;

/** Writes the observables as CSV. The workers turn the numbers into text. */
final class CsvSink implements Sink {
    private final Path file;
    private final Layout layout;
    private final Tables tables;
    private final Scribe scribe;
    private final String header;
    private final FileOutputStream out;
    private long length;

    CsvSink(Path file, Layout layout, Tables tables, Scribe scribe) {
        this.scribe = scribe;
        this.file = file;
        this.layout = layout;
        this.tables = tables;
        header = text(List.of());
        try {
            out = new FileOutputStream(file.toFile());
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
        write(header.getBytes(UTF_8));
    }

    @Override
    public Runnable encode(Outcome outcome, Chunk analysisRows) {
        byte[] lines = text(List.of(layout.observablesOf(analysisRows)))
                .substring(header.length())
                .getBytes(UTF_8);
        return () -> scribe.add(lines.length, () -> write(lines));
    }

    @Override
    public void save() {
        scribe.add(this::sync);
    }

    @Override
    public void finish(RunRecord.Status status) {
        save();
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    private String text(List<Chunk> rows) {
        var text = new StringWriter();
        // Not the run's job: the rows in hand are still written when that is cancelled.
        tables.print(Table.of(layout.observables(), () -> Cursor.over(rows)), Tables.Notation.CSV, text, Job.silent());
        return text.toString();
    }

    private void sync() {
        try {
            out.getFD().sync();
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    private void write(byte[] bytes) {
        try {
            out.write(bytes);
            length += bytes.length;
        } catch (IOException e) {
            cutOffHalfALine(e);
            throw InputException.cannotWrite(file, e);
        }
    }

    private void cutOffHalfALine(IOException failure) {
        try {
            out.getChannel().truncate(length);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
