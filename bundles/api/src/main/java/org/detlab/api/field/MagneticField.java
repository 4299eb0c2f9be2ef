package org.detlab.api.field;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A static field in T, which is zero outside its volumes. Immutable and safe to share. Clients call it; a bundle can
 * offer another kind through a section type, and needs only {@link #volumes} and {@link #cursor} for that.
 */
@ConsumerType
public interface MagneticField {
    /** Returns the volumes by rising number. They may touch, and a point on two belongs to the first. */
    List<FieldVolume> volumes();

    /** Returns a new cursor, for one thread. This is the fast way to look up many points. */
    FieldCursor cursor();

    default Vec3 at(Vec3 point) {
        FieldCursor cursor = cursor();
        cursor.moveTo(point.x(), point.y(), point.z());
        return cursor.field();
    }

    /** Returns the number of the volume that holds a point, or -1. */
    default int volumeAt(Vec3 point) {
        return cursor().moveTo(point.x(), point.y(), point.z());
    }

    /** Returns the volume with this number; one that does not exist is refused. */
    default FieldVolume volume(int number) {
        for (FieldVolume volume : volumes()) {
            if (volume.number() == number) {
                return volume;
            }
        }
        List<Integer> numbers = volumes().stream().map(FieldVolume::number).toList();
        throw new InputException("there is no volume " + number + "; the field has the volumes " + numbers);
    }

    /** Returns the gas of the volume at a point; vacuum outside. */
    default BufferGas gasAt(Vec3 point) {
        int number = volumeAt(point);
        return number < 0 ? BufferGas.VACUUM : volume(number).gas();
    }

    /** Returns the stretch of a track, from its origin on, between its first entry and last exit, gaps included. */
    default Span chord(Line track) {
        Span chord = Span.EMPTY;
        for (FieldVolume volume : volumes()) {
            for (Span span : volume.region().crossings(track)) {
                chord = new Span(Math.min(chord.from(), span.from()), Math.max(chord.to(), span.to()));
            }
        }
        return chord;
    }

    /** Cuts a track at each surface and cell face, from its origin up to a distance, which may be infinite. See also {@link CubicPieces}. */
    default Pieces pieces(Line track, double limit) {
        return new Pieces(volumes(), track, limit);
    }

    /** Returns a field in which one volume's map has these coarser steps. A constant volume is left alone. */
    default MagneticField remapped(int volume, Vec3 steps) {
        if (volume(volume).isConstant()) {
            return this;
        }
        throw new InputException("volume " + volume + " of this kind of field cannot be remapped");
    }

    /** Returns a field in which all maps have these coarser steps. Steps that do not fit a map are refused. */
    default MagneticField remapped(Vec3 steps) {
        MagneticField field = this;
        for (FieldVolume volume : volumes()) {
            field = field.remapped(volume.number(), steps);
        }
        return field;
    }
}
