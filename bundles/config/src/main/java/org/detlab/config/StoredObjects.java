package org.detlab.config;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.detlab.api.FileStamp;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;
import org.detlab.api.config.StoredSectionType;
import org.jspecify.annotations.Nullable;

/** Finds and reads the objects that ROOT files hold in place of sections. */
final class StoredObjects {
    static final String TAG = "addMetadata";

    /** An object in a file. */
    record Stored(StoredSectionType<?> type, String typeName, Path file, String name) {}

    private final TypeCatalog types;
    private final SectionCache cache;
    private final Job job;

    StoredObjects(TypeCatalog types, SectionCache cache, Job job) {
        this.types = types;
        this.cache = cache;
        this.job = job;
    }

    static boolean isRootFile(String name) {
        return name.endsWith(".root");
    }

    /** Tells whether an element stands for a stored object. */
    static boolean isStored(Element element) {
        return element.tag().equals(TAG) || isRootFile(own(element, "file"));
    }

    /** Tells whether objects of a kind can be read from ROOT files at all. */
    boolean canRead(Class<?> kind) {
        return !typeNames(kind).isEmpty();
    }

    /** Returns the object of a file that a user names by name or class, or else its only one. */
    Stored choose(Path file, @Nullable String name, Class<?> kind) {
        if (!canRead(kind)) {
            throw new InputException(
                    Location.of(file),
                    "no running bundle reads " + Workshop.withArticle(kind) + " from a ROOT file; give an RML file");
        }
        List<Stored> all = in(file, kind);
        if (name == null && all.size() > 1) {
            throw new InputException(
                    Location.of(file),
                    "holds more than one " + Names.noun(kind) + "; choose by name among " + names(all));
        }
        return all.stream()
                .filter(stored -> name == null || stored.name().equals(name))
                .findFirst()
                .or(() -> all.stream()
                        .filter(stored -> isOfType(stored, requireNonNull(name)))
                        .findFirst())
                .orElseThrow(() -> new InputException(lacks(file, name == null ? "" : name, kind)));
    }

    /** Returns the object of this kind that an element names, if its file has one. */
    Optional<Stored> find(Element element, Class<?> kind) {
        String type = element.tag().equals(TAG) ? own(element, "type") : element.type();
        String name = own(element, "name");
        boolean otherKind = name.isEmpty()
                && !type.isEmpty()
                && types.stored(type)
                        .filter(known -> kind.isAssignableFrom(known.kind()))
                        .isEmpty();
        if (otherKind || !canRead(kind)) {
            return Optional.empty();
        }
        if (name.isEmpty() && type.isEmpty()) {
            throw new InputException(
                    element.location(), "<" + TAG + "> needs the \"name\" or the \"type\" of the stored object");
        }
        return in(fileOf(element), kind).stream()
                .filter(stored ->
                        name.isEmpty() ? isOfType(stored, type) : stored.name().equals(name))
                .findFirst();
    }

    /** Says why {@link #find} found nothing. */
    String whyNot(Element element, Class<?> kind) {
        return canRead(kind)
                ? lacks(fileOf(element), own(element, "name"), kind)
                : "no running bundle reads " + Workshop.withArticle(kind) + " from a ROOT file";
    }

    Built read(Stored stored) {
        Class<?> maker = stored.type().getClass();
        Object recipe = List.of(FileStamp.of(stored.file()), stored.name());
        SectionCache.Entry entry = cache.find(maker, recipe).orElseGet(() -> {
            int earlier = job.warnings().size();
            var built = new Built(stored.type().read(stored.file(), stored.name(), job), Set.of(maker));
            return new SectionCache.Entry(maker, recipe, List.of(), Workshop.warningsAfter(earlier, job), built);
        });
        cache.keep(entry);
        entry.warnings().forEach(job::warn);
        return entry.built();
    }

    private String lacks(Path file, String name, Class<?> kind) {
        List<Stored> all = in(file, kind);
        return file + " holds no " + Names.noun(kind) + (name.isEmpty() ? "" : " named \"" + name + "\"")
                + (all.isEmpty() ? "" : "; it has " + names(all));
    }

    private List<Stored> in(Path file, Class<?> kind) {
        List<Stored> all = new ArrayList<>();
        for (String typeName : typeNames(kind)) {
            types.stored(typeName)
                    .ifPresent(type ->
                            type.namesIn(file, job).forEach(name -> all.add(new Stored(type, typeName, file, name))));
        }
        return all;
    }

    private List<String> typeNames(Class<?> kind) {
        return types.names(StoredSectionType.class).keySet().stream()
                .filter(name -> types.stored(name)
                        .filter(type -> kind.isAssignableFrom(type.kind()))
                        .isPresent())
                .toList();
    }

    private boolean isOfType(Stored stored, String type) {
        return stored.typeName().equals(type)
                || types.names(StoredSectionType.class)
                        .getOrDefault(stored.typeName(), List.of())
                        .contains(type);
    }

    private static Path fileOf(Element element) {
        if (own(element, "file").isBlank()) {
            throw new InputException(
                    element.location(), "<" + TAG + "> needs \"file\", the ROOT file that holds the object");
        }
        return element.file(own(element, "file"));
    }

    private static String own(Element element, String key) {
        for (Setting setting : element.settings()) {
            if (setting.key().equals(key)) {
                return setting.text();
            }
        }
        return "";
    }

    private static String names(List<Stored> all) {
        return all.stream().map(Stored::name).collect(Collectors.joining(", "));
    }
}
