package org.detlab.run.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.Sha256;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.run.osgi.Origin;

/**
 * What a run file says about the run that made it.
 *
 * @param remarks why it ended early, and which versions it refused
 * @param kinds the names of the stored kinds of event, the chain's output last
 * @param namedFiles what its sections and processes have read
 */
public record RunRecord(
        Status status,
        List<String> remarks,
        Identity identity,
        Shard shard,
        List<String> kinds,
        List<Owner> owners,
        List<Source> inputs,
        List<Source> namedFiles,
        List<Duty> duties,
        List<Count> counts) {
    /** How far the file can be trusted to hold the whole run. */
    public enum Status {
        COMPLETE,
        /** Stopped or failed, and closed in good order. */
        PARTIAL,
        /** As last saved while it was running. */
        UNFINISHED,
        /** A run of REST, in the history of one of ours. */
        FOREIGN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What the shards of one run share.
     *
     * @param configuration the checksum of the resolved configuration
     * @param recipe a checksum of just those settings and entries that decide the rows
     */
    public record Identity(long seed, String configuration, String recipe) {}

    /** Something that the run has read. An input that is no file has no checksum. */
    public record Source(String name, long bytes, String checksum) {
        public static Source of(Path file, Job job) {
            return new Source(file.toString(), file.toFile().length(), Sha256.of(file, job));
        }
    }

    /**
     * The entries that a version of a bundle handled for something.
     *
     * @param subject "process", "section" or "loop"
     * @param place tells apart processes of one name
     */
    public record Duty(String subject, int place, String name, Origin origin, long first, long events) {
        /** Joins the consecutive duties of one version, and groups them by what they were for. */
        public static List<Duty> joined(List<Duty> duties) {
            Map<List<Object>, List<Duty>> groups = new LinkedHashMap<>();
            for (Duty duty : duties) {
                List<Duty> group = groups.computeIfAbsent(
                        List.of(duty.subject, duty.place, duty.name), unused -> new ArrayList<>());
                Duty last = group.isEmpty() ? null : group.get(group.size() - 1);
                if (last != null && last.origin.equals(duty.origin) && last.first + last.events == duty.first) {
                    group.set(
                            group.size() - 1,
                            new Duty(
                                    last.subject,
                                    last.place,
                                    last.name,
                                    last.origin,
                                    last.first,
                                    last.events + duty.events));
                } else if (!duty.equals(last)) {
                    group.add(duty);
                }
            }
            return groups.values().stream().flatMap(List::stream).toList();
        }
    }

    /** A row of the summary. */
    public record Count(String process, String type, long in, long out, double seconds) {
        public static Table table(List<Count> counts) {
            var rows = new Rows(
                    Heading.text("process"),
                    Heading.text("type"),
                    Heading.whole("events_in"),
                    Heading.whole("events_out"),
                    Heading.number("seconds"));
            counts.forEach(count -> rows.text(count.process)
                    .text(count.type)
                    .whole(count.in)
                    .whole(count.out)
                    .number(count.seconds));
            return rows.toTable();
        }
    }

    /** Returns the owner with this name, else the first of this type. */
    public Optional<Owner> owner(String nameOrType) {
        return Stream.concat(
                        owners.stream().filter(owner -> owner.name().equals(nameOrType)),
                        owners.stream().filter(owner -> owner.type().equals(nameOrType)))
                .findFirst();
    }

    public Owner run() {
        return owners.stream()
                .filter(owner -> owner.type().equals(Owner.RUN))
                .findFirst()
                .orElseGet(() -> new Owner("", Owner.RUN, Map.of()));
    }

    /** Returns how many events entered the chain. */
    public long entered() {
        return duties.stream()
                .filter(duty -> duty.subject().equals("loop"))
                .mapToLong(Duty::events)
                .sum();
    }

    /** Returns owners whose run and runner tell how the run went. Times are Unix seconds. */
    public static List<Owner> concluded(List<Owner> owners, double start, double end, long entered, long saved) {
        return owners.stream()
                .map(owner -> switch (owner.type()) {
                    case Owner.RUN ->
                        owner.with(new TreeMap<>(Map.of("fStartTime", start, "fEndTime", end, "fEntriesSaved", saved)));
                    case Owner.RUNNER -> owner.with(Map.of("fEventsToProcess", entered));
                    default -> owner;
                })
                .toList();
    }
}
