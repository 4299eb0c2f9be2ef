package org.detlab.field.map;

import org.detlab.api.field.FieldVolume;
import org.detlab.api.space.Vec3;

/** Interpolates an rz map bilinearly, keeping the last cell. */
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

    // Br and Bz at the start of the kept cell's inner and outer edge, and their rise along z. Plain fields, unlike an
    // object for each component, can stay in registers when a cell is used at once.
    private double innerBr;
    private double outerBr;
    private double innerBz;
    private double outerBz;
    private double innerBrRise;
    private double outerBrRise;
    private double innerBzRise;
    private double outerBzRise;
    private double keptR = Double.NaN;
    private double keptZ = Double.NaN;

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
        double fr = radii.fraction(r - keptR);
        double fz = zs.fraction(storedZ - keptZ);
        if (!(CellAxis.isWithin(fz) && CellAxis.isWithin(fr))) {
            long i = radii.cell(r);
            long k = zs.cell(storedZ);
            if (radii.has(i) && zs.has(k)) {
                keep((int) i, (int) k);
                fr = radii.fraction(r - keptR);
                fz = zs.fraction(storedZ - keptZ);
            } else if (region.contains(x, y, z)) {
                keep(radii.nearestCell(r), zs.nearestCell(storedZ));
                fr = radii.fractionOnSurface(r - keptR);
                fz = zs.fractionOnSurface(storedZ - keptZ);
            } else {
                return outside();
            }
        }
        return turned(brInKept(fr, fz), bzInKept(fr, fz), dx, dy, r, mirrored && dz < 0);
    }

    private double brInKept(double fr, double fz) {
        return CellEdges.mix(innerBr + fz * innerBrRise, outerBr + fz * outerBrRise, fr);
    }

    private double bzInKept(double fr, double fz) {
        return CellEdges.mix(innerBz + fz * innerBzRise, outerBz + fz * outerBzRise, fr);
    }

    private void keep(int i, int k) {
        int inner = i * nextR + k * NEXT_Z;
        int outer = inner + nextR;
        innerBr = values[inner];
        outerBr = values[outer];
        innerBz = values[inner + 1];
        outerBz = values[outer + 1];
        innerBrRise = values[inner + NEXT_Z] - innerBr;
        outerBrRise = values[outer + NEXT_Z] - outerBr;
        innerBzRise = values[inner + NEXT_Z + 1] - innerBz;
        outerBzRise = values[outer + NEXT_Z + 1] - outerBz;
        keptR = radii.start(i);
        keptZ = zs.start(k);
    }

    private int turned(double storedBr, double storedBz, double dx, double dy, double r, boolean below) {
        double br = below ? storedBr * signsBelow.x() : storedBr;
        double bz = below ? storedBz * signsBelow.z() : storedBz;
        double perRadius = br / r;
        return r > 0 ? inside(perRadius * dx, perRadius * dy, bz) : inside(br, 0, bz);
    }
}
