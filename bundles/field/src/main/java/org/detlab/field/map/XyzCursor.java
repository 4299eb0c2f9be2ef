package org.detlab.field.map;

import static org.detlab.field.map.CellEdges.mix;

import org.detlab.api.field.Cubics;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.Region;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;

/**
 * Interpolates an xyz map trilinearly. While points follow a path it keeps their cell; scattered ones are taken
 * straight from the map. Both ways do the same arithmetic, so they agree to the last bit.
 */
final class XyzCursor extends VolumeCursor {
    private static final int NEXT_Z = 3;

    private final FieldMap map;
    private final float[] values;
    private final CellAxis xs;
    private final CellAxis ys;
    private final CellAxis zs;
    private final int nextX;
    private final int nextY;
    private final boolean mirrored;
    private final boolean round;
    private final double axisX;
    private final double axisY;
    private final double reachSquared;

    private final CellEdges edgesX = new CellEdges();
    private final CellEdges edgesY = new CellEdges();
    private final CellEdges edgesZ = new CellEdges();
    private double keptX = Double.NaN;
    private double keptY = Double.NaN;
    private double keptZ = Double.NaN;
    private boolean keptWasUsed;
    private int lastCorner = -1;

    XyzCursor(FieldVolume volume, FieldMap map, CellAxis xs, CellAxis ys, CellAxis zs) {
        super(volume);
        this.map = map;
        this.xs = xs;
        this.ys = ys;
        this.zs = zs;
        values = map.values();
        nextY = NEXT_Z * map.stored(2).count();
        nextX = nextY * map.stored(1).count();
        mirrored = map.isMirrored(0);
        round = region.shape() == Region.Shape.CYLINDER;
        axisX = region.center().x();
        axisY = region.center().y();
        double reach = region.half().x() + Region.MARGIN;
        reachSquared = reach * reach;
    }

    @Override
    public int moveTo(double x, double y, double z) {
        if (round && (x - axisX) * (x - axisX) + (y - axisY) * (y - axisY) > reachSquared) {
            return outside();
        }
        double fx = xs.fraction(x - keptX);
        double fy = ys.fraction(y - keptY);
        double fz = zs.fraction(z - keptZ);
        if (CellAxis.isWithin(fz) && CellAxis.isWithin(fx) && CellAxis.isWithin(fy)) {
            keptWasUsed = true;
            return inKept(fx, fy, fz);
        }
        return inAnotherCell(x, y, z);
    }

    private int inAnotherCell(double x, double y, double z) {
        long i = xs.cell(x);
        long j = ys.cell(y);
        long k = zs.cell(z);
        if (!(xs.has(i) && ys.has(j) && zs.has(k))) {
            return region.contains(x, y, z) ? onSurface(x, y, z) : outside();
        }
        double fx = xs.fraction(x - xs.start((int) i));
        double fy = ys.fraction(y - ys.start((int) j));
        double fz = zs.fraction(z - zs.start((int) k));
        int corner = corner((int) i, (int) j, (int) k);
        if (keptWasUsed || corner == lastCorner || mirrored) {
            keep((int) i, (int) j, (int) k);
            return inKept(fx, fy, fz);
        }
        lastCorner = corner;
        return inside(fromMap(corner, fx, fy, fz), fromMap(corner + 1, fx, fy, fz), fromMap(corner + 2, fx, fy, fz));
    }

    private int onSurface(double x, double y, double z) {
        keep(xs.nearestCell(x), ys.nearestCell(y), zs.nearestCell(z));
        return inKept(
                xs.fractionOnSurface(x - keptX), ys.fractionOnSurface(y - keptY), zs.fractionOnSurface(z - keptZ));
    }

    private int inKept(double fx, double fy, double fz) {
        return inside(edgesX.at(fx, fy, fz), edgesY.at(fx, fy, fz), edgesZ.at(fx, fy, fz));
    }

    private double fromMap(int corner, double fx, double fy, double fz) {
        double near = mix(alongZ(corner, fz), alongZ(corner + nextY, fz), fy);
        double far = mix(alongZ(corner + nextX, fz), alongZ(corner + nextX + nextY, fz), fy);
        return mix(near, far, fx);
    }

    private double alongZ(int at, double fz) {
        return mix(values[at], values[at + NEXT_Z], fz);
    }

    @Override
    public void fit(Line line, double from, double to, Cubics into) {
        Vec3 p = line.origin();
        Vec3 u = line.direction();
        double middle = (from + to) / 2;
        keep(
                xs.nearestCell(p.x() + middle * u.x()),
                ys.nearestCell(p.y() + middle * u.y()),
                zs.nearestCell(p.z() + middle * u.z()));
        double fx = xs.fraction(p.x() + from * u.x() - keptX);
        double fy = ys.fraction(p.y() + from * u.y() - keptY);
        double fz = zs.fraction(p.z() + from * u.z() - keptZ);
        double dx = xs.fraction((to - from) * u.x());
        double dy = ys.fraction((to - from) * u.y());
        double dz = zs.fraction((to - from) * u.z());
        edgesX.along(fx, fy, fz, dx, dy, dz, offsetX, 0, into);
        edgesY.along(fx, fy, fz, dx, dy, dz, offsetY, 1, into);
        edgesZ.along(fx, fy, fz, dx, dy, dz, offsetZ, 2, into);
    }

    private int corner(int i, int j, int k) {
        return i * nextX + j * nextY + k * NEXT_Z;
    }

    private void keep(int i, int j, int k) {
        if (mirrored) {
            loadMirrored(i - map.mirrorImages(0), j - map.mirrorImages(1), k - map.mirrorImages(2));
        } else {
            load(corner(i, j, k), nextX, nextY, NEXT_Z);
        }
        keptX = xs.start(i);
        keptY = ys.start(j);
        keptZ = zs.start(k);
        keptWasUsed = false;
    }

    /** Takes a cell as counted from the mirror planes. On the negative side of one, the stored nodes run backwards. */
    private void loadMirrored(int i, int j, int k) {
        load(
                corner(Math.abs(i), Math.abs(j), Math.abs(k)),
                i < 0 ? -nextX : nextX,
                j < 0 ? -nextY : nextY,
                k < 0 ? -NEXT_Z : NEXT_Z);
        Vec3 signs = map.signs(i < 0, j < 0, k < 0);
        edgesX.scale(signs.x());
        edgesY.scale(signs.y());
        edgesZ.scale(signs.z());
    }

    private void load(int corner, int stepX, int stepY, int stepZ) {
        edgesX.load(values, corner, stepX, stepY, stepZ);
        edgesY.load(values, corner + 1, stepX, stepY, stepZ);
        edgesZ.load(values, corner + 2, stepX, stepY, stepZ);
    }
}
