package org.detlab.field;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.field.MagneticField;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Tables;
import org.detlab.api.table.TextFiles;
import org.detlab.field.map.MapReader;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Builds a field from its volumes. */
@Component
@TypeName("TRestAxionMagneticField")
public final class MagneticFieldType implements SectionType<MagneticField> {
    static final Key<Vec3> REMAP = Key.vector(
                    "reMap", Dimension.LENGTH, "Coarser steps for all maps: whole multiples of theirs.")
            .optional();
    private static final String VOLUME = "addMagneticVolume";

    private final VolumeReader reader;

    @Activate
    public MagneticFieldType(@Reference TextFiles texts, @Reference Tables tables) {
        reader = new VolumeReader(new MapReader(texts, tables), new GasReader(texts));
    }

    @Override
    public Class<MagneticField> kind() {
        return MagneticField.class;
    }

    @Override
    public Schema schema() {
        return Schema.of("A magnetic field: volumes that hold maps or constant fields.", REMAP)
                .withChild(VOLUME, VolumeReader.SCHEMA);
    }

    @Override
    public MagneticField create(Settings settings, Scope scope) {
        List<Volume> volumes = new ArrayList<>();
        var overlaps = new Faults();
        Limit.of("field.volumes", 1_000, "volumes in a field")
                .check(settings.children(VOLUME).size(), settings.element().location());
        for (Settings child : settings.children(VOLUME)) {
            Volume volume = reader.read(volumes.size(), child, scope.job());
            volumes.stream()
                    .flatMap(earlier -> Overlap.complaint(earlier.description(), volume.description()).stream())
                    .findFirst()
                    .ifPresent(text -> overlaps.add(child.element().location(), text));
            volumes.add(volume);
        }
        overlaps.throwIfAny();
        if (volumes.isEmpty()) {
            throw new InputException(settings.element().location(), "the field has no volume; add <" + VOLUME + " …/>");
        }
        MagneticField field = new VolumeField(volumes);
        try {
            return settings.find(REMAP).map(field::remapped).orElse(field);
        } catch (InputException refusal) {
            throw refusal.at(settings.location(REMAP));
        }
    }
}
