package org.detlab.field.map;

import static org.detlab.field.map.CellEdges.mix;

import org.detlab.api.field.FieldVolume;
import org.detlab.api.space.Vec3;

/** Interpolates an rz map bilinearly. That is so little work that keeping a cell would gain nothing. */
final class RzCursor extends VolumeCursor {
    private static final int NEXT_Z = 2;

    private final float[] values;
    private final double originX;
    private final double originY;
    private final double originZ;
    private final CellAxis radii;
    private final CellAxis zs;
    private final int nextR;
    private final boolean mirrored;
    private final Vec3 signsBelow;

    /** The axes are those of the stored nodes, in the map's own coordinates. */
    RzCursor(FieldVolume volume, FieldMap map, Vec3 position, CellAxis radii, CellAxis zs) {
        super(volume);
        this.radii = radii;
        this.zs = zs;
        values = map.values();
        originX = position.x();
        originY = position.y();
        originZ = position.z();
        nextR = NEXT_Z * map.stored(2).count();
        mirrored = map.isMirrored(2);
        signsBelow = map.signs(false, false, true);
    }

    @Override
    public int moveTo(double x, double y, double z) {
        double dx = x - originX;
        double dy = y - originY;
        double dz = z - originZ;
        double r = Math.sqrt(dx * dx + dy * dy);
        double storedZ = mirrored ? Math.abs(dz) : dz;
        long i = radii.cell(r);
        long k = zs.cell(storedZ);
        double fr;
        double fz;
        if (radii.has(i) && zs.has(k)) {
            fr = radii.fraction(r - radii.start((int) i));
            fz = zs.fraction(storedZ - zs.start((int) k));
        } else if (region.contains(x, y, z)) {
            i = radii.nearestCell(r);
            k = zs.nearestCell(storedZ);
            fr = radii.fractionOnSurface(r - radii.start((int) i));
            fz = zs.fractionOnSurface(storedZ - zs.start((int) k));
        } else {
            return outside();
        }
        int corner = (int) i * nextR + (int) k * NEXT_Z;
        return turned(fromMap(corner, fr, fz), fromMap(corner + 1, fr, fz), dx, dy, r, mirrored && dz < 0);
    }

    private double fromMap(int corner, double fr, double fz) {
        int outer = corner + nextR;
        return mix(
                mix(values[corner], values[corner + NEXT_Z], fz), mix(values[outer], values[outer + NEXT_Z], fz), fr);
    }

    private int turned(double storedBr, double storedBz, double dx, double dy, double r, boolean below) {
        double br = below ? storedBr * signsBelow.x() : storedBr;
        double bz = below ? storedBz * signsBelow.z() : storedBz;
        double perRadius = br / r;
        return r > 0 ? inside(perRadius * dx, perRadius * dy, bz) : inside(br, 0, bz);
    }
}
