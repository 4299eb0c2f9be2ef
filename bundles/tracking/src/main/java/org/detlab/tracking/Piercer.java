package org.detlab.tracking;

import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Coordinate;

/**
 * Finds all points where one piece of a track goes through one surface. The surface is where a function f is 0: w on a
 * flat one, and ρ² less the square of the surface's ρ on a curved one. A bound on f″ along the piece proves for a stretch
 * that it has no root, or that f is monotone there; any other stretch is halved. So no root is lost. For one thread.
 */
final class Piercer {
    /** Where f stays below this, the track touches the surface or runs in it. */
    private static final double TOUCH = 1e-10;

    private static final double PATH_TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 100;

    private final int[] numbers;
    private final double[] frames;
    private final Bounds[] shapes;
    private final Found found;
    private final double[] state = new double[6];
    private int surface;
    private boolean curved;
    private double slope2;
    private double radius2;
    private double bound;

    Piercer(Targets targets, Found found) {
        this.numbers = targets.numbers();
        this.frames = targets.frames();
        this.shapes = targets.shapes();
        this.found = found;
    }

    void pierce(Trajectory track, int place) {
        surface = place;
        // Tests against the classes are far cheaper than one against their interface.
        Bounds shape = shapes[place];
        curved = shape instanceof Bounds.Cylinder || shape instanceof Bounds.Cone;
        if (curved) {
            prepare(track, (Bounds.Curved) shape);
        } else {
            bound = track.bendAlong(frames[12 * place + 9], frames[12 * place + 10], frames[12 * place + 11]);
        }
        search(track, track.from, value(track.start), track.to, value(track.end));
    }

    private void prepare(Trajectory track, Bounds.Curved shape) {
        slope2 = shape.slope() * shape.slope();
        radius2 = shape.radius() * shape.radius();
        double[] start = track.start;
        if (track.bend() == 0) {
            double du = heading(start, 0);
            double dv = heading(start, 1);
            double dw = heading(start, 2);
            bound = 2 * Math.abs(du * du + dv * dv - slope2 * dw * dw);
        } else {
            double furthest =
                    Coordinate.MAG.of(local(start, 0), local(start, 1), local(start, 2)) + track.to - track.from;
            // The factor above 2 allows for rounded axes.
            bound = 2.05 * Math.max(1, slope2) * (1 + furthest * track.bend());
        }
    }

    private void search(Trajectory track, double a, double atA, double b, double atB) {
        double slack = bound * (b - a) * (b - a);
        if ((atA < 0) == (atB < 0) && Math.min(Math.abs(atA), Math.abs(atB)) > slack / 8) {
            return;
        }
        if (Math.abs(atB - atA) > slack || !(b - a > tolerance(b))) {
            if (atA != 0 && (atB == 0 || (atA < 0) != (atB < 0))) {
                keepIfWithin(solve(track, a, atA, b, atB));
            }
            return;
        }
        double middle = (a + b) / 2;
        track.at(middle, state);
        double atMiddle = value(state);
        if (Math.max(Math.abs(atMiddle), Math.max(Math.abs(atA), Math.abs(atB)))
                > TOUCH * (curved ? 1 + Math.sqrt(radius2) : 1)) {
            search(track, a, atA, middle, atMiddle);
            search(track, middle, atMiddle, b, atB);
        }
    }

    /** Newton's method, kept within the bracket. It leaves the point of the root in {@link #state}. */
    private double solve(Trajectory track, double a, double atA, double b, double atB) {
        double low = a;
        double high = b;
        double path = Math.min(b, a + (b - a) * atA / (atA - atB));
        track.at(path, state);
        for (int i = 0; i < MOST_ITERATIONS && bound > 0 && high - low > tolerance(b); i++) {
            double value = value(state);
            double step = value / derivative(state);
            if (Math.abs(step) < tolerance(b)) {
                break;
            }
            if ((value < 0) == (atA < 0)) {
                low = path;
            } else {
                high = path;
            }
            path = path - step > low && path - step < high ? path - step : (low + high) / 2;
            track.at(path, state);
        }
        return path;
    }

    private void keepIfWithin(double path) {
        if (shapes[surface].contains(local(state, 0), local(state, 1), local(state, 2), 0)) {
            found.add(numbers[surface], path, state);
        }
    }

    private static double tolerance(double path) {
        return PATH_TOLERANCE + 1e-15 * path;
    }

    private double value(double[] point) {
        double w = local(point, 2);
        if (!curved) {
            return w;
        }
        double u = local(point, 0);
        double v = local(point, 1);
        return u * u + v * v - slope2 * w * w - radius2;
    }

    private double derivative(double[] point) {
        return curved
                ? 2
                        * (local(point, 0) * heading(point, 0)
                                + local(point, 1) * heading(point, 1)
                                - slope2 * local(point, 2) * heading(point, 2))
                : heading(point, 2);
    }

    private double local(double[] point, int axis) {
        int origin = 12 * surface;
        int e = origin + 3 + 3 * axis;
        return (point[0] - frames[origin]) * frames[e]
                + (point[1] - frames[origin + 1]) * frames[e + 1]
                + (point[2] - frames[origin + 2]) * frames[e + 2];
    }

    private double heading(double[] point, int axis) {
        int e = 12 * surface + 3 + 3 * axis;
        return point[3] * frames[e] + point[4] * frames[e + 1] + point[5] * frames[e + 2];
    }
}
