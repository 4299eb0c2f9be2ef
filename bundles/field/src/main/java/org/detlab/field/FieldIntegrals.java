package org.detlab.field;

import org.detlab.api.field.Cubics;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.space.Vec3;

/** Sums the integrals of a field along a line, and of its strength across that line. */
final class FieldIntegrals {
    private static final double TOLERANCE_TESLA = 1e-6;
    private static final int MOST_HALVINGS = 12;

    private final Vec3 u;
    private final double[] ofField = new double[3];
    private double ofBt;

    FieldIntegrals(Vec3 direction) {
        u = direction;
    }

    double ofBt() {
        return ofBt;
    }

    Vec3 ofField() {
        return new Vec3(ofField[0], ofField[1], ofField[2]);
    }

    void add(Cubics field, double length) {
        for (int component = 0; component < 3; component++) {
            for (int power = 0; power < 4; power++) {
                ofField[component] += length * field.term(component, power) / (power + 1);
            }
        }
        ofBt += length * meanBt(field, 0, 1, bt(field, 0), bt(field, 0.5), bt(field, 1), MOST_HALVINGS);
    }

    /** Simpson's rule, halved where bt is far from a cubic, as where the field reverses. */
    private double meanBt(
            Cubics field, double from, double to, double first, double middle, double last, int halvings) {
        double half = (from + to) / 2;
        double left = bt(field, (from + half) / 2);
        double right = bt(field, (half + to) / 2);
        double coarse = (first + 4 * middle + last) / 6;
        double fine = (first + 4 * (left + right) + 2 * middle + last) / 12;
        if (halvings > 0 && Math.abs(fine - coarse) > TOLERANCE_TESLA) {
            return (meanBt(field, from, half, first, left, middle, halvings - 1)
                            + meanBt(field, half, to, middle, right, last, halvings - 1))
                    / 2;
        }
        return fine;
    }

    private double bt(Cubics field, double t) {
        return FieldCursor.bt(field.at(0, t), field.at(1, t), field.at(2, t), u);
    }
}
