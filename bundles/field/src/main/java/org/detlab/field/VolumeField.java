package org.detlab.field;

import java.util.List;
import org.detlab.api.field.Cubics;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.MagneticField;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;

/** A field that is a list of volumes. */
final class VolumeField implements MagneticField {
    private final List<Volume> parts;
    private final List<FieldVolume> descriptions;

    VolumeField(List<Volume> parts) {
        this.parts = List.copyOf(parts);
        descriptions = parts.stream().map(Volume::description).toList();
    }

    @Override
    public List<FieldVolume> volumes() {
        return descriptions;
    }

    @Override
    public FieldCursor cursor() {
        return parts.size() == 1
                ? parts.get(0).cursor()
                : new FirstInside(parts.stream().map(Volume::cursor).toArray(FieldCursor[]::new));
    }

    @Override
    public VolumeField remapped(int number, Vec3 steps) {
        Volume coarse = part(number).remapped(steps);
        return new VolumeField(parts.stream()
                .map(part -> part.number() == number ? coarse : part)
                .toList());
    }

    @Override
    public VolumeField remapped(Vec3 steps) {
        return new VolumeField(parts.stream().map(part -> part.remapped(steps)).toList());
    }

    Volume part(int number) {
        return parts.get(descriptions.indexOf(volume(number)));
    }

    /** Asks the volumes in order. After a miss it shows the last one, whose field is then zero. */
    private static final class FirstInside implements FieldCursor {
        private final FieldCursor[] cursors;
        private FieldCursor current;

        FirstInside(FieldCursor[] cursors) {
            this.cursors = cursors;
            current = cursors[0];
        }

        @Override
        public int moveTo(double x, double y, double z) {
            for (FieldCursor cursor : cursors) {
                current = cursor;
                int number = cursor.moveTo(x, y, z);
                if (number >= 0) {
                    return number;
                }
            }
            return -1;
        }

        @Override
        public void fit(Line line, double from, double to, Cubics into) {
            if (moveTo(line, (from + to) / 2) >= 0) {
                current.fit(line, from, to, into);
            } else {
                FieldCursor.super.fit(line, from, to, into);
            }
        }

        @Override
        public double bx() {
            return current.bx();
        }

        @Override
        public double by() {
            return current.by();
        }

        @Override
        public double bz() {
            return current.bz();
        }
    }
}
