package org.detlab.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.jspecify.annotations.Nullable;

/** Evaluates attribute values: variables and loop marks, then constants, then arithmetic. */
final class Values {
    /** Reading ahead may meet as many undefined variables as there are definitions, and compares each with these. */
    private static final int MOST_SUGGESTED = 200;

    final Calculator calculator;
    private final OverrideLog overrides;
    private final Map<String, String> environment;

    Values(Calculator calculator, OverrideLog overrides, Map<String, String> environment) {
        this.calculator = calculator;
        this.overrides = overrides;
        this.environment = environment;
    }

    /** Tells whether a key's value is a name, in which neither constants nor formulas count. */
    static boolean isVerbatim(String key) {
        return key.equals("name") || key.equals("file");
    }

    static boolean mayHoldVariables(String text) {
        return text.indexOf('{') >= 0 || text.indexOf('[') >= 0;
    }

    String of(Node.Attribute attribute, Context context) {
        context.budget().step(attribute.text(), attribute.location());
        return finish(attribute.name(), withVariables(attribute, context), attribute.location(), context);
    }

    /** Returns the value of a node's attribute, or "" if it has none. */
    String of(Node node, String name, Context context) {
        Node.Attribute attribute = node.attribute(name);
        return attribute == null ? "" : of(attribute, context);
    }

    /** Returns the value for telling elements apart: as it is written, if it cannot be evaluated. */
    String label(Node node, String name, Context context) {
        try {
            return of(node, name, context);
        } catch (InputException reportedWhenUsed) {
            return node.required(name).text();
        }
    }

    /** Takes the steps that follow the variables. */
    String finish(String key, String text, Location location, Context context) {
        return isVerbatim(key) ? text : calculator.compute(withConstants(text, location, context), location);
    }

    /** Tells whether the command line or the environment hides the file's variable of this name. */
    boolean isSetOutside(String name) {
        return overrides.has(name) || !environment.getOrDefault(name, "").isEmpty();
    }

    /** Replaces the marks in one pass, inner ones first; inserted text is not read again. */
    String withVariables(Node.Attribute attribute, Context context) {
        String text = attribute.text();
        if (!mayHoldVariables(text)) {
            return text;
        }
        context.budget().inserted(text, attribute.location());
        var out = new StringBuilder();
        Deque<Integer> opened = new ArrayDeque<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            Context.Loop marked = c == '{' || c == '[' ? loopMarkedAt(text, at, context) : null;
            int length = 1;
            if (c == '$' && (text.startsWith("${", at) || text.startsWith("$ENV{", at))) {
                length = text.indexOf('{', at) + 1 - at;
                opened.push(out.length());
                out.append(text, at, at + length);
            } else if (marked != null) {
                length = marked.variable().length() + 2;
                out.append(context.budget().inserted(marked.value(), attribute.location()));
            } else if (c == '}' && !opened.isEmpty()) {
                int start = opened.pop();
                String value = variable(out.substring(out.indexOf("{", start) + 1), attribute.location(), context);
                out.setLength(start);
                out.append(context.budget().inserted(value, attribute.location()));
            } else {
                out.append(c);
            }
            at += length;
        }
        return out.toString();
    }

    private static Context.@Nullable Loop loopMarkedAt(String text, int at, Context context) {
        String closer = text.charAt(at) == '{' ? "}" : "]";
        for (Context.Loop loop = context.loop(); loop != null; loop = loop.outer()) {
            if (text.startsWith(loop.variable(), at + 1)
                    && text.startsWith(closer, at + 1 + loop.variable().length())) {
                return loop;
            }
        }
        return null;
    }

    private String variable(String name, Location location, Context context) {
        for (Context.Loop loop = context.loop(); loop != null; loop = loop.outer()) {
            if (loop.variable().equals(name)) {
                return loop.value();
            }
        }
        if (isSetOutside(name)) {
            return overrides.has(name) ? overrides.asVariable(name) : environment.getOrDefault(name, "");
        }
        Definitions definitions = context.definitions();
        Supplier<String> value = definitions.find(Definitions.Kind.VARIABLE, name);
        value = value != null ? value : definitions.find(Definitions.Kind.CONSTANT, name);
        if (value == null) {
            throw new InputException(
                    location,
                    "the variable " + name + " is not defined; give it with --set " + name
                            + "=VALUE, in the environment, or with <variable name=\"" + name + "\" value=\"…\"/>"
                            + Names.nearest(name, definitions.variableNames(MOST_SUGGESTED))
                                    .filter(near -> !near.equals(name))
                                    .map(near -> "; did you mean " + near + "?")
                                    .orElse(""));
        }
        return value.get();
    }

    String withConstants(String text, Location location, Context context) {
        var out = new StringBuilder();
        int copied = 0;
        int at = 0;
        while (at < text.length()) {
            int end = at;
            while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            Supplier<String> value = end == at || isNumeral(text, at, end)
                    ? null
                    : context.definitions().find(Definitions.Kind.CONSTANT, text.substring(at, end));
            if (value != null) {
                out.append(text, copied, at).append(context.budget().inserted(value.get(), location));
                copied = end;
            }
            at = end + 1;
        }
        if (copied == 0) {
            return text;
        }
        context.budget().inserted(text, location);
        return out.append(text, copied, text.length()).toString();
    }

    private static boolean isNumeral(String text, int from, int to) {
        int at = from;
        while (at < to && Character.isDigit(text.charAt(at))) {
            at++;
        }
        return at == to;
    }
}
