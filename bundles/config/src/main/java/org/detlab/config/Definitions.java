package org.detlab.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The variables, constants and search folders of one section. It keeps each name's history, so that a nested section
 * that is evaluated later still sees what held where it stands, and nothing is copied.
 */
final class Definitions {
    enum Kind {
        VARIABLE,
        CONSTANT
    }

    private final @Nullable Definitions outer;
    private final int outerMoment;
    private final Map<String, NavigableMap<Integer, Supplier<String>>> variables = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Supplier<String>>> constants = new HashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();
    private int moment;
    /** The latest moment that a nested section looks back to. */
    private int seenMoment;

    /** Starts from what {@code outer} holds now. */
    Definitions(@Nullable Definitions outer) {
        this.outer = outer;
        this.outerMoment = outer == null ? 0 : outer.moment;
        if (outer != null) {
            outer.seenMoment = outer.moment;
        }
    }

    /**
     * Defines a name, and tells whether that takes more memory. The value of a faulty definition throws its refusal when it
     * is used.
     */
    boolean define(Kind kind, String name, Supplier<String> value) {
        NavigableMap<Integer, Supplier<String>> history = of(kind).computeIfAbsent(name, unused -> new TreeMap<>());
        boolean replaces = !history.isEmpty() && history.lastKey() > seenMoment;
        history.put(replaces ? history.lastKey() : ++moment, value);
        return !replaces;
    }

    @Nullable
    Supplier<String> find(Kind kind, String name) {
        return find(kind, name, moment);
    }

    private @Nullable Supplier<String> find(Kind kind, String name, int when) {
        NavigableMap<Integer, Supplier<String>> history = of(kind).get(name);
        Map.Entry<Integer, Supplier<String>> latest = history == null ? null : history.floorEntry(when);
        if (latest != null) {
            return latest.getValue();
        }
        return outer == null ? null : outer.find(kind, name, outerMoment);
    }

    /** Returns up to so many names of each section. */
    Set<String> variableNames(int most) {
        Set<String> names = outer == null ? new TreeSet<>() : outer.variableNames(most);
        variables.keySet().stream().limit(most).forEach(names::add);
        return names;
    }

    void addFolder(Path folder) {
        folders.add(folder);
    }

    /** Returns the search path, outermost first. */
    List<Path> folders() {
        List<Path> all = outer == null ? new ArrayList<>() : outer.folders();
        all.addAll(folders);
        return all;
    }

    private Map<String, NavigableMap<Integer, Supplier<String>>> of(Kind kind) {
        return kind == Kind.VARIABLE ? variables : constants;
    }
}
