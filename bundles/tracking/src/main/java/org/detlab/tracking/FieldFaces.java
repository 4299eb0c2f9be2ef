package org.detlab.tracking;

import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Region;
import org.detlab.api.geometry.Coordinate;

/**
 * Limits a step so that it ends where the field is not smooth: on the surface of a volume, where it jumps, or on a face
 * of a map's cell, where it has a kink. The track ahead is taken as a parabola.
 */
final class FieldFaces {
    /** Nearer than this to a volume's surface, in mm, the parabola decides. Further off no step can reach it. */
    private static final double NEAR = 1;

    /** A face within this distance, in mm, counts as reached. */
    private static final double REACHED = 1e-5;

    private static final double HOP = 1e-7;
    private static final double LONGEST_IN_FIELD = 100;

    /** How a step is to end at the face of a cell. */
    enum Aim {
        /** Where the parabola meets it. That is a little off, which does no harm where the field changes gently. */
        AT_KINKS(0.02, 1),
        /** Just before it, so that a second, tiny step can end right on it. */
        SHORT_OF_KINKS(REACHED, 0.998);

        private final double reached;
        private final double share;

        Aim(double reached, double share) {
            this.reached = reached;
            this.share = share;
        }
    }

    private final FieldVolume[] volumes;
    private final double[] state;
    private final double[] turn;

    /** The arrays are the stepper's: x, y, z, dx, dy, dz, and the derivative of the direction. */
    FieldFaces(MagneticField field, double[] state, double[] turn) {
        this.volumes = field.volumes().toArray(new FieldVolume[0]);
        this.state = state;
        this.turn = turn;
    }

    double longestStep(Aim aim) {
        double step = Double.POSITIVE_INFINITY;
        boolean straight = true;
        for (FieldVolume volume : volumes) {
            double depth = volume.region().depth(state[0], state[1], state[2]);
            if (Math.abs(depth) > NEAR) {
                // Stopping short keeps a step that goes straight at the surface from ending on its far side.
                step = Math.min(step, Math.abs(depth) - NEAR / 2);
            } else {
                double surface = toSurface(volume.region());
                step = Math.min(step, Math.min(NEAR, surface > REACHED ? 0.999 * surface : surface + HOP));
            }
            if (depth >= -Region.MARGIN) {
                straight = false;
                double face = toCellFace(volume, aim.reached);
                step = Math.min(step, Math.min(LONGEST_IN_FIELD, face > NEAR ? aim.share * face : face));
            }
        }
        return straight ? Math.max(step, toAnySurface() - NEAR) : step;
    }

    /** Outside all volumes the parabola is a line, and holds for any length. */
    private double toAnySurface() {
        double path = Double.POSITIVE_INFINITY;
        for (FieldVolume volume : volumes) {
            path = Math.min(path, toSurface(volume.region()));
        }
        return path;
    }

    private double toSurface(Region region) {
        double path = Double.POSITIVE_INFINITY;
        for (int axis = region.shape() == Region.Shape.BOX ? 0 : 2; axis < 3; axis++) {
            double center = region.center().get(axis);
            double half = region.half().get(axis);
            path = Math.min(path, Math.min(toPlane(axis, center - half, 0), toPlane(axis, center + half, 0)));
        }
        return region.shape() == Region.Shape.BOX
                ? path
                : Math.min(path, Math.min(toTube(region, region.half().x(), 0), toTube(region, region.bore(), 0)));
    }

    private double toCellFace(FieldVolume volume, double reached) {
        if (volume.isConstant()) {
            return Double.POSITIVE_INFINITY;
        }
        Region region = volume.region();
        boolean rings = volume.cells() == FieldVolume.Cells.RZ;
        double path = Double.POSITIVE_INFINITY;
        for (int axis = rings ? 2 : 0; axis < 3; axis++) {
            double size = volume.step().get(axis);
            double nearest = nearestNode(
                    state[axis], region.center().get(axis) - region.half().get(axis), size);
            for (int side = -1; side <= 1; side++) {
                path = Math.min(path, toPlane(axis, nearest + side * size, reached));
            }
        }
        if (rings) {
            double size = volume.step().x();
            double nearest = nearestNode(
                    Coordinate.R.of(
                            state[0] - region.center().x(),
                            state[1] - region.center().y(),
                            0),
                    region.bore(),
                    size);
            for (int side = -1; side <= 1; side++) {
                path = Math.min(path, toTube(region, nearest + side * size, reached));
            }
        }
        return path;
    }

    private static double nearestNode(double value, double first, double size) {
        return first + size * Math.rint((value - first) / size);
    }

    private double toPlane(int axis, double level, double least) {
        return firstRoot(turn[axis] / 2, state[3 + axis], state[axis] - level, least);
    }

    private double toTube(Region region, double radius, double least) {
        double x = state[0] - region.center().x();
        double y = state[1] - region.center().y();
        return radius <= 0
                ? Double.POSITIVE_INFINITY
                : firstRoot(
                        state[3] * state[3] + state[4] * state[4] + x * turn[0] + y * turn[1],
                        2 * (x * state[3] + y * state[4]),
                        x * x + y * y - radius * radius,
                        least);
    }

    /** Returns the first root of a·s² + b·s + c above {@code least}, or infinity. */
    private static double firstRoot(double a, double b, double c, double least) {
        double discriminant = b * b - 4 * a * c;
        if (!(discriminant >= 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double q = (b < 0 ? Math.sqrt(discriminant) - b : -Math.sqrt(discriminant) - b) / 2;
        double first = q / a > least ? q / a : Double.POSITIVE_INFINITY;
        return c / q > least ? Math.min(first, c / q) : first;
    }
}
