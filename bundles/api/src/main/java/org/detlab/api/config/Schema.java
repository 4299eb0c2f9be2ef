package org.detlab.api.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.detlab.api.Job;

/**
 * The keys and children that an element may have.
 *
 * @param ignored keys and child tags of REST that have no effect here, and get no warning
 * @param children the schemas of plain child elements, by tag. Nested sections need none: their own types check them
 */
public record Schema(String description, List<Key<?>> keys, Set<String> ignored, Map<String, Schema> children) {

    /** The key that any element may have, whether its schema declares it or not. */
    public static final Key<String> VERBOSITY = Key.choice(
                    "verboseLevel",
                    List.of("silent", "essential", "warning", "info", "debug", "extreme", "0", "1", "2", "3", "4"),
                    "A run that is \"silent\" leaves out its notes.")
            .byDefault("essential");

    public static Schema of(String description, Key<?>... keys) {
        return new Schema(description, List.of(keys), Set.of(), Map.of());
    }

    public Schema withKeys(List<Key<?>> more) {
        List<Key<?>> all = new ArrayList<>(keys);
        all.addAll(more);
        return new Schema(description, List.copyOf(all), ignored, children);
    }

    public Schema ignoring(String... names) {
        Set<String> all = new TreeSet<>(ignored);
        all.addAll(List.of(names));
        return new Schema(description, keys, Collections.unmodifiableSet(all), children);
    }

    public Schema withChild(String tag, Schema child) {
        Map<String, Schema> all = new LinkedHashMap<>(children);
        all.put(tag, child);
        return new Schema(description, keys, ignored, Collections.unmodifiableMap(all));
    }

    /** Checks an element and its plain children: refuses all bad values together, and warns of what nobody reads. */
    public Settings read(Element element, Job job) {
        return SchemaReader.read(this, element, job);
    }
}
