package org.detlab.config;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.config.Sections;
import org.detlab.api.config.Setting;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Turns sections into objects. */
@Component
public final class SectionService implements Sections {
    private final Rml rml;
    private final TypeCatalog types;
    private final SectionCache cache;

    @Activate
    public SectionService(@Reference Rml rml, @Reference SectionCache cache, BundleContext context) {
        this(rml, TypeCatalog.of(context), cache);
    }

    private SectionService(Rml rml, TypeCatalog types, SectionCache cache) {
        this.rml = rml;
        this.types = types;
        this.cache = cache;
    }

    /** Makes the service without a framework, from section types and stored section types that carry {@link TypeName}. */
    public static Sections of(Rml rml, Object... types) {
        return new SectionService(rml, TypeCatalog.of(List.of(types)), new SectionCache());
    }

    @Override
    public <T> T load(SectionAddress address, Class<T> kind, Job job) {
        try {
            boolean root = StoredObjects.isRootFile(address.file().toString());
            return kind.cast(root ? loadStored(address, kind, job) : loadWritten(address, kind, job));
        } catch (InputException refusal) {
            throw refusal.at(Location.of(address.file()));
        }
    }

    @Override
    public Scope scope(List<Element> sections, Job job) {
        return new SectionScope(new Workshop(sections, types, cache, job), null, null);
    }

    @Override
    public Optional<Settings> check(Element section, Job job) {
        return types.section(section.type())
                .filter(type -> !StoredObjects.isStored(section))
                .map(type -> type.schema().read(section, job));
    }

    /** One command may load several sections with the same overrides, of which each uses only some. */
    static void warnOfUnused(Collection<String> unused, SectionAddress address, Job job) {
        for (String name : address.overrides().keySet()) {
            String option = "--set " + name;
            if (unused.contains(name)) {
                job.doubt(option, option + " has no effect on what is read from " + address.file());
            } else {
                job.settle(option);
            }
        }
    }

    private Object loadStored(SectionAddress address, Class<?> kind, Job job) {
        var stored = new StoredObjects(types, cache, job);
        warnOfUnused(address.overrides().keySet(), address, job);
        return stored.read(stored.choose(address.file(), address.name(), kind)).value();
    }

    private Object loadWritten(SectionAddress address, Class<?> kind, Job job) {
        Rml.Document document = rml.read(address.file(), address.overrides(), job);
        var workshop = new Workshop(document.sections(), types, cache, job);
        Predicate<String> serves = type -> workshop.gives(type, kind);
        String name = address.name();
        if (name == null && document.sections().stream().map(Element::type).noneMatch(serves)) {
            Object added = new SectionScope(workshop, null, null).get(kind);
            warnOfUnused(document.unusedOverrides(), address, job);
            return added;
        }
        Element section = name == null ? document.chooseOnly(serves, Names.noun(kind)) : document.choose(name);
        Object value = workshop.build(section, kind).value();
        // The schema has warned of those that the section lists.
        List<String> listed = section.settings().stream().map(Setting::key).toList();
        warnOfUnused(
                document.unusedOverrides().stream()
                        .filter(key -> !listed.contains(key))
                        .toList(),
                address,
                job);
        return value;
    }
}
