package org.detlab.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed file, with what includes look for in it. */
final class RmlFile {
    /** Has no tag, and the top-level elements as children. */
    final Node root;
    /** The first top-level element apart from globals and definitions, else the root. */
    final Node first;
    /** The {@code globals} elements, in order. */
    final List<Node> globals = new ArrayList<>();
    /** The children of {@link #first} that can be included. */
    final List<Node> offered = new ArrayList<>();

    private final Map<String, Node> byTag = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final List<Integer> namedByVariables = new ArrayList<>();

    RmlFile(Node root) {
        this.root = root;
        this.first = firstContent(root);
        for (Node top : root.children) {
            for (Node node : top == first ? top.children : List.of(top)) {
                if (node.is("globals")) {
                    globals.add(node);
                }
            }
        }
        for (Node child : first.children) {
            if (child.isContent()) {
                offer(child);
            }
        }
    }

    private static Node firstContent(Node root) {
        for (Node top : root.children) {
            if (top.isContent()) {
                return top;
            }
        }
        return root;
    }

    private void offer(Node child) {
        byTag.putIfAbsent(child.tag, child);
        Node.Attribute name = child.attribute("name");
        if (name != null && Values.mayHoldVariables(name.text())) {
            namedByVariables.add(offered.size());
        } else if (name != null) {
            byName.putIfAbsent(name.text(), offered.size());
        }
        offered.add(child);
    }

    @Nullable
    Node withTag(String tag) {
        return byTag.get(tag);
    }

    /** Returns the first offered element whose name is this one in the context of the include. */
    @Nullable
    Node named(String name, Values values, Context context) {
        int plain = byName.getOrDefault(name, offered.size());
        for (int place : namedByVariables) {
            if (place < plain
                    && values.label(offered.get(place), "name", context).equals(name)) {
                return offered.get(place);
            }
        }
        return plain < offered.size() ? offered.get(plain) : null;
    }
}
