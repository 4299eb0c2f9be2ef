package org.detlab.field;

import java.util.Optional;
import org.detlab.api.Job;
import org.detlab.api.field.CubicPieces;
import org.detlab.api.field.FieldChord;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Pieces;
import org.detlab.api.field.Profile;
import org.detlab.api.field.TransverseMean;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;

/** Follows one straight line through a field. */
final class TrackWalk {
    /** The part of |B| below which bt counts as zero, and the bt in T that rounding can leave on a map's empty face. */
    private static final double ZERO = 1e-12;

    /** A cubic that vanishes at four points vanishes everywhere. */
    private static final double[] PROBES = {0.5, 0.125, 0.3125, 0.875};

    /** So many points pass between two reports of progress. */
    private static final int BLOCK = 1 << 20;

    private final FieldCursor cursor;
    private final Line line;

    private record Sums(double bt, Vec3 vector) {}

    private TrackWalk(FieldCursor cursor, Line line) {
        this.cursor = cursor;
        this.line = line;
    }

    static Optional<FieldChord> fieldChord(MagneticField field, Line track) {
        FieldCursor cursor = field.cursor();
        Pieces ahead = field.pieces(track, Double.POSITIVE_INFINITY);
        if (!new TrackWalk(cursor, track).findFieldAcross(ahead)) {
            return Optional.empty();
        }
        // The other end is sought from behind, which spares the cells in between.
        double behind = Math.ceil(field.chord(track).to());
        var back = new Line(track.at(behind), Vec3.ZERO.minus(track.direction()));
        Pieces backwards = field.pieces(back, behind - ahead.start());
        double end = new TrackWalk(cursor, back).findFieldAcross(backwards) ? behind - backwards.start() : ahead.end();
        return Optional.of(
                new FieldChord(field, new Line(track.at(ahead.start()), track.direction()), end - ahead.start()));
    }

    /** Moves on to the first piece with a field across the line, if there is one. */
    private boolean findFieldAcross(Pieces pieces) {
        while (pieces.next()) {
            if (hasFieldAcross(pieces)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasFieldAcross(Pieces piece) {
        double start = piece.start();
        double noise = piece.volume().isConstant() ? 0 : ZERO;
        for (double fraction : PROBES) {
            cursor.moveTo(line, start + fraction * (piece.end() - start));
            if (cursor.bt(line.direction())
                    > Math.max(noise, ZERO * cursor.field().length())) {
                return true;
            }
        }
        return false;
    }

    static TransverseMean mean(FieldChord chord) {
        var integrals = new FieldIntegrals(chord.line().direction());
        var pieces = new CubicPieces(chord.field(), chord.line(), chord.length());
        while (pieces.next()) {
            integrals.add(pieces.cubics(), pieces.end() - pieces.start());
        }
        return transverse(
                integrals.ofBt(),
                integrals.ofField(),
                chord.length(),
                chord.line().direction());
    }

    static TransverseMean average(MagneticField field, Profile profile, Job job) {
        var walk = new TrackWalk(field.cursor(), profile.line());
        var sums = new Sums(0, Vec3.ZERO);
        for (long first = 0; first < profile.points(); first += BLOCK) {
            if (first > 0) {
                job.stopIfCancelled();
                job.progress(first, profile.points(), "points");
            }
            sums = walk.addPoints(
                    sums, (double) first, (int) Math.min(BLOCK, profile.points() - first), profile.step());
        }
        return transverse(
                sums.bt(),
                sums.vector(),
                (double) profile.points(),
                profile.line().direction());
    }

    private Sums addPoints(Sums before, double first, int count, double step) {
        Vec3 p = line.origin();
        Vec3 u = line.direction();
        double bt = before.bt();
        double bx = before.vector().x();
        double by = before.vector().y();
        double bz = before.vector().z();
        double number = first;
        for (int k = 0; k < count; k++, number++) {
            double distance = number * step;
            cursor.moveTo(p.x() + distance * u.x(), p.y() + distance * u.y(), p.z() + distance * u.z());
            bt += cursor.bt(u);
            bx += cursor.bx();
            by += cursor.by();
            bz += cursor.bz();
        }
        return new Sums(bt, new Vec3(bx, by, bz));
    }

    private static TransverseMean transverse(double sumOfBt, Vec3 sumOfField, double weight, Vec3 u) {
        return new TransverseMean(
                sumOfBt / weight, sumOfField.minus(u.times(sumOfField.dot(u))).times(1 / weight));
    }
}
