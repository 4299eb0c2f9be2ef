package org.detlab.acts.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.acts.file.Cursors;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.material.MaterialAxis;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.Slab;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;

/** A material map as a table, with one row for each bin or node. */
public final class MapTable {
    private static final int AXES = 3;
    private static final String NO_AXIS = "none";

    private final Map<Long, Draft> drafts = new HashMap<>();

    private record Draft(List<MaterialAxis> axes, Map<Integer, Slab> cells) {}

    private record Row(MaterialGrid grid, int cell) {}

    private MapTable() {}

    private static List<Heading> axisHeadings(int k) {
        return List.of(
                Heading.text("axis" + k),
                Heading.flag("closed" + k),
                Heading.of("bins" + k, Scalar.INT32),
                Heading.of("min" + k, Scalar.FLOAT32),
                Heading.of("max" + k, Scalar.FLOAT32),
                Heading.of("bin" + k, Scalar.INT32));
    }

    /** Returns the headings of {@link #addSlab}. */
    public static List<Heading> slabHeadings() {
        return Stream.concat(Stream.of("thickness"), Slabs.COLUMNS.stream())
                .map(name -> Heading.of(name, Scalar.FLOAT32))
                .toList();
    }

    /** Adds the thickness, which a volume lacks, and the material of a cell. */
    public static void addSlab(Rows rows, MaterialGrid grid, Slab cell) {
        Slabs.addTo(rows, grid.isVolume() ? Double.NaN : cell.thickness(), cell.material());
    }

    public static Table of(MaterialMap map) {
        List<Heading> headings = new ArrayList<>(List.of(GeometryId.COLUMN));
        IntStream.range(0, AXES).forEach(k -> headings.addAll(axisHeadings(k)));
        headings.addAll(slabHeadings());
        return Table.from(
                () -> Cursors.batched(Cursor.over(map.grids()).flatMap(MapTable::rowsOf)),
                headings,
                (batch, rows) -> batch.forEach(row -> add(row, rows)));
    }

    private static Cursor<Row> rowsOf(MaterialGrid grid) {
        var next = new AtomicInteger();
        return () -> next.get() < grid.cells().size() ? new Row(grid, next.getAndIncrement()) : null;
    }

    private static void add(Row row, Rows rows) {
        List<MaterialAxis> axes = row.grid.axes();
        int[] bins = bins(axes, row.cell);
        rows.whole(row.grid.id());
        for (int k = 0; k < AXES; k++) {
            if (k < axes.size()) {
                MaterialAxis axis = axes.get(k);
                rows.text(axis.coordinate().toString())
                        .flag(axis.closed())
                        .whole(axis.count())
                        .number(axis.min())
                        .number(axis.max())
                        .whole(bins[k]);
            } else {
                rows.text(NO_AXIS).flag(false).whole(1).number(0).number(0).whole(0);
            }
        }
        addSlab(rows, row.grid, row.grid.cells().get(row.cell));
    }

    /** Returns a cell's bin on each axis. */
    static int[] bins(List<MaterialAxis> axes, int cell) {
        int[] bins = new int[axes.size()];
        int rest = cell;
        for (int k = bins.length - 1; k >= 0; k--) {
            bins[k] = rest % axes.get(k).count();
            rest /= axes.get(k).count();
        }
        return bins;
    }

    static MaterialMap read(Input input, Tables tables, Job job) {
        List<Need> optional = IntStream.range(0, AXES)
                .boxed()
                .flatMap(k -> axisHeadings(k).stream())
                .map(heading -> new Need(heading, false, false))
                .toList();
        List<String> present = tables.read(
                        input,
                        Stream.concat(Stream.of(new Need(GeometryId.COLUMN, true, false)), optional.stream())
                                .toList(),
                        job)
                .names();
        List<Need> needs = new ArrayList<>(List.of(new Need(GeometryId.COLUMN, true, false)));
        IntStream.range(0, AXES)
                .mapToObj(MapTable::axisHeadings)
                .filter(group -> group.stream().map(Heading::name).anyMatch(present::contains))
                .forEach(group -> group.forEach(heading -> needs.add(new Need(
                        heading.scalar().isFloating() ? Heading.number(heading.name()) : heading, true, false))));
        slabHeadings().forEach(heading -> needs.add(Need.number(heading.name()).withGaps()));
        var reader = new MapTable();
        tables.read(input, needs, job).read().drain(chunk -> {
            job.stopIfCancelled();
            reader.take(chunk);
        });
        try {
            return new MaterialMap(reader.drafts.entrySet().stream()
                    .map(entry -> finish(entry.getKey(), entry.getValue()))
                    .toList());
        } catch (InputException refusal) {
            throw refusal.at(input.location());
        }
    }

