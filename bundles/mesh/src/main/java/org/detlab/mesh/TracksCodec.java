package org.detlab.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.event.EventCodec;
import org.detlab.api.hits.HitColumns;
import org.detlab.api.hits.Hits;
import org.detlab.api.mesh.Track;
import org.detlab.api.mesh.Tracks;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.osgi.service.component.annotations.Component;

/** Lets run files store tracks: an event's hits, track after track, and each track's id, parent and number of hits. */
@Component
public final class TracksCodec implements EventCodec<Tracks> {
    private static final List<Heading> PER_TRACK = Stream.of("track_id", "track_parent", "track_hits")
            .map(name -> new Heading(name, Scalar.INT32, 1))
            .toList();

    @Override
    public Class<Tracks> kind() {
        return Tracks.class;
    }

    @Override
    public String name() {
        return "tracks";
    }

    @Override
    public List<Heading> headings() {
        return Stream.concat(HitColumns.HEADINGS.stream(), PER_TRACK.stream()).toList();
    }

    @Override
    public Chunk encode(List<Tracks> events) {
        List<Hits> hits = new ArrayList<>();
        List<Track> all = new ArrayList<>();
        int[] starts = new int[events.size() + 1];
        for (Tracks event : events) {
            Hits.Builder joined = Hits.builder(
                    event.all().stream().mapToInt(track -> track.hits().size()).sum());
            event.all().forEach(track -> joined.addAll(track.hits()));
            hits.add(joined.build());
            all.addAll(event.all());
            starts[hits.size()] = all.size();
        }
        List<Column> columns = new ArrayList<>(HitColumns.encode(hits).columns());
        for (ToLongFunction<Track> field : List.<ToLongFunction<Track>>of(
                Track::id, Track::parentId, track -> track.hits().size())) {
            columns.add(new Column.Lists(
                    starts, new Column.Longs(all.stream().mapToLong(field).toArray())));
        }
        return new Chunk(headings(), columns);
    }

    @Override
    public List<Tracks> decode(Chunk rows) {
        List<Hits> hits = HitColumns.decode(rows);
        List<Column.Lists> lists =
                PER_TRACK.stream().map(heading -> rows.lists(heading.name())).toList();
        List<Tracks> events = new ArrayList<>(rows.size());
        rows.forEachRow(row -> events.add(
                split(hits.get(row), items(lists.get(0), row), items(lists.get(1), row), items(lists.get(2), row))));
        return events;
    }

    private static Tracks split(Hits hits, int[] ids, int[] parents, int[] sizes) {
        if (ids.length != sizes.length
                || parents.length != sizes.length
                || Arrays.stream(sizes).anyMatch(size -> size < 0)
                || Arrays.stream(sizes).asLongStream().sum() != hits.size()) {
            throw damaged("their lists do not match their " + hits.size() + " hits");
        }
        List<Track> tracks = new ArrayList<>(ids.length);
        int first = 0;
        for (int i = 0; i < ids.length; i++) {
            tracks.add(new Track(
                    ids[i],
                    parents[i],
                    hits.pick(IntStream.range(first, first + sizes[i]).toArray())));
            first += sizes[i];
        }
        return new Tracks(tracks);
    }

    private static int[] items(Column.Lists lists, int row) {
        if (!(lists.items() instanceof Column.Longs items)) {
            throw damaged("their ids and sizes are not whole numbers");
        }
        return Arrays.stream(items.values(), lists.starts()[row], lists.starts()[row + 1])
                .mapToInt(Math::toIntExact)
                .toArray();
    }

    private static InputException damaged(String reason) {
        return new InputException("the stored tracks are damaged: " + reason);
    }
}
