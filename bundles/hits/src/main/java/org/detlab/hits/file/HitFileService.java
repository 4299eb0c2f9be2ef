package org.detlab.hits.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.hits.HitEvent;
import org.detlab.api.hits.HitFiles;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists hits, and writes them as CSV or REST text. */
@Component
public final class HitFileService implements HitFiles {
    private static final List<Heading> STORED = HitRows.HEADINGS.stream()
            .filter(heading -> !heading.name().equals("hit"))
            .toList();

    private final Tables tables;

    @Activate
    public HitFileService(@Reference Tables tables) {
        this.tables = tables;
    }

    @Override
    public Table list(Supplier<Cursor<HitEvent>> passes) {
        return Table.of(HitRows.HEADINGS, () -> new HitRows(passes.get()));
    }

    @Override
    public Table write(Supplier<Cursor<HitEvent>> passes, Path file, Job job) {
        if (OutputFile.ending(file).equals("root")) {
            throw new InputException(
                    Location.of(file),
                    "hits are written as CSV or REST text (*.txt); `detlab run` writes them to ROOT files");
        }
        var written = new Written(job);
        OutputFile.write(file, temporary -> {
            try (OutputStream bytes = Files.newOutputStream(temporary);
                    Writer out = new BufferedWriter(new OutputStreamWriter(
                            OutputFile.ending(file).equals("gz") ? new GZIPOutputStream(bytes) : bytes, UTF_8))) {
                if (RestText.isNameOf(file)) {
                    writeText(passes.get(), file, out, written);
                } else {
                    Table listed = list(() -> passes.get().map(written::count));
                    List<String> names = STORED.stream().map(Heading::name).toList();
                    tables.print(Table.of(STORED, () -> listed.read(names)), Tables.Notation.CSV, out, job);
                }
            }
        });
        return new Rows(new Headings().wholes("events", "hits").list())
                .whole(written.events)
                .whole(written.hits)
                .toTable();
    }

    private static void writeText(Cursor<HitEvent> pass, Path file, Writer out, Written written) throws IOException {
        List<Hits> events = new ArrayList<>();
        pass.drain(event -> {
            events.add(event.hits());
            if (events.size() > 1) {
                throw new InputException(
                        Location.of(file),
                        "a *.txt file holds one event, but there are several events; choose one with --event, or write *.csv");
            }
        });
        for (Hits hits : events) {
            RestText.write(hits, out);
            written.events++;
            written.hits += hits.withoutVeto().size();
        }
    }

    /** Counts what a file gets, and warns of what CSV cannot keep. */
    private static final class Written {
        private final LongAdder empty;
        private final LongAdder joined;
        long events;
        long hits;
        private long lastId;

        Written(Job job) {
            empty = job.tally("events that are not in the written file because they have no hits");
            joined = job.tally("written events that will read back as part of the one before, which has the same id");
        }

        HitEvent count(HitEvent event) {
            if (event.hits().isEmpty()) {
                empty.increment();
            } else {
                joined.add(events > 0 && event.id() == lastId ? 1 : 0);
                lastId = event.id();
                events++;
                hits += event.hits().size();
            }
            return event;
        }
    }
}
