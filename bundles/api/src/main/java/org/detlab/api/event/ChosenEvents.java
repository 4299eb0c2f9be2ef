package org.detlab.api.event;

import java.util.List;
import java.util.function.Consumer;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The events of an input that a command works on: all, or those with one id, which must exist. Each pass reports its
 * progress and stops with the job.
 */
public final class ChosenEvents<E> {
    private final EventSource<E> source;
    private final Location file;
    private final @Nullable Long wanted;
    private final Job job;

    /** Adds the rows of one event to a table. */
    @ConsumerType
    @FunctionalInterface
    public interface EventRows<E> {
        void add(long id, E event, Rows rows);
    }

    /** Makes something of one event; null drops it. */
    @ConsumerType
    @FunctionalInterface
    public interface Change<E, R> {
        @Nullable
        R apply(long id, E event);
    }

    /** Opens the input. {@code wanted} is the id to keep, or null for all. */
    public ChosenEvents(EventFiles files, Input input, Class<E> kind, @Nullable Long wanted, Job job) {
        this.source = files.open(input, kind, job);
        this.file = input.location();
        this.wanted = wanted;
        this.job = job;
    }

    /** Starts a pass over what a change makes of each event. Its refusals get the file and the event's id. */
    public <R> Cursor<R> read(Change<E, R> change) {
        return new Pass<>(change);
    }

    /** Returns what a change makes of the first event. An input without any is refused. */
    public <R> R first(Change<E, R> change) {
        try (Cursor<R> pass = read(change)) {
            R first = pass.next();
            if (first == null) {
                throw new InputException(file, "there is no event");
            }
            return first;
        }
    }

    public void forEach(Consumer<E> action) {
        read((id, event) -> {
                    action.accept(event);
                    return event;
                })
                .drain(event -> {});
    }

    /** Returns a streaming table, whose chunks stay small however many rows the events of a batch give. */
    public Table table(List<Heading> headings, EventRows<E> fill) {
        return Table.of(headings, () -> new EventChunks<>(this, headings, fill));
    }

    private final class Pass<R> implements Cursor<R> {
        private final long total = source.eventCount().orElse(0);
        private final Cursor<EventBatch<E>> batches = source.read();
        private final Change<E, R> change;
        private @Nullable EventBatch<E> batch = new EventBatch<>(new long[0], List.of(), null);
        private int place;
        private long seen;
        private long lowest = Long.MAX_VALUE;
        private long highest = Long.MIN_VALUE;
        private boolean found;

        Pass(Change<E, R> change) {
            this.change = change;
        }

        @Override
        public @Nullable R next() {
            while (batch != null) {
                job.stopIfCancelled();
                if (place == batch.size()) {
                    seen += place;
                    job.progress(seen, total, "events");
                    batch = batches.next();
                    place = 0;
                    continue;
                }
                long id = batch.ids()[place];
                E event = batch.events().get(place++);
                R made = isChosen(id) ? changed(id, event) : null;
                if (made != null) {
                    return made;
                }
            }
            if (wanted != null && !found) {
                throw new InputException(
                        file,
                        "there is no event " + wanted
                                + (seen == 0
                                        ? "; it has no events"
                                        : "; its ids lie between " + lowest + " and " + highest));
            }
            return null;
        }

        private boolean isChosen(long id) {
            lowest = Math.min(lowest, id);
            highest = Math.max(highest, id);
            return wanted == null || wanted == id;
        }

        private @Nullable R changed(long id, E event) {
            found = true;
            try {
                return change.apply(id, event);
            } catch (InputException refusal) {
                throw new InputException(refusal.faults().stream()
                        .map(fault -> fault.location() != null
                                ? fault
                                : new InputException.Fault(file, "event " + id + ": " + fault.message()))
                        .toList());
            }
        }

        @Override
        public void close() {
            batches.close();
        }
    }
}
