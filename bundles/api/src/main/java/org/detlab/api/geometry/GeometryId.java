package org.detlab.api.geometry;

import org.detlab.api.InputException;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;

/**
 * The ids of a surface. They are ordered by volume, layer, module and face.
 *
 * @param face the number of a layer's approach surface, else 0
 * @param module above 0 for a module. With face and module 0, the id is that of a layer and its representing surface
 * @param bits ACTS's unsigned {@code geometry_id}, with all its {@link Field}s
 */
public record GeometryId(int volume, int layer, int face, int module, long bits) implements Comparable<GeometryId> {
    /** The column that holds the {@link #bits} in tables. */
    public static final Heading COLUMN = Heading.of("geometry_id", Scalar.UINT64);

    /** A run of the bits, under ACTS's name. */
    public enum Field {
        VOLUME(56, 8),
        BOUNDARY(48, 8),
        LAYER(36, 12),
        APPROACH(28, 8),
        SENSITIVE(8, 20),
        EXTRA(0, 8);

        private final int shift;
        private final int largest;

        Field(int shift, int width) {
            this.shift = shift;
            this.largest = (1 << width) - 1;
        }

        public int of(long bits) {
            return (int) (bits >>> shift) & largest;
        }

        /** Returns the id that has this field alone. A value that does not fit is refused under its name in the user's file. */
        public long bits(long value, String name) {
            if (value < 0 || value > largest) {
                throw new InputException(name + " is " + value + ", but must be from 0 to " + largest);
            }
            return value << shift;
        }
    }

    /** Returns the id of a module, or for module 0 of a layer. A number that does not fit its bits is refused. */
    public static GeometryId of(long volume, long layer, long module) {
        return decode(Field.VOLUME.bits(volume, "volume_id")
                | Field.LAYER.bits(layer, "layer_id")
                | Field.SENSITIVE.bits(module, "module_id"));
    }

    public static GeometryId decode(long bits) {
        return new GeometryId(
                Field.VOLUME.of(bits), Field.LAYER.of(bits), Field.APPROACH.of(bits), Field.SENSITIVE.of(bits), bits);
    }

    /** Returns the same ids under another {@code geometry_id}, as a table may give one. */
    public GeometryId withBits(long other) {
        return new GeometryId(volume, layer, face, module, other);
    }

    public GeometryId ofLayer() {
        return of(volume, layer, 0);
    }

    /** Returns the id of a face of this layer, counted from 1. */
    public GeometryId ofFace(int number) {
        return decode(ofLayer().bits | Field.APPROACH.bits(number, "the face"));
    }

    public boolean isModule() {
        return module > 0;
    }

    @Override
    public int compareTo(GeometryId other) {
        int order =
                volume != other.volume ? Integer.compare(volume, other.volume) : Integer.compare(layer, other.layer);
        order = order != 0 ? order : Integer.compare(module, other.module);
        order = order != 0 ? order : Integer.compare(face, other.face);
        return order != 0 ? order : Long.compareUnsigned(bits, other.bits);
    }

    @Override
    public String toString() {
        return "volume " + volume + ", layer " + layer + (face > 0 ? ", face " + face : "")
                + (isModule() ? ", module " + module : "");
    }
}