    private void take(Chunk chunk) {
        long[] ids = chunk.longs(GeometryId.COLUMN.name());
        double[] thickness = chunk.doubles("thickness");
        List<double[]> five = Slabs.COLUMNS.stream().map(chunk::doubles).toList();
        List<AxisColumns> columns = IntStream.range(0, AXES)
                .filter(k -> chunk.has("axis" + k))
                .mapToObj(k -> AxisColumns.of(chunk, k))
                .toList();
        for (int row = 0; row < chunk.size(); row++) {
            try {
                double t = MaterialGrid.isVolume(ids[row]) ? 1 : thickness[row];
                if (!Double.isFinite(t)) {
                    throw new InputException("the thickness must be a finite number");
                }
                take(ids[row], columns, row, new Slab(Slabs.material(five, row, 1), t));
            } catch (InputException refusal) {
                throw new InputException(
                        chunk.place(row), MaterialGrid.describe(ids[row]) + ": " + refusal.getMessage());
            }
        }
    }

    private void take(long id, List<AxisColumns> columns, int row, Slab slab) {
        List<MaterialAxis> axes = new ArrayList<>();
        int cell = 0;
        for (AxisColumns column : columns) {
            if (!column.names[row].strip().equalsIgnoreCase(NO_AXIS)) {
                if (column.k != axes.size()) {
                    throw new InputException("axis" + column.k + " is used, but axis" + axes.size() + " is not");
                }
                MaterialAxis axis = column.axis(row);
                axes.add(axis);
                cell = cell * axis.count() + column.bin(row);
            }
        }
        Draft draft = drafts.computeIfAbsent(id, unused -> new Draft(axes, new HashMap<>()));
        if (!draft.axes.equals(axes)) {
            throw new InputException("the axes differ from those of its earlier rows");
        }
        if (draft.cells.isEmpty()) {
            MaterialGrid.size(axes);
        }
        if (draft.cells.put(cell, slab) != null) {
            throw new InputException("the bin " + Arrays.toString(bins(axes, cell)) + " is given twice");
        }
    }

    private static MaterialGrid finish(long id, Draft draft) {
        List<Slab> cells = new ArrayList<>();
        for (int cell = 0, size = MaterialGrid.size(draft.axes); cell < size; cell++) {
            Slab slab = draft.cells.get(cell);
            if (slab == null) {
                throw new InputException(MaterialGrid.describe(id) + ": the bin "
                        + Arrays.toString(bins(draft.axes, cell)) + " is missing");
            }
            cells.add(slab);
        }
        return new MaterialGrid(id, draft.axes, cells);
    }

    private record AxisColumns(
            int k, String[] names, long[] closed, long[] counts, double[] min, double[] max, long[] bins) {
        static AxisColumns of(Chunk chunk, int k) {
            return new AxisColumns(
                    k,
                    chunk.texts("axis" + k),
                    chunk.longs("closed" + k),
                    chunk.longs("bins" + k),
                    chunk.doubles("min" + k),
                    chunk.doubles("max" + k),
                    chunk.longs("bin" + k));
        }

        MaterialAxis axis(int row) {
            return new MaterialAxis(
                    Coordinate.named(names[row]), closed[row] != 0, (int) counts[row], min[row], max[row]);
        }

        int bin(int row) {
            if (bins[row] < 0 || bins[row] >= counts[row]) {
                throw new InputException(
                        "bin" + k + " is " + bins[row] + ", but must be from 0 to " + (counts[row] - 1));
            }
            return (int) bins[row];
        }
    }
}
