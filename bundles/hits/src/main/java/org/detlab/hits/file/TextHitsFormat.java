package org.detlab.hits.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventFormat;
import org.detlab.api.event.EventSource;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.TextFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads hits from REST text and from tables. It takes any file but a ROOT file, so other formats are asked first. */
@Component(property = "service.ranking:Integer=" + Integer.MIN_VALUE)
public final class TextHitsFormat implements EventFormat {
    private final Tables tables;
    private final TextFiles textFiles;

    @Activate
    public TextHitsFormat(@Reference Tables tables, @Reference TextFiles textFiles) {
        this.tables = tables;
        this.textFiles = textFiles;
    }

    @Override
    public Optional<EventSource<?>> open(Input input, Class<?> kind, Job job) {
        if (!kind.isAssignableFrom(Hits.class)) {
            return Optional.empty();
        }
        if (input instanceof Input.OfFile file) {
            if (OutputFile.ending(file.path()).equals("root")) {
                return Optional.empty();
            }
            if (RestText.isNameOf(file.path())) {
                Hits hits = RestText.read(file.path(), textFiles);
                if (hits.isEmpty()) {
                    job.warn(input.location(), "has no line of numbers, and is read as one event without hits");
                }
                var only = new EventBatch<>(new long[] {0}, List.of(hits), null);
                return Optional.of(new Source(() -> Cursor.over(List.of(only))));
            }
        }
        Table rows = tables.read(input, TableEvents.NEEDS, job);
        return Optional.of(new Source(() -> new TableEvents(rows.read())));
    }

    private record Source(Supplier<Cursor<EventBatch<Hits>>> passes) implements EventSource<Hits> {
        @Override
        public Class<Hits> kind() {
            return Hits.class;
        }

        @Override
        public Cursor<EventBatch<Hits>> read() {
            return passes.get();
        }
    }
}
