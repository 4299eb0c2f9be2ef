package org.detlab.api.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.detlab.api.Job;
import org.osgi.annotation.versioning.ProviderType;

/** Reads RML files. A service; clients call it. */
@ProviderType
public interface Rml {
    /** Parses a file. {@code overrides} serve as variables everywhere, and as keys of a chosen section. */
    Document read(Path file, Map<String, String> overrides, Job job);

    /** A parsed file, whose sections are evaluated on demand. */
    @ProviderType
    interface Document {
        /** Returns the first top-level element that is not {@code globals}, as the chosen section. */
        Element first();

        /** Chooses the element with this name, else with this tag; an unknown one is refused. */
        Element choose(String name);

        /**
         * Like {@link #choose}, for one of several sections that share the overrides, as those of a run do. It lists an
         * override among its settings only if that replaces one or has been asked for; see {@link #unusedOverrides}.
         */
        Element choosePart(String name);

        /** Returns the overrides that have so far served neither as a variable nor as a key of a chosen section. */
        Set<String> unusedOverrides();

        /** Returns the files that {@link Element#findFile} has so far found for any of its elements, in that order. */
        Set<Path> foundFiles();

        /**
         * Chooses the only section whose type is accepted. None or several are refused.
         *
         * @param what what is looked for, in a message: "readout"
         */
        Element chooseOnly(Predicate<String> acceptsType, String what);

        /** Returns the sections and {@code addMetadata} elements at any depth, in document order, none of them chosen. */
        List<Element> sections();
    }
}
