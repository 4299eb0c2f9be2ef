package org.detlab.helioscope.conversion;

import java.util.stream.IntStream;

/**
 * The moments ∫ tᵏ·exp(−z·(1 − t)) dt over 0 ≤ t ≤ 1, for k from 0 to 3: what each term of a cubic field leaves of the
 * photon's wave at the end of a stretch. The real part of z is 0 or more, so no absorption can overflow them. For one
 * thread.
 */
final class WaveMoments {
    static final int COUNT = 4;

    private static final double[] INVERSES =
            IntStream.rangeClosed(1, 18).mapToDouble(k -> 1.0 / k).toArray();

    final double[] re = new double[COUNT];
    final double[] im = new double[COUNT];

    /** exp(−z), which carries the wave from the start to the end. */
    double carryRe;

    double carryIm;

    void prepare(Mismatch mismatch, double length) {
        double zRe = mismatch.damping() * length;
        double zIm = -mismatch.phase() * length;
        // Integration by parts links the moments. Each direction of it keeps the digits on its side of |z| = 1.
        if (zRe * zRe + zIm * zIm < 1) {
            downwards(zRe, zIm);
        } else {
            upwards(zRe, zIm);
        }
    }

    // The error of the rough start shrinks by |z|/k in each step. One step more is the series of the exponential.
    private void downwards(double zRe, double zIm) {
        double a = 0;
        double b = 0;
        for (int k = INVERSES.length - 1; k >= 0; k--) {
            double nextA = (1 - (zRe * a - zIm * b)) * INVERSES[k];
            b = -(zRe * b + zIm * a) * INVERSES[k];
            a = nextA;
            if (k < COUNT) {
                re[k] = a;
                im[k] = b;
            }
        }
        carryRe = 1 - (zRe * a - zIm * b);
        carryIm = -(zRe * b + zIm * a);
    }

    private void upwards(double zRe, double zIm) {
        double decay = Math.exp(-zRe);
        carryRe = decay * Math.cos(zIm);
        carryIm = -decay * Math.sin(zIm);
        double scale = 1 / (zRe * zRe + zIm * zIm);
        for (int k = 0; k < COUNT; k++) {
            double a = 1 - (k == 0 ? carryRe : k * re[k - 1]);
            double b = -(k == 0 ? carryIm : k * im[k - 1]);
            re[k] = (a * zRe + b * zIm) * scale;
            im[k] = (b * zRe - a * zIm) * scale;
        }
    }
}
