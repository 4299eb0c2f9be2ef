package org.detlab.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.StoredSectionType;
import org.jspecify.annotations.Nullable;

/** Builds the objects of one scope's sections, or takes them from the cache. Its callers hold its lock. */
final class Workshop {
    private static final Schema STORED = Schema.of("A stored object.").ignoring("type");

    final Job job;
    final StoredObjects stored;
    private final List<Element> members;
    private final TypeCatalog types;
    private final SectionCache cache;
    private final IdentityHashMap<Element, Built> done = new IdentityHashMap<>();
    private final Set<Element> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());

    Workshop(List<Element> members, TypeCatalog types, SectionCache cache, Job job) {
        this.members = List.copyOf(members);
        this.types = types;
        this.cache = cache;
        this.job = job;
        this.stored = new StoredObjects(types, cache, job);
    }

    static String withArticle(Class<?> kind) {
        String noun = Names.noun(kind);
        return ("aeiou".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
    }

    static List<String> warningsAfter(int earlier, Job job) {
        List<String> all = job.warnings();
        return List.copyOf(all.subList(earlier, all.size()));
    }

    /** Tells whether sections of a type give objects of a kind. */
    boolean gives(String type, Class<?> kind) {
        SectionType<?> written = types.section(type).orElse(null);
        if (written != null) {
            return kind.isAssignableFrom(written.kind());
        }
        StoredSectionType<?> kept = types.stored(type).orElse(null);
        return kept != null && kind.isAssignableFrom(kept.kind());
    }

    /** Returns the object of the only member of a kind, other than the section that asks, or none. */
    List<Built> only(Class<?> kind, @Nullable Element asker) {
        List<Element> found = new ArrayList<>();
        for (Element member : members) {
            if (!isSame(member, asker) && is(member, kind)) {
                found.add(member);
            }
        }
        if (found.size() > 1) {
            throw new InputException(
                    found.get(1).location(),
                    "one " + Names.noun(kind) + " is needed, but there are " + found.size() + ": "
                            + found.stream().map(RmlDocument::label).collect(Collectors.joining(", ")) + "; keep one");
        }
        return found.isEmpty() ? List.of() : List.of(build(found.get(0), kind));
    }

    Built named(String name, Class<?> kind) {
        List<Element> named = Stream.concat(
                        members.stream().filter(member -> member.name().equals(name)),
                        members.stream().filter(member -> member.type().equals(name)))
                .toList();
        if (named.isEmpty()) {
            throw new InputException("there is no " + Names.noun(kind) + " named \"" + name + "\""
                    + Names.hint(
                            name,
                            members.stream()
                                    .filter(member -> gives(member.type(), kind)
                                            || member.tag().equals(StoredObjects.TAG))
                                    .map(RmlDocument::label)
                                    .toList()));
        }
        return build(
                named.stream().filter(member -> is(member, kind)).findFirst().orElse(named.get(0)), kind);
    }

    List<Built> nested(Element parent, Class<?> kind) {
        List<Built> built = new ArrayList<>();
        for (Element child : parent.children()) {
            if (isUnknown(child)) {
                job.warn(child.location(), unknown(child));
            } else if (is(child, kind)) {
                built.add(build(child, kind));
            }
        }
        return built;
    }

    /** Refuses a scope without a section of a kind, with all that may explain it. */
    InputException missing(Class<?> kind) {
        List<String> tags = types.names(SectionType.class).keySet().stream()
                .filter(tag -> gives(tag, kind))
                .toList();
        var faults = new ArrayList<InputException.Fault>();
        faults.add(new InputException.Fault(
                null,
                withArticle(kind) + " is needed, but there is none"
                        + (tags.isEmpty() ? "" : "; add a section <" + String.join("> or <", tags) + ">")));
        for (String tag : tags) {
            if (!Element.isSection(tag)) {
                faults.add(new InputException.Fault(
                        null, "<" + tag + "> cannot be a section: its type needs a name that starts with TRest"));
            }
        }
        for (Element member : members) {
            if (member.tag().equals(StoredObjects.TAG) && stored.canRead(kind)) {
                faults.add(new InputException.Fault(member.location(), stored.whyNot(member, kind)));
            } else if (isUnknown(member)
                    && (Names.nearest(member.type(), tags).isPresent()
                            || types.advice(member.type()).isPresent())) {
                faults.add(new InputException.Fault(member.location(), unknown(member)));
            }
        }
        return new InputException(faults);
    }

    Built build(Element section, Class<?> kind) {
        if (isUnknown(section)) {
            throw new InputException(section.location(), unknown(section));
        }
        if (!section.tag().equals(StoredObjects.TAG) && !gives(section.type(), kind)) {
            throw new InputException(
                    section.location(),
                    "\"" + RmlDocument.label(section) + "\" is a " + section.type() + ", but " + withArticle(kind)
                            + " is needed");
        }
        if (StoredObjects.isStored(section)) {
            STORED.read(section, job);
            return stored.read(stored.find(section, kind)
                    .orElseThrow(() -> new InputException(section.location(), stored.whyNot(section, kind))));
        }
        SectionType<?> type = types.section(section.type())
                .orElseThrow(() -> new InputException(section.location(), unknown(section)));
        Built built = done.get(section);
        if (built == null || !built.makers().contains(type.getClass()) || !built.makersAreRunning()) {
            built = buildOnce(section, type);
            done.put(section, built);
        }
        return built;
    }

    private Built buildOnce(Element section, SectionType<?> type) {
        if (!inProgress.add(section)) {
            throw new InputException(
                    section.location(),
                    "the section \"" + RmlDocument.label(section) + "\" needs itself, directly or through others");
        }
        try {
            var inputs = new Inputs(type.getClass());
            Settings settings = type.schema().read(new WatchedElement(section, UnaryOperator.identity(), inputs), job);
            String recipe = section.toRml();
            SectionCache.Entry entry = cache.find(type.getClass(), recipe)
                    .filter(known -> known.inputs().stream().allMatch(input -> input.holds(section, this)))
                    .orElseGet(() -> create(type, settings, recipe, new SectionScope(this, section, inputs), inputs));
            cache.keep(entry);
            entry.warnings().forEach(job::warn);
            return entry.built();
        } catch (InputException refusal) {
            throw refusal.at(section.location());
        } finally {
            inProgress.remove(section);
        }
    }

    private SectionCache.Entry create(
            SectionType<?> type, Settings settings, String recipe, Scope scope, Inputs inputs) {
        int earlier = job.warnings().size();
        Object value = type.create(settings, scope);
        List<String> warnings = warningsAfter(earlier, job);
        if (!warnings.isEmpty()) {
            // Warnings name a file and a line, so they only serve a section that stands at the same place.
            Location place = settings.element().location();
            inputs.add((section, workshop) -> section.location().equals(place));
        }
        return new SectionCache.Entry(
                type.getClass(), recipe, inputs.checks(), warnings, new Built(value, inputs.makers()));
    }

    private boolean is(Element element, Class<?> kind) {
        return element.tag().equals(StoredObjects.TAG)
                ? stored.find(element, kind).isPresent()
                : gives(element.type(), kind);
    }

    // A chosen section is another object than its twin among the sections of the file.
    private static boolean isSame(Element member, @Nullable Element other) {
        return other != null
                && member.location().equals(other.location())
                && member.tag().equals(other.tag())
                && member.name().equals(other.name());
    }

    private boolean isUnknown(Element element) {
        return element.tag().startsWith("TRest") && !gives(element.type(), Object.class);
    }

    private String unknown(Element section) {
        return "unknown section type \"" + section.type() + "\"" + types.hint(section.type(), SectionType.class);
    }
}
