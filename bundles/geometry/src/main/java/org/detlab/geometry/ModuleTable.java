package org.detlab.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.jspecify.annotations.Nullable;

/** Reads module tables in ACTS's or TrackML's layout, and writes the first. */
final class ModuleTable {

    /** At so many modules the rest is counted, since the limit's worth of them would not fit a small heap. */
    private static final int COUNT_AHEAD = 200_000;

    private static final String TYPE = "bounds_type";
    private static final String THICKNESS = "module_t";
    private static final List<String> IDS = List.of("volume_id", "layer_id", "module_id");
    private static final List<String> FRAME = List.of(
            "cx", "cy", "cz", "rot_xu", "rot_xv", "rot_xw", "rot_yu", "rot_yv", "rot_yw", "rot_zu", "rot_zv", "rot_zw");
    private static final List<String> PARAMETERS =
            IntStream.range(0, 8).mapToObj(i -> "bound_param" + i).toList();
    private static final List<String> TRAPEZOID = List.of("module_minhu", "module_maxhu", "module_hv");

    private final Map<String, double[]> numbers = new HashMap<>();
    private final List<long[]> ids;
    private final long @Nullable [] geometryIds;

    private ModuleTable(Chunk chunk) {
        chunk.headings().stream()
                .filter(heading -> heading.scalar().isFloating())
                .forEach(heading -> numbers.put(heading.name(), chunk.doubles(heading.name())));
        ids = IDS.stream().map(chunk::longs).toList();
        geometryIds = chunk.has(GeometryId.COLUMN.name()) ? chunk.longs(GeometryId.COLUMN.name()) : null;
    }

    /** Returns the modules in the order of their ids. */
    static List<Surface> read(Tables tables, Input source, Job job) {
        boolean acts = tables.read(source, needs(List.of(lax(TYPE).optional())), job)
                .names()
                .contains(TYPE);
        List<Need> shape = acts
                ? Stream.concat(Stream.of(TYPE), PARAMETERS.stream())
                        .map(name -> name.equals(PARAMETERS.get(7)) ? lax(name).optional() : lax(name))
                        .toList()
                : TRAPEZOID.stream().map(ModuleTable::lax).toList();
        Table table = tables.read(source, needs(shape), job);
        Limit limit = Detectors.moduleLimit();
        var modules = new ModuleList();
        table.read().drain(chunk -> {
            job.stopIfCancelled();
            var rows = new ModuleTable(chunk);
            chunk.forEachRow(row -> {
                if (rows.ids.get(2)[row] != 0) {
                    if (modules.size() == Math.min(COUNT_AHEAD, limit.value())) {
                        count(tables, source, limit, job);
                    }
                    modules.add(rows.module(row));
                }
            });
        });
        try {
            return modules.sorted();
        } catch (InputException refusal) {
            throw refusal.at(source.location());
        }
    }

    private static void count(Tables tables, Input source, Limit limit, Job job) {
        var count = new AtomicLong();
        String id = IDS.get(2);
        tables.read(source, List.of(Need.whole(id)), job).read().drain(chunk -> {
            job.stopIfCancelled();
            limit.check(
                    count.addAndGet(Arrays.stream(chunk.longs(id))
                            .filter(module -> module != 0)
                            .count()),
                    source.location());
        });
    }

    static Chunk write(List<Surface> modules) {
        List<Heading> headings = new ArrayList<>(List.of(GeometryId.COLUMN));
        IDS.forEach(name -> headings.add(Heading.whole(name)));
        FRAME.forEach(name -> headings.add(Heading.number(name)));
        headings.add(Heading.whole(TYPE));
        PARAMETERS.forEach(name -> headings.add(Heading.number(name)));
        headings.add(Heading.number(THICKNESS));
        var rows = new Rows(headings);
        for (Surface module : modules) {
            GeometryId id = module.id();
            rows.whole(id.bits()).whole(id.volume()).whole(id.layer()).whole(id.module());
            Rotation transposed = module.frame().rotation().inverse();
            rows.vector(module.frame().translation())
                    .vector(transposed.u())
                    .vector(transposed.v())
                    .vector(transposed.w());
            rows.whole(module.bounds().type());
            double[] used = module.bounds().parameters();
            IntStream.range(0, PARAMETERS.size()).forEach(i -> rows.number(i < used.length ? used[i] : -1));
            rows.number(module.thickness());
        }
        return rows.toChunk();
    }

    private static List<Need> needs(List<Need> shape) {
        List<Need> needs = new ArrayList<>(List.of(
                new Need(GeometryId.COLUMN, false, false), lax(THICKNESS).optional()));
        IDS.forEach(name -> needs.add(Need.whole(name)));
        FRAME.forEach(name -> needs.add(lax(name)));
        needs.addAll(shape);
        return needs;
    }

    // Unused parameters and the rows that are no modules may hold anything, so a cell is checked when it is used.
    private static Need lax(String name) {
        return Need.number(name).withGaps();
    }

    private Surface module(int row) {
        GeometryId id = GeometryId.of(ids.get(0)[row], ids.get(1)[row], ids.get(2)[row]);
        double[] f = finite(FRAME, row);
        var axes = new Rotation(new Vec3(f[3], f[6], f[9]), new Vec3(f[4], f[7], f[10]), new Vec3(f[5], f[8], f[11]));
        double thickness = numbers.containsKey(THICKNESS) ? Math.max(0, finite(THICKNESS, row)) : 0;
        return Surface.of(
                geometryIds == null ? id : id.withBits(geometryIds[row]),
                new Transform(axes, new Vec3(f[0], f[1], f[2])),
                bounds(row),
                thickness);
    }

    private Bounds bounds(int row) {
        if (!numbers.containsKey(TYPE)) {
            double[] halves = finite(TRAPEZOID, row);
            return new Bounds.Trapezoid(halves[0], halves[1], halves[2], 0);
        }
        double type = finite(TYPE, row);
        if (type != Math.rint(type)) {
            throw new InputException(TYPE + " is \"" + Numbers.text(type) + "\", but must be a whole number");
        }
        double[] parameters = new double[numbers.containsKey(PARAMETERS.get(7)) ? 8 : 7];
        Arrays.setAll(parameters, i -> cell(PARAMETERS.get(i), row));
        return Bounds.of((long) type, parameters);
    }

    private double[] finite(List<String> names, int row) {
        double[] values = new double[names.size()];
        Arrays.setAll(values, i -> finite(names.get(i), row));
        return values;
    }

    private double finite(String name, int row) {
        double value = cell(name, row);
        if (!Double.isFinite(value)) {
            throw new InputException(name + " is " + (Double.isNaN(value) ? "empty or nan" : Numbers.text(value))
                    + ", but must be a finite number");
        }
        return value;
    }

    private double cell(String name, int row) {
        return requireNonNull(numbers.get(name))[row];
    }
}
