package org.detlab.api.field;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;

/** One family of the faces between a volume's cells, in the order in which a line meets them. */
abstract class CellFaces {
    private double number;
    private double distance = Double.NEGATIVE_INFINITY;

    /** Takes the number of a face that the line meets no later than any that will be asked for. */
    private CellFaces(double first) {
        number = first - 1;
    }

    /** Returns the families that a line crosses, from a distance on. */
    static CellFaces[] of(FieldVolume volume, Line line, double from) {
        Vec3 u = line.direction();
        List<CellFaces> families = new ArrayList<>(3);
        for (int axis = 0; axis < 3; axis++) {
            boolean flat =
                    volume.cells() == FieldVolume.Cells.XYZ || (volume.cells() == FieldVolume.Cells.RZ && axis == 2);
            if (flat && u.get(axis) != 0) {
                families.add(planes(volume, axis, line, from));
            }
        }
        if (volume.cells() == FieldVolume.Cells.RZ && u.x() * u.x() + u.y() * u.y() > 0) {
            families.add(rings(volume, line, from));
        }
        return families.toArray(new CellFaces[0]);
    }

    /** Returns the distance of the first face beyond another. Those asked for must rise. */
    final double beyond(double passed) {
        while (distance <= passed) {
            distance = distanceOf(++number);
        }
        return distance;
    }

    /** Rises with the number, which is whole. */
    abstract double distanceOf(double face);

    private static CellFaces planes(FieldVolume volume, int axis, Line line, double from) {
        double slope = line.direction().get(axis);
        double step = Math.copySign(volume.step().get(axis), slope);
        double lowest = volume.region().low().get(axis) - line.origin().get(axis);
        return new CellFaces(Math.floor((from * slope - lowest) / step)) {
            @Override
            double distanceOf(double face) {
                return (lowest + face * step) / slope;
            }
        };
    }

    /** Face 0 is the closest approach to the axis, where the radius bends. Faces −n and n are the n-th ring beyond it. */
    private static CellFaces rings(FieldVolume volume, Line line, double from) {
        Region region = volume.region();
        Vec3 p = line.origin().minus(region.center());
        Vec3 u = line.direction();
        double speed2 = u.x() * u.x() + u.y() * u.y();
        double closest = -(p.x() * u.x() + p.y() * u.y()) / speed2;
        double miss = radius(p, u, closest);
        double step = volume.step().x();
        double lastMissed = Math.floor((miss - region.bore()) / step);
        double ringsInside = Math.floor((radius(p, u, from) - region.bore()) / step) - lastMissed;
        return new CellFaces((from < closest ? -ringsInside : ringsInside) - 1) {
            @Override
            double distanceOf(double face) {
                double ring = region.bore() + (lastMissed + Math.abs(face)) * step;
                return closest + Math.signum(face) * Math.sqrt(Math.abs(ring - miss) * Math.abs(ring + miss) / speed2);
            }
        };
    }

    private static double radius(Vec3 p, Vec3 u, double distance) {
        double x = p.x() + distance * u.x();
        double y = p.y() + distance * u.y();
        return Math.sqrt(x * x + y * y);
    }
}
