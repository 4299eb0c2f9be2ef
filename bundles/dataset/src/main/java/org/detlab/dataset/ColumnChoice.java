package org.detlab.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.detlab.api.table.Glob;
import org.detlab.api.table.Heading;

/** Finds columns by their names, the names of their maps, and patterns. */
final class ColumnChoice {
    private static final List<String> ALWAYS = List.of("runOrigin", "eventID", "timeStamp");

    private final List<Heading> columns;
    private final Map<String, List<Heading>> byName;
    /** The columns {@code a.b.c} under {@code a} and {@code a.b}. */
    private final Map<String, List<Heading>> byOwner = new HashMap<>();

    ColumnChoice(List<Heading> columns) {
        this.columns = columns;
        this.byName = columns.stream().collect(Collectors.groupingBy(Heading::name));
        for (Heading column : columns) {
            String name = column.name();
            for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                byOwner.computeIfAbsent(name.substring(0, dot), owner -> new ArrayList<>())
                        .add(column);
            }
        }
    }

    List<Heading> matching(String pattern) {
        List<Heading> named = named(pattern);
        if (!named.isEmpty()) {
            return named;
        }
        Predicate<String> fits = Glob.matcher(pattern);
        return columns.stream().filter(column -> fits.test(column.name())).toList();
    }

    /** Returns the names that a section keeps, judged by its first run. */
    static Set<String> of(List<Written> items, List<String> observables, Part first, Job job) {
        var choice = new ColumnChoice(first.headings());
        Set<String> names = new HashSet<>();
        ALWAYS.forEach(name -> choice.named(name).forEach(column -> names.add(column.name())));
        for (Written item : items) {
            List<Heading> found = new ArrayList<>(choice.named(item.text()));
            if (found.isEmpty()) {
                observables.stream()
                        .filter(item.use((name, pattern) -> Glob.matcher(pattern)))
                        .forEach(observable -> {
                            if (!found.addAll(choice.named(observable))) {
                                job.warn(
                                        first.location(),
                                        "the observable \"" + observable + "\" cannot be read and is left out");
                            }
                        });
            }
            if (found.isEmpty()) {
                throw new InputException(
                        item.location(),
                        "\"" + item.text() + "\" matches no readable column of " + first.location()
                                + Names.hint(item.name(), observables));
            }
            found.forEach(column -> names.add(column.name()));
        }
        return names;
    }

    private List<Heading> named(String name) {
        return byName.getOrDefault(name, byOwner.getOrDefault(name, List.of()));
    }
}
