package org.detlab.api.config;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.jspecify.annotations.Nullable;

/**
 * Checks the elements of one schema within one section. The turns of a loop make elements with the same keys in the same
 * order, and mostly the same values, so it remembers what it found at each position of the element before.
 */
final class SchemaReader {
    private static final Set<String> COMMON = Set.of("name", "title", "store", "verboseLevel", "units", "file");
    private static final int REMEMBERED = 16;
    /** A slip in a loop is made in each turn. */
    private static final int MOST_FAULTS = 50;

    private static final int IGNORED = -1;
    private static final int UNKNOWN = -2;
    private static final int VERBOSITY = -3;

    private final Schema schema;
    private final Key<?>[] keys;
    private final Job job;
    private final Set<InputException.Fault> faults;
    private final Map<String, SchemaReader> childReaders = new HashMap<>();
    private final Found[] before = new Found[REMEMBERED];
    private final boolean onePass;
    /** The places of the keys that the element is asked for, if the pass over its settings gives them no value. */
    private final int[] lookedUp;

    /** The setting at one position, the place of its key in the schema, and its value. */
    private static final class Found {
        final String name;
        final int place;

        @Nullable
        Setting setting;

        @Nullable
        Object value;

        Found(String name, int place) {
            this.name = name;
            this.place = place;
        }

        @SuppressWarnings("ReferenceEquality") // Only a shortcut: an equal setting is converted again.
        boolean serves(Setting next) {
            return next == setting || (place == IGNORED && next.key() == name);
        }
    }

    /** Only a {@code plain} element has no settings beyond those that it lists. */
    private SchemaReader(Schema schema, boolean plain, Job job, Set<InputException.Fault> faults) {
        this.schema = schema;
        this.keys = schema.keys().toArray(new Key<?>[0]);
        this.job = job;
        this.faults = faults;
        Set<String> names = new HashSet<>();
        boolean oneNameEach = true;
        for (Key<?> key : keys) {
            oneNameEach &= key.names().size() == 1 && names.add(key.name());
        }
        this.onePass = plain && oneNameEach;
        int[] places = new int[keys.length];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (!onePass || keys[i].isRequired()) {
                places[count++] = i;
            }
        }
        this.lookedUp = Arrays.copyOf(places, count);
    }

    static Settings read(Schema schema, Element element, Job job) {
        var reader = new SchemaReader(schema, false, job, new LinkedHashSet<>());
        var checked = new CheckedElements(schema, reader.keys, 1);
        reader.read(element, checked);
        if (!reader.faults.isEmpty()) {
            throw new InputException(List.copyOf(reader.faults));
        }
        return checked.get(0);
    }

    private void read(Element element, CheckedElements checked) {
        @Nullable Object[] values = checked.values;
        int start = checked.append(element);
        List<Setting> listed = element.settings();
        for (int i = 0, size = listed.size(); i < size; i++) {
            Setting setting = listed.get(i);
            Found found = before[i & (REMEMBERED - 1)];
            if (found == null || !found.serves(setting)) {
                found = find(setting, i & (REMEMBERED - 1), element);
            }
            if (found.place >= 0) {
                values[start + found.place] = found.value;
            }
        }
        for (int place : lookedUp) {
            if (values[start + place] == null) {
                values[start + place] = lookUp(keys[place], element);
            }
        }
        List<Element> children = element.children();
        if (!children.isEmpty()) {
            checked.setChildrenOfLast(readChildren(children, element));
        }
    }

    private Found find(Setting setting, int position, Element element) {
        Found found = before[position];

        if (found == null || !found.name.equals(setting.key())) {
            found = new Found(setting.key(), placeOf(setting.key()));
            before[position] = found;
        }
        if (found.place >= 0) {
            found.value = setting.isEmpty() ? null : convert(keys[found.place], setting);
        } else if (found.place == VERBOSITY && !setting.isEmpty()) {
            convert(Schema.VERBOSITY, setting);
        } else if (found.place == UNKNOWN
                && (found.setting == null || !found.setting.location().equals(setting.location()))) {
            warnOfUnknown(setting, element);
        }
        found.setting = setting;
        return found;
    }

    private int placeOf(String name) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].names().contains(name)) {
                return onePass ? i : IGNORED;
            }
        }
        if (name.equals(Schema.VERBOSITY.name())) {
            return VERBOSITY;
        }
        return COMMON.contains(name) || schema.ignored().contains(name) ? IGNORED : UNKNOWN;
    }

    private @Nullable Object lookUp(Key<?> key, Element element) {
        Setting setting = Settings.settingOf(key, element);
        if (setting == null && key.isRequired()) {
            note(Settings.missing(key, element));
        }
        return setting == null ? null : convert(key, setting);
    }

    private @Nullable Object convert(Key<?> key, Setting setting) {
        try {
            return key.read(setting);
        } catch (InputException refusal) {
            note(refusal);
            return null;
        }
    }

    private void note(InputException refusal) {
        faults.addAll(refusal.faults());
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException(List.copyOf(faults));
        }
    }

    private Map<String, CheckedElements> readChildren(List<Element> children, Element parent) {
        Map<String, CheckedElements> byTag = new HashMap<>();
        int size = children.size();
        int at = 0;
        while (at < size) {
            String tag = children.get(at).tag();
            SchemaReader reader = readerOf(tag);
            if (reader == null) {
                warnOfUnknown(children.get(at++), parent);
                continue;
            }
            CheckedElements read = byTag.get(tag);
            if (read == null) {
                read = new CheckedElements(reader.schema, reader.keys, size - at);
                byTag.put(tag, read);
            }
            at = reader.readWhile(tag, children, at, read);
        }
        return byTag;
    }

    /** Reads the elements from a place on as long as they have this tag, and returns where it stopped. */
    private int readWhile(String tag, List<Element> elements, int from, CheckedElements checked) {
        int size = elements.size();
        for (int at = from; at < size; at++) {
            Element element = elements.get(at);
            if (!element.tag().equals(tag)) {
                return at;
            }
            read(element, checked);
        }
        return size;
    }

    private @Nullable SchemaReader readerOf(String tag) {
        SchemaReader reader = childReaders.get(tag);
        Schema child = reader == null ? schema.children().get(tag) : null;
        if (child != null) {
            reader = new SchemaReader(child, !Element.isSection(tag), job, faults);
            childReaders.put(tag, reader);
        }
        return reader;
    }

    private void warnOfUnknown(Element child, Element parent) {
        if (!child.tag().startsWith("TRest") && !schema.ignored().contains(child.tag())) {
            job.warn(
                    child.location(),
                    "unknown element <" + child.tag() + "> in " + parent.type()
                            + Names.hint(child.tag(), schema.children().keySet()));
        }
    }

    private void warnOfUnknown(Setting setting, Element element) {
        String name = setting.key();
        List<String> own = schema.keys().stream().map(Key::name).toList();
        List<String> all = Stream.of(own, schema.ignored(), COMMON)
                .flatMap(Collection::stream)
                .toList();
        job.warn(
                setting.location(),
                "unknown parameter \"" + name + "\" of " + element.type()
                        + Names.hint(name, Names.nearest(name, all).isPresent() ? all : own));
    }
}
