package org.detlab.config;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.jspecify.annotations.Nullable;

/** An element that can be chosen, found without evaluating the elements around it. */
final class Place {
    final Node node;
    private final int depth;
    private final boolean included;
    private final Evaluator evaluator;
    private final @Nullable Place parent;
    private final Supplier<Context> surroundings;
    private final Map<Node, Supplier<Context>> contexts = new HashMap<>();

    /** Makes the place of a main file's root. */
    Place(Evaluator evaluator, Node root, Context globals) {
        this(evaluator, root, null, false, () -> globals);
    }

    private Place(
            Evaluator evaluator, Node node, @Nullable Place parent, boolean included, Supplier<Context> surroundings) {
        this.evaluator = evaluator;
        this.node = node;
        this.parent = parent;
        this.included = included;
        this.surroundings = surroundings;
        // The root of a file is no level of its own.
        this.depth = parent == null ? 0 : parent.depth + (node.tag.isEmpty() ? 0 : 1);
    }

    /** Returns the context that the definitions of the enclosing elements make, with limits of its own. */
    Context context() {
        return surroundings.get().with(evaluator.newBudget());
    }

    /** What the main file holds comes before what it includes, and then the outer before the inner. */
    boolean isPreferredTo(Place other) {
        return included == other.included ? depth < other.depth : other.included;
    }

    boolean isInside(Set<Place> others) {
        return parent != null && (others.contains(parent) || parent.isInside(others));
    }

    /** Adds the places inside this one, in document order. */
    void collect(List<Place> places, Budget budget) {
        for (Node child : node.children) {
            if (child.isContent()) {
                budget.element(child.location);
                var place = new Place(evaluator, child, this, included, () -> contextAt(child));
                places.add(place);
                place.collect(places, budget);
            }
        }
        for (Node child : node.children) {
            if (child.is("include")) {
                budget.element(child.location);
                includedBy(child).ifPresent(root -> root.collect(places, budget));
            }
        }
    }

    private Optional<Place> includedBy(Node include) {
        try {
            Context context = contextAt(include);
            Node root = evaluator.files.included(
                            evaluator.values.of(include, "file", context), include.location, context)
                    .root;
            Context inside = evaluator.files.enter(root, include.location, context);
            return Optional.of(new Place(evaluator, root, this, true, () -> inside));
        } catch (InputException reportedWhenItsParentIsUsed) {
            return Optional.empty();
        }
    }

    private Context contextAt(Node child) {
        if (contexts.isEmpty()) {
            readDefinitions();
        }
        return requireNonNull(contexts.get(child)).get();
    }

    private void readDefinitions() {
        Context context = surroundings.get().inSection().deeper();
        evaluator.definer.readAhead(node, context);
        try {
            for (Node child : node.children) {
                Context here = context.inSection();
                contexts.put(child, () -> here);
                evaluator.takeDefinitions(child, context);
            }
        } catch (InputException fault) {
            node.children.forEach(below -> contexts.putIfAbsent(below, () -> {
                throw fault;
            }));
        }
    }
}
