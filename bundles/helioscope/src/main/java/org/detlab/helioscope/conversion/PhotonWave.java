package org.detlab.helioscope.conversion;

import org.detlab.api.field.Cubics;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.space.Vec3;

/** The photon's amplitude, a complex vector in T·mm, as it builds up along one track. For one thread. */
final class PhotonWave {
    /** Whole cells differ in length only by rounding, and share their moments. */
    private static final double SAME_LENGTH = 1e-12;

    private static final Cubics NO_FIELD = new Cubics();

    private final WaveMoments moments = new WaveMoments();
    private final double[] re = new double[3];
    private final double[] im = new double[3];

    private Mismatch mismatch = new Mismatch(0, 0);
    private double preparedLength = Double.NaN;
    private double error;

    void enter(Mismatch medium) {
        mismatch = medium;
        preparedLength = Double.NaN;
    }

    /** Crosses a stretch without a field. */
    void coast(double length) {
        cross(NO_FIELD, length, 0);
    }

    /** Crosses a stretch on which the field is a cubic, but for a misfit in T. */
    void cross(Cubics field, double length, double misfit) {
        if (!(Math.abs(length - preparedLength) <= SAME_LENGTH * length)) {
            moments.prepare(mismatch, length);
            preparedLength = length;
        }
        double strength = add(field, 0, length) + add(field, 1, length) + add(field, 2, length);
        error += (misfit + SAME_LENGTH * strength) * length;
    }

    /** Returns the length of the amplitude's part across a unit direction. */
    double across(Vec3 direction) {
        double real = FieldCursor.bt(re[0], re[1], re[2], direction);
        double imaginary = FieldCursor.bt(im[0], im[1], im[2], direction);
        return Math.sqrt(real * real + imaginary * imaginary);
    }

    /** Returns an estimate of the error of {@link #across}. */
    double error() {
        return error;
    }

    /** Carries one component to the end of the stretch, adds what the field gives it, and returns that field's size. */
    private double add(Cubics field, int axis, double length) {
        double addedRe = integral(field, axis, moments.re);
        double addedIm = integral(field, axis, moments.im);
        double carriedRe = re[axis] * moments.carryRe - im[axis] * moments.carryIm;
        im[axis] = re[axis] * moments.carryIm + im[axis] * moments.carryRe + length * addedIm;
        re[axis] = carriedRe + length * addedRe;
        return Math.abs(field.at(axis, 0.5));
    }

    private static double integral(Cubics field, int axis, double[] moment) {
        return field.term(axis, 0) * moment[0]
                + field.term(axis, 1) * moment[1]
                + field.term(axis, 2) * moment[2]
                + field.term(axis, 3) * moment[3];
    }
}
