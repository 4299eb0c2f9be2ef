package org.detlab.api.field;

import org.detlab.api.space.Line;

/**
 * One pass over the {@link Pieces} of a track with the field on each as {@link Cubics}, for integrators. A piece in a
 * ring is cut further, until its cubics fit to 1e-7. For one thread.
 */
public final class CubicPieces {
    private static final double TOLERANCE = 1e-7;
    private static final double SHORTEST_PART = 0x1p-10;

    /** Near its ends a cubic strays most, and there the field bends sharply if the track passes close to the axis. */
    private static final double[] PROBES = {0.001, 0.5, 0.999};

    private final Line track;
    private final Pieces pieces;
    private final FieldCursor cursor;
    private final Cubics cubics = new Cubics();

    private double start;
    private double end;
    private double misfit;

    /** Follows a track from its origin up to a distance, which may be infinite. */
    public CubicPieces(MagneticField field, Line track, double limit) {
        this.track = track;
        pieces = field.pieces(track, limit);
        cursor = field.cursor();
    }

    /** Moves to the next piece, which at first is the first; false at the end. */
    public boolean next() {
        if (end < pieces.end()) {
            start = end;
        } else if (pieces.next()) {
            start = pieces.start();
        } else {
            return false;
        }
        end = pieces.end();
        cursor.fit(track, start, end, cubics);
        misfit = 0;
        if (volume().cells() == FieldVolume.Cells.RZ) {
            halveUntilCubic();
        }
        return true;
    }

    /** Returns the distance from the track's origin at which the piece starts. */
    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public FieldVolume volume() {
        return pieces.volume();
    }

    /** Returns the field from the start to the end. The next piece overwrites it. */
    public Cubics cubics() {
        return cubics;
    }

    /** Returns by how much the cubics miss the field, in T. */
    public double misfit() {
        return misfit;
    }

    private void halveUntilCubic() {
        double shortest = Math.max(SHORTEST_PART * (pieces.end() - pieces.start()), 2 * Math.ulp(end));
        while (!fits() && end - start > shortest) {
            end = (start + end) / 2;
            cursor.fit(track, start, end, cubics);
        }
    }

    private boolean fits() {
        misfit = 0;
        double strength = 0;
        for (double t : PROBES) {
            cursor.moveTo(track, start + t * (end - start));
            misfit = Math.max(
                    misfit,
                    size(cubics.at(0, t) - cursor.bx(), cubics.at(1, t) - cursor.by(), cubics.at(2, t) - cursor.bz()));
            strength = Math.max(strength, size(cursor.bx(), cursor.by(), cursor.bz()));
        }
        return misfit <= TOLERANCE * strength;
    }

    private static double size(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }
}
