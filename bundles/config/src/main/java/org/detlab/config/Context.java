package org.detlab.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an evaluation stands: in which section, loops and includes. */
record Context(Definitions definitions, @Nullable Loop loop, List<Node> includes, int depth, Budget budget) {
    /** The value of a loop's variable in this turn. */
    record Loop(String variable, String value, @Nullable Loop outer) {}

    /** Returns the context of a nested section, whose definitions end with it. */
    Context inSection() {
        return new Context(new Definitions(definitions), loop, includes, depth, budget);
    }

    Context inLoop(String variable, String value) {
        return new Context(definitions, new Loop(variable, value, loop), includes, depth, budget);
    }

    Context deeper() {
        return new Context(definitions, loop, includes, depth + 1, budget);
    }

    Context including(Node source) {
        List<Node> chain = new ArrayList<>(includes);
        chain.add(source);
        return new Context(definitions, loop, chain, depth, budget);
    }

    Context with(Budget fresh) {
        return new Context(definitions, loop, includes, depth, fresh);
    }
}
