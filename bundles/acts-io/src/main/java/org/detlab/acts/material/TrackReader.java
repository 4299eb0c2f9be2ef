package org.detlab.acts.material;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.acts.file.TreeFiles;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialStep;
import org.detlab.api.material.MaterialTrack;
import org.detlab.api.material.MaterialTracks;
import org.detlab.api.material.MaterialTracks.Group;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;

/** One pass over material tracks: from a tree with one entry a track, or from a table with one row a step. */
final class TrackReader implements Cursor<List<MaterialTrack>> {
    private static final List<String> SURFACE = List.of("sur_x", "sur_y", "sur_z", "sur_pathCorrection");

    private static final List<String> START = List.of("v_x", "v_y", "v_z", "v_px", "v_py", "v_pz");
    private static final List<String> PARTS = List.of("elements", "fraction");

    private final Cursor<Chunk> chunks;
    private final Limit limit = stepLimit();
    private final List<MaterialStep> steps = new ArrayList<>();
    private @Nullable MaterialTrack open;
    private long openNumber;
    private boolean storedSums;

    private TrackReader(Cursor<Chunk> chunks) {
        this.chunks = chunks;
    }

    static Limit stepLimit() {
        return Limit.of("material.steps", 200_000, "steps of one track through material");
    }

    static MaterialTracks open(TreeFiles files, Input input, @Nullable String tree, MaterialFiles.Sums sums, Job job) {
        int depth = TreeFiles.rootFile(input).isPresent() ? 1 : 0;
        List<Need> needs = new ArrayList<>(List.of(new Need(Heading.of("event_id", Scalar.UINT32), true, false)));
        if (depth == 0) {
            needs.add(Need.whole("track"));
        }
        START.forEach(name -> needs.add(Need.number(name)));
        if (sums == MaterialFiles.Sums.STORED) {
            Stream.of("t_X0", "t_L0")
                    .forEach(name -> needs.add(Need.number(name).withGaps()));
        }
        Stream.of("mat_x", "mat_y", "mat_z", "mat_dx", "mat_dy", "mat_dz", "mat_step_length")
                .forEach(name -> needs.add(ofStep(name, depth)));
        Stream.concat(
                        TrackTables.MATERIAL.stream(),
                        Stream.of(depth == 1 ? TrackTables.STORED_DENSITY : TrackTables.DENSITY))
                .forEach(name -> needs.add(ofStep(name, depth).withGaps()));
        needs.add(new Need(new Heading("elements", Scalar.UINT32, depth + 1), false, false));
        needs.add(new Need(new Heading("fraction", Scalar.FLOAT32, depth + 1), false, true));
        needs.add(new Need(new Heading("vol_id", Scalar.UINT64, depth), false, false));
        List<Need> surface = Stream.concat(
                        Stream.of(new Need(new Heading("sur_id", Scalar.UINT64, depth), true, false)),
                        SURFACE.stream().map(name -> ofStep(name, depth)))
                .toList();
        Function<Stream<Need>, Table> opened = more -> files.read(
                input,
                tree,
                TrackTables.TREE,
                Stream.concat(needs.stream(), more).toList(),
                job);
        Table probe = opened.apply(surface.stream().map(Need::optional));
        boolean assigned = surface.stream()
                .anyMatch(need -> probe.names().contains(need.heading().name()));
        Table table = assigned ? opened.apply(surface.stream()) : probe;
        Set<Group> groups = Stream.of(Group.SURFACE, Group.VOLUME)
                .filter(group -> table.names().contains(group == Group.SURFACE ? "sur_id" : "vol_id"))
                .collect(Collectors.toSet());
        return new MaterialTracks(groups, () -> new TrackReader(table.read()));
    }

    // Lists of floats with gaps are handed over as stored, with no conversion.
    private static Need ofStep(String name, int depth) {
        return depth == 0 ? Need.number(name) : new Need(new Heading(name, Scalar.FLOAT32, 1), true, true);
    }

