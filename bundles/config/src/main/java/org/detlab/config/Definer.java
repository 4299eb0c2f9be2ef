package org.detlab.config;

import java.nio.file.Path;
import org.detlab.api.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the elements that change how later ones are evaluated: definitions and search paths. */
final class Definer {

    private final Values values;

    Definer(Values values) {
        this.values = values;
    }

    /** Defines a variable or constant, unless {@code kept} has one of its name. */
    void define(Node definition, Context context, @Nullable Definitions kept) {
        Definitions.Kind kind = kindOf(definition);
        String name = values.of(definition.required("name"), context);
        boolean hidden = kind == Definitions.Kind.VARIABLE && values.isSetOutside(name);
        if (!hidden && (kept == null || kept.find(kind, name) == null)) {
            String value = values.of(definition.required("value"), context);
            if (context.definitions().define(kind, name, () -> value)) {
                context.budget().element(definition.location);
            }
        }
    }

    /** Reads a section's own definitions and search paths ahead of the rest. */
    void readAhead(Node section, Context context) {
        for (Node child : section.children) {
            try {
                if (child.isDefinition()) {
                    define(child, context, null);
                }
            } catch (InputException fault) {
                // It may need what a loop, condition or include above it defines, so it is refused only if used before.
                context.definitions().define(kindOf(child), values.label(child, "name", context), () -> {
                    throw fault;
                });
            }
        }
        addSearchPaths(section, context);
    }

    void addSearchPaths(Node parent, Context context) {
        for (Node child : parent.children) {
            if (child.is("searchPath")) {
                addSearchPath(child, context);
            }
        }
    }

    void addSearchPath(Node searchPath, Context context) {
        for (String written : searchPath.required("value").text().split(":", -1)) {
            String entry = entry(new Node.Attribute("value", written, searchPath.location), context);
            for (Path folder : FileFinder.foldersOf(entry, searchPath.location)) {
                context.definitions().addFolder(folder);
            }
        }
    }

    private String entry(Node.Attribute entry, Context context) {
        try {
            return values.of(entry, context);
        } catch (InputException undefinedVariable) {
            return "";
        }
    }

    private static Definitions.Kind kindOf(Node definition) {
        return definition.is("variable") ? Definitions.Kind.VARIABLE : Definitions.Kind.CONSTANT;
    }
}
