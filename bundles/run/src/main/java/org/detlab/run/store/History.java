package org.detlab.run.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.detlab.api.Faults;
import org.detlab.api.root.StoredRun;
import org.detlab.api.run.Shard;

/**
 * The runs that came before one, oldest first.
 *
 * @param configurations their resolved configurations, by checksum
 */
public record History(List<RunRecord> runs, Map<String, String> configurations) {
    public static final History NONE = new History(List.of(), Map.of());

    /** Returns what a new run inherits from an input: the input's history, and the input's own run. */
    public static History after(StoredRun input) {
        if (input instanceof RunFile ours) {
            return joined(List.of(
                    ours.history(),
                    new History(
                            List.of(ours.record()),
                            Map.of(ours.record().identity().configuration(), ours.configuration()))));
        }
        List<Owner> owners = new ArrayList<>();
        for (String name : input.owners()) {
            // REST's files often hold objects without their layout.
            new Faults()
                    .attempt(() -> input.members(name))
                    .flatMap(members -> members)
                    .ifPresent(members -> owners.add(new Owner(name, typeOf(name, members, input), members)));
        }
        var run = new RunRecord(
                RunRecord.Status.FOREIGN,
                List.of(),
                new RunRecord.Identity(0, "", ""),
                Shard.WHOLE,
                input.eventTypes(),
                owners,
                List.of(),
                List.of(),
                List.of(),
                List.of());
        return new History(List.of(run), Map.of());
    }

    public static History joined(List<History> histories) {
        Map<String, String> configurations = new LinkedHashMap<>();
        histories.forEach(history -> configurations.putAll(history.configurations));
        return new History(
                histories.stream()
                        .flatMap(history -> history.runs.stream())
                        .distinct()
                        .toList(),
                configurations);
    }

    // REST keeps the class of a section as the first word of its section name.
    private static String typeOf(String name, Map<String, Object> members, StoredRun input) {
        return name.equals(input.header().name())
                ? Owner.RUN
                : members.getOrDefault("fSectionName", "").toString().strip().split("\\s", 2)[0];
    }
}
