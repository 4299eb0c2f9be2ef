package org.detlab.batch;

import java.util.List;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.Sha256;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;
import org.detlab.api.run.RunRequest;

/** A SHA-256 of a set-up's sections with their includes and variables resolved. Comments and layout do not count. */
final class SetupChecksum {
    private SetupChecksum() {}

    static String of(RunRequest request, Rml rml) {
        var text = new StringBuilder();
        rml.read(request.setup(), request.overrides(), Job.silent()).sections().forEach(section -> add(section, text));
        return Sha256.of(text.toString());
    }

    /** What a run never looks at, such as a process that is off, need not resolve. Its siblings still count. */
    private static void add(Element element, StringBuilder text) {
        var unresolved = new Faults();
        unresolved
                .attempt(element::toRml)
                .ifPresentOrElse(
                        text::append,
                        () -> unresolved
                                .attempt(element::children)
                                .orElse(List.of())
                                .forEach(child -> add(child, text)));
    }
}
