package org.detlab.config;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The values of {@code --set}, and what each has served as. */
final class OverrideLog {
    private final Map<String, String> values;
    private final Set<String> variables = ConcurrentHashMap.newKeySet();
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    OverrideLog(Map<String, String> values) {
        this.values = new LinkedHashMap<>(values);
    }

    Set<String> names() {
        return values.keySet();
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String text(String name) {
        return requireNonNull(values.get(name));
    }

    String asVariable(String name) {
        variables.add(name);
        markUsed(name);
        return text(name);
    }

    void markUsed(String name) {
        used.add(name);
    }

    /** Notes the variables that a file mentions, since the section that uses one may be evaluated much later. */
    void noteMentionsIn(String rml) {
        for (String name : names()) {
            if (rml.contains("${" + name + "}") || rml.contains("$ENV{" + name + "}")) {
                variables.add(name);
            }
        }
    }

    boolean isVariable(String name) {
        return variables.contains(name);
    }

    Set<String> unused() {
        Set<String> unused = new LinkedHashSet<>(names());
        unused.removeAll(used);
        return unused;
    }
}
