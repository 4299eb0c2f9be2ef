package org.detlab.field.map;

import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.Region;

/** Looks up one volume. By itself it gives the offset; the cursors of maps add their part. */
public class VolumeCursor implements FieldCursor {
    final Region region;
    final double offsetX;
    final double offsetY;
    final double offsetZ;

    private final int number;

    private double bx;
    private double by;
    private double bz;

    public VolumeCursor(FieldVolume volume) {
        region = volume.region();
        number = volume.number();
        offsetX = volume.offset().x();
        offsetY = volume.offset().y();
        offsetZ = volume.offset().z();
    }

    @Override
    public int moveTo(double x, double y, double z) {
        return region.contains(x, y, z) ? inside(0, 0, 0) : outside();
    }

    /** Ends a look-up with the map's part of the field. */
    final int inside(double mapX, double mapY, double mapZ) {
        bx = mapX + offsetX;
        by = mapY + offsetY;
        bz = mapZ + offsetZ;
        return number;
    }

    final int outside() {
        bx = 0;
        by = 0;
        bz = 0;
        return -1;
    }

    @Override
    public final double bx() {
        return bx;
    }

    @Override
    public final double by() {
        return by;
    }

    @Override
    public final double bz() {
        return bz;
    }
}
