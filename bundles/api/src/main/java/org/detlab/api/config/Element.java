package org.detlab.api.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An evaluated RML element: definitions, loops, conditions and includes are gone. A nested section is evaluated when
 * more than its tag, name, type or location is asked for, so a fault in an unused one does no harm. Thread-safe.
 */
@ProviderType
public interface Element {
    /** Tells whether elements with this tag are sections, which configure one object each and see the globals. */
    static boolean isSection(String tag) {
        return tag.startsWith("TRest") || tag.equals("addProcess");
    }

    String tag();

    /** Returns the {@code name} attribute, or "". */
    String name();

    /** Returns what it configures: the {@code type} of an {@code addProcess}, else the tag. */
    String type();

    Location location();

    /** Returns the key's setting from the first of: {@code --set}, attributes, parameters, and for a section the globals. */
    Optional<Setting> setting(String key);

    /**
     * Returns the settings written in the element or included by it, one for each key; none from the globals. A chosen
     * section adds the overrides that are no variables, so that its schema warns of a misspelt one.
     */
    List<Setting> settings();

    /** Returns the child elements in order, without {@code parameter} elements. */
    List<Element> children();

    /** Looks for a file that this element names, along RML's search path. */
    Optional<Path> findFile(String name);

    /**
     * Returns the evaluated element as RML that stands alone: a section comes after a {@code globals} element with the
     * parameters that reach it. The {@code file} of an include is left out, and so is a nested section that cannot be
     * evaluated.
     */
    String toRml();

    /** Like {@link #findFile}, but a file that is not found is refused. */
    default Path file(String name) {
        return findFile(name)
                .orElseThrow(
                        () -> new InputException(
                                location(),
                                "the file \"" + name
                                        + "\" was not found; put it beside the RML file or add its folder with <searchPath value=\"…\"/>"));
    }
}
