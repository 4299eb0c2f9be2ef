package org.detlab.tracking;

import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.MagneticField;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Particle;

/**
 * A track through any field. Each step is made whole and in two halves by Nyström's rule, and is accepted if both
 * agree: unlike an embedded pair, that sees a jump of the field wherever it lies. A cubic joins the ends of a step.
 */
final class RungeKutta extends Trajectory {
    /** For each step, in rad. A thousand such errors, all one way, move a track by 0.001 mm in a metre. */
    private static final double DIRECTION_TOLERANCE = 1e-9;

    /** For the end of a step and for the middle of its cubic, in mm. */
    private static final double END_TOLERANCE = 1e-6;

    private static final double CUBIC_TOLERANCE = 1e-5;
    private static final double SHORTEST = 1e-7;
    private static final double FIRST_TRIAL = 10;

    private final FieldCursor field;
    private final FieldFaces faces;
    private final double[] startTurn = new double[3];
    private final double[] middleTurn = new double[3];

    private final double[] whole = new double[6];
    private final double[] middle = new double[6];

    private final double[] square = new double[3];
    private final double[] cube = new double[3];
    private double kappa;
    private double trial;

    RungeKutta(MagneticField field, Limit mostSteps) {
        super(mostSteps);
        this.field = field.cursor();
        this.faces = new FieldFaces(field, start, startTurn);
    }

    @Override
    double prepare(Particle particle, double reach) {
        kappa = BENDING * particle.charge() / particle.momentum();
        trial = FIRST_TRIAL;
        return Double.POSITIVE_INFINITY;
    }

    @Override
    void advance() {
        turnAt(start, startTurn);
        double longest = faces.longestStep(FieldFaces.Aim.AT_KINKS);
        for (boolean first = true; ; first = false) {
            double wanted = Math.max(SHORTEST, Math.min(trial, longest));
            to = Math.min(limit, from + wanted);
            double error = attempt(to - from);
            if (Double.isNaN(error)) {
                throw new InputException("the track cannot be followed beyond " + new Vec3(start[0], start[1], start[2])
                        + ": the field or the curvature is not finite there");
            }
            double proposal = wanted * Math.max(0.1, Math.min(0.8 / Math.sqrt(Math.sqrt(error)), 4));
            if (error <= 1 || wanted <= SHORTEST) {
                // A step that a face cut short says nothing against a longer one.
                trial = wanted < trial ? Math.max(trial, proposal) : proposal;
                return;
            }
            // The first try may have failed only for ending a little off a kink.
            trial = first && wanted < trial ? trial : proposal;
            longest = first ? faces.longestStep(FieldFaces.Aim.SHORT_OF_KINKS) : longest;
        }
    }

    /** Makes a step, and returns its error as a multiple of what is tolerated. */
    private double attempt(double h) {
        step(start, startTurn, h, whole);
        step(start, startTurn, h / 2, middle);
        turnAt(middle, middleTurn);
        step(middle, middleTurn, h / 2, end);
        double speed = Math.sqrt(end[3] * end[3] + end[4] * end[4] + end[5] * end[5]);
        double directionError = 0;
        double endError = 0;
        double cubicError = 0;
        double perSpeed = 1 / speed;
        double perH = 1 / h;
        for (int i = 0; i < 3; i++) {
            directionError = Math.max(directionError, Math.abs(end[3 + i] - whole[3 + i]));
            endError = Math.max(endError, Math.abs(end[i] - whole[i]));
            end[3 + i] *= perSpeed;
            double chord = (end[i] - start[i]) * perH;
            square[i] = (3 * chord - 2 * start[3 + i] - end[3 + i]) * perH;
            cube[i] = (start[3 + i] + end[3 + i] - 2 * chord) * perH * perH;
            cubicError = Math.max(cubicError, Math.abs(cubic(i, h / 2) - middle[i]));
        }
        return Math.max(
                directionError / DIRECTION_TOLERANCE, Math.max(endError / END_TOLERANCE, cubicError / CUBIC_TOLERANCE));
    }

    /** The rule needs the field only twice more: near the middle, and near the end. */
    private void step(double[] state, double[] firstTurn, double h, double[] result) {
        var p = new Vec3(state[0], state[1], state[2]);
        var d = new Vec3(state[3], state[4], state[5]);
        var k1 = new Vec3(firstTurn[0], firstTurn[1], firstTurn[2]);
        Vec3 halfway = bendingAt(p.plus(d.times(h / 2)).plus(k1.times(h * h / 8)));
        Vec3 k2 = d.plus(k1.times(h / 2)).cross(halfway);
        Vec3 k3 = d.plus(k2.times(h / 2)).cross(halfway);
        Vec3 ahead = p.plus(d.times(h));
        Vec3 k4 = d.plus(k3.times(h)).cross(bendingAt(ahead.plus(k3.times(h * h / 2))));
        double sixth = h / 6;
        Vec3 early = k1.plus(k2).plus(k3);
        store(ahead.plus(early.times(h * sixth)), result, 0);
        store(d.plus(early.plus(k2).plus(k3).plus(k4).times(sixth)), result, 3);
    }

    private static void store(Vec3 vector, double[] array, int first) {
        array[first] = vector.x();
        array[first + 1] = vector.y();
        array[first + 2] = vector.z();
    }

    private Vec3 bendingAt(Vec3 point) {
        field.moveTo(point.x(), point.y(), point.z());
        return new Vec3(kappa * field.bx(), kappa * field.by(), kappa * field.bz());
    }

    private void turnAt(double[] state, double[] result) {
        store(
                new Vec3(state[3], state[4], state[5]).cross(bendingAt(new Vec3(state[0], state[1], state[2]))),
                result,
                0);
    }

    private double cubic(int axis, double t) {
        return start[axis] + t * (start[3 + axis] + t * (square[axis] + t * cube[axis]));
    }

    @Override
    void at(double path, double[] state) {
        double t = path - from;
        for (int i = 0; i < 3; i++) {
            state[i] = cubic(i, t);
            state[3 + i] = start[3 + i] + t * (2 * square[i] + 3 * t * cube[i]);
        }
    }

    @Override
    double bend() {
        double x = bendAlong(1, 0, 0);
        double y = bendAlong(0, 1, 0);
        double z = bendAlong(0, 0, 1);
        return Math.sqrt(x * x + y * y + z * z);
    }

    // The second derivative of a cubic is linear, so it is largest at an end.
    @Override
    double bendAlong(double x, double y, double z) {
        double first = 2 * (x * square[0] + y * square[1] + z * square[2]);
        return Math.max(Math.abs(first), Math.abs(first + 6 * (to - from) * (x * cube[0] + y * cube[1] + z * cube[2])));
    }
}
