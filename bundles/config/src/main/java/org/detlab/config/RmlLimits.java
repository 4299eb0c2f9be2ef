package org.detlab.config;

import org.detlab.api.Limit;

/** The bounds on what an RML file may ask for. */
final class RmlLimits {
    final Limit size = Limit.of("rml.size", 16 << 20, "bytes in an RML file");
    final Limit nesting = Limit.of("rml.depth", 100, "levels of nested RML elements");
    final Limit includes = Limit.of("rml.includes", 32, "levels of included RML files");
    final Limit elements = Limit.of("rml.elements", 300_000, "RML elements");
    final Limit values = Limit.of("rml.values", 750_000, "RML attributes with values of their own");
    final Limit steps = Limit.of("rml.steps", 4_000_000, "loop turns, elements and values to evaluate");
    final Limit text = Limit.of("rml.text", 32 << 20, "characters in values that hold variables or constants");
}
