package org.detlab.api.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.detlab.api.space.Line;

/**
 * The three components of a field over a stretch of a line, each as a cubic in t, which runs from 0 to 1. The caller
 * owns it, and has {@link FieldCursor#fit} fill it again and again. For one thread.
 */
public final class Cubics {
    private static final int TERMS = 4;

    // Gauss's nodes, so that the cubic of a field which is smooth but no cubic still has nearly its integral.
    private static final double[] NODES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263
    };

    private static final double[][] LAGRANGE =
            IntStream.range(0, TERMS).mapToObj(Cubics::lagrange).toArray(double[][]::new);

    private final double[] terms = new double[3 * TERMS];

    /** Returns the factor of a power of t, from 0 to 3, in the component 0, 1 or 2. */
    public double term(int component, int power) {
        return terms[TERMS * component + power];
    }

    public double at(int component, double t) {
        return term(component, 0) + t * (term(component, 1) + t * (term(component, 2) + t * term(component, 3)));
    }

    public void set(int component, double constant, double linear, double square, double cube) {
        terms[TERMS * component] = constant;
        terms[TERMS * component + 1] = linear;
        terms[TERMS * component + 2] = square;
        terms[TERMS * component + 3] = cube;
    }

    /** Becomes the cubics through four look-ups between the ends. */
    void sample(FieldCursor cursor, Line line, double from, double to) {
        Arrays.fill(terms, 0);
        for (int node = 0; node < TERMS; node++) {
            cursor.moveTo(line, from + NODES[node] * (to - from));
            for (int power = 0; power < TERMS; power++) {
                double share = LAGRANGE[node][power];
                terms[power] += share * cursor.bx();
                terms[TERMS + power] += share * cursor.by();
                terms[2 * TERMS + power] += share * cursor.bz();
            }
        }
    }

    /** Returns the terms of the cubic that is 1 at one node and 0 at the others. */
    private static double[] lagrange(int node) {
        double a = NODES[(node + 1) % TERMS];
        double b = NODES[(node + 2) % TERMS];
        double c = NODES[(node + 3) % TERMS];
        double scale = 1 / ((NODES[node] - a) * (NODES[node] - b) * (NODES[node] - c));
        return new double[] {-a * b * c * scale, (a * b + b * c + c * a) * scale, -(a + b + c) * scale, scale};
    }
}
