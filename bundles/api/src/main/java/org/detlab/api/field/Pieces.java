package org.detlab.api.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the parts of a track that each lie in one cell of one volume, in order. Gaps between volumes have no
 * piece. Within a piece the field is smooth (see {@link FieldVolume.Cells}). It may jump at an end, so sample between
 * the ends. Moving from cell to cell allocates nothing. For one thread.
 */
public final class Pieces {
    private static final CellFaces[] NO_FACES = {};

    private final Line track;
    private final List<Stretch> stretches = new ArrayList<>(1);

    private @Nullable FieldVolume volume;
    private CellFaces[] families = NO_FACES;
    private double start;
    private double end;
    private double stretchEnd;

    private record Stretch(FieldVolume volume, double from, double to) {}

    Pieces(List<FieldVolume> volumes, Line track, double limit) {
        this.track = track;
        for (FieldVolume crossed : volumes) {
            for (Span crossing : crossed.region().crossings(track)) {
                if (crossing.from() < limit) {
                    stretches.add(new Stretch(crossed, crossing.from(), Math.min(crossing.to(), limit)));
                }
            }
        }
    }

    /** Moves to the next piece, which at first is the first; false at the end. */
    public boolean next() {
        if (end < stretchEnd) {
            start = end;
        } else if (!nextStretch()) {
            return false;
        }
        double nearest = stretchEnd;
        for (CellFaces family : families) {
            double face = family.beyond(start + Region.MARGIN);
            if (face < nearest) {
                nearest = face;
            }
        }
        end = stretchEnd - nearest > Region.MARGIN ? nearest : stretchEnd;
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
        return Objects.requireNonNull(volume, "no piece yet");
    }

    // A track on the common face of two volumes is in both, and belongs to the first.
    private boolean nextStretch() {
        Stretch chosen = null;
        double from = Double.POSITIVE_INFINITY;
        double firstEarlier = Double.POSITIVE_INFINITY;
        for (Stretch stretch : stretches) {
            double entry = Math.max(stretch.from, end);
            if (entry < stretch.to && entry < from) {
                chosen = stretch;
                firstEarlier = from;
                from = entry;
            }
        }
        if (chosen == null) {
            return false;
        }
        volume = chosen.volume;
        start = from;
        stretchEnd = Math.min(chosen.to, firstEarlier);
        families = CellFaces.of(volume, track, start);
        return true;
    }
}
