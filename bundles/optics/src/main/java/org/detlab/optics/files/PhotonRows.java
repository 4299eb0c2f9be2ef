package org.detlab.optics.files;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Table;

/** Tables of photons with their flags. */
public final class PhotonRows {
    /** The columns of photons, then their flags. */
    public static final List<Heading> FLAGGED = Stream.concat(
                    Photons.HEADINGS.stream(), Stream.of(Heading.whole(PhotonFiles.FLAGS)))
            .toList();

    private PhotonRows() {}

    /** Returns the photons with their stored flags, or else with their numbers. */
    public static Table flagged(Table photons) {
        return photons.names().contains(PhotonFiles.FLAGS) ? only(FLAGGED, photons) : numbered(photons);
    }

    /** Returns the photons with their numbers as flags. */
    public static Table numbered(Table photons) {
        return only(FLAGGED, only(Photons.HEADINGS, photons).numbered(PhotonFiles.FLAGS, 0));
    }

    /** Counts photons that are to be kept in memory, in a pass of its own, so that too many are refused before they fill it. */
    public static int count(Table photons, Limit limit, Location place) {
        var count = new AtomicLong();
        photons.read().drain(chunk -> limit.check(count.addAndGet(chunk.size()), place));
        return Math.toIntExact(count.get());
    }

    public static Chunk withFlags(Photons photons, long[] flags) {
        List<Column> columns = new ArrayList<>(photons.toChunk().columns());
        columns.add(new Column.Longs(flags));
        return new Chunk(FLAGGED, columns);
    }

    static Table only(List<Heading> headings, Table photons) {
        return Table.of(
                headings,
                () -> photons.read(headings.stream().map(Heading::name).toList()));
    }
}
