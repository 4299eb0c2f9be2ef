package org.detlab.tracking;

import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Particle;

/** The exact track in a uniform field. Without field or charge it is one straight piece. */
final class Helix extends Trajectory {
    /** Longer pieces need fewer searches, but each finds more surfaces that it then misses. In mm. */
    private static final double SAGITTA = 2;

    /** Up to this turn in rad, the series in {@link #at} are right to the last digit. */
    private static final double SMALL_TURN = 0.25;

    private final double strength;
    private final double[] axis;
    private final double[] origin = new double[3];
    private final double[] along = new double[3];
    private final double[] across = new double[3];
    private final double[] sideways = new double[3];
    private double omega;
    private double curvature;
    private double pieceLength;

    // The sine of the turn, and 1 less its cosine, at the end of the current piece.
    private double endSin;
    private double endVersine;

    Helix(Vec3 field, Limit mostSteps) {
        super(mostSteps);
        strength = field.length();
        Vec3 unit = strength == 0 ? Vec3.Z : field.unit();
        axis = new double[] {unit.x(), unit.y(), unit.z()};
    }

    @Override
    double prepare(Particle particle, double reach) {
        omega = BENDING * particle.charge() / particle.momentum() * strength;
        if (!Double.isFinite(omega)) {
            throw new InputException("the field, the charge and p_gev give no finite curvature");
        }
        double drift = end[3] * axis[0] + end[4] * axis[1] + end[5] * axis[2];
        for (int i = 0; i < 3; i++) {
            origin[i] = end[i];
            along[i] = omega == 0 ? end[3 + i] : drift * axis[i];
            across[i] = end[3 + i] - along[i];
            sideways[i] = end[3 + (i + 1) % 3] * axis[(i + 2) % 3] - end[3 + (i + 2) % 3] * axis[(i + 1) % 3];
        }
        curvature = Math.abs(omega) * Math.sqrt(across[0] * across[0] + across[1] * across[1] + across[2] * across[2]);
        pieceLength = Math.sqrt(8 * SAGITTA / curvature);
        return omega == 0 ? reach : reach / Math.abs(drift);
    }

    @Override
    void advance() {
        to = Math.min(limit, from + pieceLength);
        if (curvature == 0) {
            at(to, end);
            return;
        }
        // By the half angle, since 1 − cos cancels for a stiff track.
        double halfSin = Math.sin(omega * to / 2);
        endSin = 2 * halfSin * Math.cos(omega * to / 2);
        endVersine = 2 * halfSin * halfSin;
        place(to, endSin, endVersine, end);
    }

    @Override
    void at(double path, double[] state) {
        if (curvature == 0) {
            for (int i = 0; i < 3; i++) {
                state[i] = origin[i] + path * along[i];
                state[3 + i] = along[i];
            }
            return;
        }
        double turn = omega * (path - to);
        double sin;
        double versine;
        if (Math.abs(turn) <= SMALL_TURN) {
            double t2 = turn * turn;
            sin = turn
                    * (1
                            + t2
                                    * (-1. / 6
                                            + t2
                                                    * (1. / 120
                                                            + t2
                                                                    * (-1. / 5040
                                                                            + t2
                                                                                    * (1. / 362_880
                                                                                            - t2
                                                                                                    * (1.
                                                                                                            / 39_916_800))))));
            versine = t2
                    * (0.5
                            + t2
                                    * (-1. / 24
                                            + t2
                                                    * (1. / 720
                                                            + t2
                                                                    * (-1. / 40_320
                                                                            + t2
                                                                                    * (1. / 3_628_800
                                                                                            - t2
                                                                                                    * (1.
                                                                                                            / 479_001_600))))));
        } else {
            sin = Math.sin(turn);
            versine = 1 - Math.cos(turn);
        }
        double endCos = 1 - endVersine;
        place(path, endSin * (1 - versine) + endCos * sin, endVersine + endCos * versine + endSin * sin, state);
    }

    private void place(double path, double sin, double versine, double[] state) {
        double forwards = sin / omega;
        double aside = versine / omega;
        for (int i = 0; i < 3; i++) {
            state[i] = origin[i] + path * along[i] + across[i] * forwards + sideways[i] * aside;
            state[3 + i] = along[i] + across[i] * (1 - versine) + sideways[i] * sin;
        }
    }

    @Override
    double bend() {
        return curvature;
    }

    @Override
    double bendAlong(double x, double y, double z) {
        if (curvature == 0) {
            return 0;
        }
        double first = x * across[0] + y * across[1] + z * across[2];
        double second = x * sideways[0] + y * sideways[1] + z * sideways[2];
        return Math.abs(omega) * Math.sqrt(first * first + second * second);
    }
}
