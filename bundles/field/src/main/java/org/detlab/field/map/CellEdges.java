package org.detlab.field.map;

import org.detlab.api.field.Cubics;

/**
 * One component of the field in one cell of an xyz map: its value at the start of each of the four edges along z, and
 * its rise along them. The digits in the names are the edge's side in x and in y.
 */
final class CellEdges {
    private double start00;
    private double start01;
    private double start10;
    private double start11;
    private double rise00;
    private double rise01;
    private double rise10;
    private double rise11;

    /** Takes the values at the lowest corner and at the others, which are so many places on. */
    void load(float[] values, int corner, int nextX, int nextY, int nextZ) {
        start00 = values[corner];
        start01 = values[corner + nextY];
        start10 = values[corner + nextX];
        start11 = values[corner + nextX + nextY];
        rise00 = values[corner + nextZ] - start00;
        rise01 = values[corner + nextY + nextZ] - start01;
        rise10 = values[corner + nextX + nextZ] - start10;
        rise11 = values[corner + nextX + nextY + nextZ] - start11;
    }

    void scale(double factor) {
        start00 *= factor;
        start01 *= factor;
        start10 *= factor;
        start11 *= factor;
        rise00 *= factor;
        rise01 *= factor;
        rise10 *= factor;
        rise11 *= factor;
    }

    double at(double fx, double fy, double fz) {
        return mix(
                mix(start00 + fz * rise00, start01 + fz * rise01, fy),
                mix(start10 + fz * rise10, start11 + fz * rise11, fy),
                fx);
    }

    /** Sets the component's cubic along the fractions f + t·d, plus an offset. */
    void along(
            double fx,
            double fy,
            double fz,
            double dx,
            double dy,
            double dz,
            double offset,
            int component,
            Cubics into) {
        // The digits that follow are powers of t: first for the two faces across x, then for their difference.
        double edge00 = start00 + fz * rise00;
        double edge10 = start10 + fz * rise10;
        double nearSpread = start01 + fz * rise01 - edge00;
        double farSpread = start11 + fz * rise11 - edge10;
        double near0 = edge00 + fy * nearSpread;
        double near1 = dz * mix(rise00, rise01, fy) + dy * nearSpread;
        double near2 = dy * dz * (rise01 - rise00);
        double across0 = edge10 + fy * farSpread - near0;
        double across1 = dz * mix(rise10, rise11, fy) + dy * farSpread - near1;
        double across2 = dy * dz * (rise11 - rise10) - near2;
        into.set(
                component,
                near0 + fx * across0 + offset,
                near1 + fx * across1 + dx * across0,
                near2 + fx * across2 + dx * across1,
                dx * across2);
    }

    static double mix(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }
}
