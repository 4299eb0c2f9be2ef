package org.detlab.config;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/** An element as it is written. The root of a file has no tag, and the top-level elements as children. */
final class Node {
    final String tag;
    final Location location;
    final List<Attribute> attributes;
    final List<Node> children;

    record Attribute(String name, String text, Location location) {}

    Node(String tag, Location location, List<Attribute> attributes, List<Node> children) {
        this.tag = tag;
        this.location = location;
        this.attributes = List.copyOf(attributes);
        this.children = List.copyOf(children);
    }

    @Nullable
    Attribute attribute(String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    Attribute required(String name) {
        Attribute attribute = attribute(name);
        if (attribute == null) {
            throw new InputException(location, "<" + tag + "> needs the attribute \"" + name + "\"");
        }
        return attribute;
    }

    boolean is(String other) {
        return tag.equals(other);
    }

    boolean isDefinition() {
        return is("constant") || is("myParameter") || (is("variable") && attribute("value") != null);
    }

    /** Tells whether it can be chosen or included by name, unlike the elements that make up the language. */
    boolean isContent() {
        return switch (tag) {
            case "parameter", "variable", "constant", "myParameter", "for", "if", "globals", "include", "searchPath" ->
                false;
            default -> true;
        };
    }
}
