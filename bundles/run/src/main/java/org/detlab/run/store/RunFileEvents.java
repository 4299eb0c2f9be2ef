package org.detlab.run.store;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventCodec;
import org.detlab.api.event.EventFormat;
import org.detlab.api.event.EventSource;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.run.chain.Types;
import org.detlab.run.osgi.FrameworkWhiteboard;
import org.detlab.run.osgi.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets runs and commands take their events from detlab's run files. */
@Component(property = "service.ranking:Integer=10")
public final class RunFileEvents implements EventFormat {
    private final Whiteboard whiteboard;
    private final RootFiles rootFiles;

    @Activate
    public RunFileEvents(BundleContext context, @Reference RootFiles rootFiles) {
        this(new FrameworkWhiteboard(context), rootFiles);
    }

    public RunFileEvents(Whiteboard whiteboard, RootFiles rootFiles) {
        this.whiteboard = whiteboard;
        this.rootFiles = rootFiles;
    }

    @Override
    public Optional<EventSource<?>> open(Input input, Class<?> kind, Job job) {
        if (input instanceof Input.OfFile file && rootFiles.isRootFile(file.path())) {
            return RunFile.find(rootFiles.open(file.path(), job), job)
                    .map(run -> new Stored<>(run.analysis(), run.events(), codec(run, kind)));
        }
        return Optional.empty();
    }

    private EventCodec<?> codec(RunFile run, Class<?> kind) {
        List<String> stored = run.eventTypes();
        for (int i = stored.size() - 1; i >= 0; i--) {
            for (EventCodec<?> codec : whiteboard
                    .all(EventCodec.class)
                    .<EventCodec<?>>map(found -> found)
                    .toList()) {
                if (codec.name().equals(stored.get(i)) && kind.isAssignableFrom(codec.kind())) {
                    return codec;
                }
            }
        }
        throw new InputException(
                Location.of(run.file()),
                "holds no " + Types.describe(kind)
                        + (stored.isEmpty()
                                ? ", only observables; make it again with outputEventStorage on"
                                : " that an installed bundle reads; it stores " + String.join(" and ", stored)));
    }

    private record Stored<E>(RootTree analysis, RootTree events, EventCodec<E> codec) implements EventSource<E> {
        @Override
        public Class<E> kind() {
            return codec.kind();
        }

        @Override
        public OptionalLong eventCount() {
            return OptionalLong.of(Math.min(analysis.entries(), events.entries()));
        }

        @Override
        public List<Heading> headings() {
            return analysis.headings();
        }

        @Override
        public EventSource<E> withThreads(int threads) {
            return new Stored<>(analysis.withThreads(threads), events.withThreads(threads), codec);
        }

        @Override
        public Cursor<EventBatch<E>> read() {
            return readAfter(0);
        }

        @Override
        public Cursor<EventBatch<E>> readAfter(long skipped) {
            long count = Math.max(0, eventCount().orElseThrow() - skipped);
            // An older file may lack columns that the codec has gained since.
            List<Heading> present = codec.headings().stream()
                    .filter(heading -> events.names().contains(StoredKind.columnName(codec, heading)))
                    .toList();
            Cursor<Chunk> encoded = events.range(skipped, count)
                    .read(present.stream()
                            .map(heading -> StoredKind.columnName(codec, heading))
                            .toList());
            var rows = new Chunks(analysis.range(skipped, count));
            return new Cursor<>() {
                @Override
                public @Nullable EventBatch<E> next() {
                    Chunk chunk;
                    do {
                        chunk = encoded.next();
                    } while (chunk != null && chunk.size() == 0);
                    if (chunk == null) {
                        return null;
                    }
                    Chunk columns = rows.take(chunk.size());
                    return new EventBatch<>(
                            columns.longs("eventID"),
                            codec.decode(new Chunk(present, chunk.columns(), chunk.size(), chunk.places())),
                            columns);
                }

                @Override
                public void close() {
                    try (rows) {
                        encoded.close();
                    }
                }
            };
        }
    }
}
