package org.detlab.geometry;

import java.util.Arrays;
import java.util.List;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.Sector;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;

/** Finds the ranges of x, y, z and r over whole surfaces, not just their corners. */
final class ExtentMeter {
    /** How far the facets of a curved outline may be from it, in mm. */
    private static final double DEVIATION = 1e-4;

    private final double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    private double leastR2 = Double.MAX_VALUE;
    private double greatestR2;

    private ExtentMeter() {}

    static Extent measure(List<Surface> surfaces) {
        if (surfaces.isEmpty()) {
            return Extent.FREE;
        }
        var meter = new ExtentMeter();
        Bounds bounds = null;
        double[][] outline = {};
        for (Surface surface : surfaces) {
            double half = surface.thickness() / 2;
            if (surface.bounds() instanceof Bounds.Curved curved) {
                meter.addCurved(surface.frame(), curved, -half);
                meter.addCurved(surface.frame(), curved, half);
            } else {
                // Most modules have the bounds of the one before.
                if (!surface.bounds().equals(bounds)) {
                    bounds = surface.bounds();
                    outline = bounds.outline(DEVIATION).stream()
                            .map(ExtentMeter::flattened)
                            .toArray(double[][]::new);
                }
                meter.addFlat(surface.frame(), outline, -half);
                meter.addFlat(surface.frame(), outline, half);
                meter.addAxis(surface, half);
            }
        }
        return Extent.FREE
                .with(Coordinate.X, meter.min[0], meter.max[0])
                .with(Coordinate.Y, meter.min[1], meter.max[1])
                .with(Coordinate.Z, meter.min[2], meter.max[2])
                .with(Coordinate.R, Math.sqrt(meter.leastR2), Math.sqrt(meter.greatestR2));
    }

    /** Returns u and v of each point in turn. */
    private static double[] flattened(List<Vec3> line) {
        double[] uv = new double[2 * line.size()];
        Arrays.setAll(uv, i -> line.get(i / 2).get(i % 2));
        return uv;
    }

    private void addFlat(Transform frame, double[][] outline, double w) {
        for (double[] uv : outline) {
            double lastX = 0;
            double lastY = 0;
            for (int i = 0; i < uv.length; i += 2) {
                Vec3 point = frame.apply(new Vec3(uv[i], uv[i + 1], w));
                addEdge(i == 0 ? point.x() : lastX, i == 0 ? point.y() : lastY, point.x(), point.y(), point.z());
                lastX = point.x();
                lastY = point.y();
            }
        }
    }

    /** The least r is 0, and not on an edge, if the z axis goes through a face of a flat surface. */
    private void addAxis(Surface surface, double half) {
        Vec3 origin = surface.toLocal(Vec3.ZERO);
        Vec3 axis = surface.localDirection(Vec3.Z);
        for (int side = -1; side <= 1; side += 2) {
            double s = (side * half - origin.z()) / axis.z();
            if (Double.isFinite(s)
                    && surface.bounds().contains(origin.x() + s * axis.x(), origin.y() + s * axis.y(), 0, 0)) {
                leastR2 = 0;
            }
        }
    }

    private void addCurved(Transform frame, Bounds.Curved bounds, double offset) {
        List<Vec3> generator = bounds.generator(0);
        for (int i = 1; i < generator.size(); i++) {
            Vec3 shift =
                    bounds.normal(generator.get(i - 1).plus(generator.get(i))).times(offset);
            addSwept(
                    frame,
                    bounds.sector(),
                    generator.get(i - 1).plus(shift),
                    generator.get(i).plus(shift));
        }
    }

    /** Adds the facets that a segment in the plane v = 0 sweeps out. */
    private void addSwept(Transform frame, Sector sector, Vec3 from, Vec3 to) {
        Vec3 lastFrom = null;
        Vec3 lastTo = null;
        for (double psi : sector.angles(Math.max(Math.abs(from.x()), Math.abs(to.x())), DEVIATION)) {
            double cos = Math.cos(psi);
            double sin = Math.sin(psi);
            Vec3 a = frame.apply(new Vec3(from.x() * cos, from.x() * sin, from.z()));
            Vec3 b = frame.apply(new Vec3(to.x() * cos, to.x() * sin, to.z()));
            if (lastFrom != null && lastTo != null) {
                addFacet(lastFrom, lastTo, b, a);
            }
            lastFrom = a;
            lastTo = b;
        }
    }

    private void addFacet(Vec3... corners) {
        boolean left = false;
        boolean right = false;
        for (int i = 0; i < corners.length; i++) {
            Vec3 next = corners[(i + 1) % corners.length];
            addEdge(corners[i].x(), corners[i].y(), next.x(), next.y(), next.z());
            double side = corners[i].cross(next).z();
            left |= side > 0;
            right |= side < 0;
        }
        // The z axis goes through a facet if it is on the same side of every edge.
        if (left != right
                && Math.abs(corners[2]
                                .minus(corners[0])
                                .cross(corners[3].minus(corners[1]))
                                .z())
                        > 1e-9) {
            leastR2 = 0;
        }
    }

    private void addEdge(double fromX, double fromY, double toX, double toY, double toZ) {
        include(0, toX);
        include(1, toY);
        include(2, toZ);
        double r2 = toX * toX + toY * toY;
        if (r2 > greatestR2) {
            greatestR2 = r2;
        }
        double dx = toX - fromX;
        double dy = toY - fromY;
        double length2 = dx * dx + dy * dy;
        double along = -(fromX * dx + fromY * dy);
        double t = along <= 0 ? 0 : along >= length2 ? 1 : along / length2;
        double x = fromX + t * dx;
        double y = fromY + t * dy;
        if (x * x + y * y < leastR2) {
            leastR2 = x * x + y * y;
        }
    }

    // A new extreme is rare, so a branch is far cheaper than Math.min and Math.max.
    private void include(int axis, double value) {
        if (value < min[axis]) {
            min[axis] = value;
        }
        if (value > max[axis]) {
            max[axis] = value;
        }
    }
}