    @Override
    public @Nullable List<MaterialTrack> next() {
        List<MaterialTrack> done = new ArrayList<>();
        Chunk chunk = chunks.next();
        if (chunk == null) {
            endTrack(done);
            return done.isEmpty() ? null : done;
        }
        read(chunk, done);
        return done;
    }

    private void read(Chunk chunk, List<MaterialTrack> done) {
        long[] numbers = chunk.has("track") ? chunk.longs("track") : null;
        Map<String, Column> items = new HashMap<>();
        for (Heading heading : chunk.headings()) {
            Column column = chunk.column(heading.name());
            items.put(heading.name(), numbers == null && column instanceof Column.Lists lists ? lists.items() : column);
        }
        var columns = new StepColumns(items);
        VectorColumn starts = VectorColumn.of(chunk, "v_");
        VectorColumn momenta = VectorColumn.of(chunk, "v_p");
        long[] events = chunk.longs("event_id");
        storedSums = chunk.has("t_X0");
        chunk.forEachRow(row -> {
            if (numbers == null || open == null || numbers[row] != openNumber) {
                endTrack(done);
                openNumber = numbers == null ? 0 : numbers[row];
                open = new MaterialTrack(
                        events[row],
                        starts.get(row),
                        momenta.get(row),
                        List.of(),
                        storedSums ? chunk.doubles("t_X0")[row] : 0,
                        storedSums ? chunk.doubles("t_L0")[row] : 0);
            }
            if (numbers == null) {
                readEntry(chunk, row, columns);
            } else {
                columns.addTo(steps, row, elements(items.get("elements"), row), fractions(items.get("fraction"), row));
            }
            if (steps.size() > limit.value()) {
                throw limit.exceeded();
            }
        });
    }

    private void readEntry(Chunk chunk, int row, StepColumns columns) {
        Column.Lists lengths = chunk.lists("mat_step_length");
        limit.check(lengths.length(row), chunk.place(row));
        for (int i = 0; i < chunk.columns().size(); i++) {
            String name = chunk.headings().get(i).name();
            if (chunk.columns().get(i) instanceof Column.Lists list
                    && !PARTS.contains(name)
                    && list.length(row) != lengths.length(row)) {
                throw new InputException(
                        name + " has " + list.length(row) + " items, but mat_step_length has " + lengths.length(row));
            }
        }
        Column elements = partsOf(chunk, "elements", row);
        Column fractions = partsOf(chunk, "fraction", row);
        for (int step = 0; step < lengths.length(row); step++) {
            columns.addTo(steps, lengths.starts()[row] + step, elements(elements, step), fractions(fractions, step));
        }
    }

    private static @Nullable Column partsOf(Chunk chunk, String name, int row) {
        return chunk.has(name) ? item(chunk.column(name), row) : null;
    }

    /** Returns one list of a column of lists; null if there are not so many. */
    private static @Nullable Column item(@Nullable Column column, int index) {
        return column instanceof Column.Lists lists && index < lists.size()
                ? lists.items().slice(lists.starts()[index], lists.starts()[index + 1])
                : null;
    }

    private static long[] elements(@Nullable Column lists, int index) {
        return item(lists, index) instanceof Column.Longs list ? list.values() : new long[0];
    }

    private static double[] fractions(@Nullable Column lists, int index) {
        return item(lists, index) instanceof Column.Doubles list ? list.values() : new double[0];
    }

    private void endTrack(List<MaterialTrack> done) {
        if (open != null) {
            done.add(
                    storedSums
                            ? new MaterialTrack(
                                    open.eventId(), open.start(), open.momentum(), steps, open.inX0(), open.inL0())
                            : MaterialTrack.of(open.eventId(), open.start(), open.momentum(), steps));
            steps.clear();
            open = null;
        }
    }

    @Override
    public void close() {
        chunks.close();
    }
}
