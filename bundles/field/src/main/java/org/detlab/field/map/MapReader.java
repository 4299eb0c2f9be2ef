package org.detlab.field.map;

import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.detlab.api.FileStamp;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.table.Input;
import org.detlab.api.table.Tables;
import org.detlab.api.table.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads the map files of REST and ACTS, and keeps each map while its file is unchanged and memory lasts. Thread-safe. */
public final class MapReader {
    private static final List<String> XYZ = List.of("x", "y", "z", "Bx", "By", "Bz");
    private static final List<String> RZ = List.of("r", "z", "Br", "Bz");

    private final TextFiles texts;
    private final Tables tables;

    private final Map<Source, Kept> kept = new ConcurrentHashMap<>();

    private record Source(Path file, @Nullable ActsLayout acts) {}

    private record Kept(FileStamp stamp, SoftReference<FieldMap> map) {}

    public MapReader(TextFiles texts, Tables tables) {
        this.texts = texts;
        this.tables = tables;
    }

    /** Reads a map of ACTS if there is a layout, else one of REST. */
    public FieldMap read(Path file, @Nullable ActsLayout acts, Job job) {
        try {
            FileStamp stamp = FileStamp.of(file);
            if (!Files.isRegularFile(file)) {
                throw new InputException("is a pipe or a folder, but a map is read more than once; save it as a file");
            }
            var source = new Source(stamp.file(), acts);
            Kept old = kept.get(source);
            FieldMap map = old != null && old.stamp.equals(stamp) ? old.map.get() : null;
            if (map == null) {
                map = acts == null ? readRest(file, stamp.size(), job) : readActs(file, acts, job);
                kept.values().removeIf(other -> other.map.refersTo(null));
                kept.put(source, new Kept(stamp, new SoftReference<>(map)));
            }
            return map;

        } catch (InputException refusal) {
            throw refusal.at(Location.of(file));
        }
    }

    private FieldMap readRest(Path file, long bytes, Job job) {
        MapRows rows =
                switch (OutputFile.ending(file)) {
                    case "bin" -> {
                        FieldMap.nodeLimit().check(bytes / MapRows.BINARY_ROW_BYTES, Location.of(file));
                        yield MapRows.binary(file);
                    }
                    case "root" ->
                        throw new InputException(
                                "a ROOT file is read as a map of ACTS, which needs its grid: rz or xyz (--grid, or the key grid)");
                    default -> MapRows.text(() -> texts.numbers(file), XYZ, MapHeader.places(file, texts, XYZ));
                };
        MapLoader.Grid grid = MapLoader.load(rows, XYZ, job);
        return new FieldMap(grid.axes(), grid.values(), null);
    }

    private FieldMap readActs(Path file, ActsLayout layout, Job job) {
        List<String> columns = layout.grid() == ActsLayout.Grid.RZ ? RZ : XYZ;
        MapLoader.Grid grid = MapLoader.load(actsRows(file, layout, columns, job), columns, job);
        List<NodeAxis> axes = IntStream.range(0, grid.axes().size())
                .mapToObj(
                        i -> checked(grid.axes().get(i), columns.get(i), layout).times(layout.lengthFactor()))
                .toList();
        float[] values = grid.values();
        double teslas = layout.fieldFactor();
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (values[i] * teslas);
        }
        return new FieldMap(axes, values, layout.mirror() ? layout : null);
    }

    private MapRows actsRows(Path file, ActsLayout layout, List<String> columns, Job job) {
        if (OutputFile.ending(file).equals("root")) {
            return MapRows.tree(
                    tables.open(Input.of(file), Objects.requireNonNullElse(layout.tree(), "bField"), job), columns);
        }
        if (layout.tree() != null) {
            throw new InputException("only a .root file has trees; leave out the tree \"" + layout.tree() + "\"");
        }
        return MapRows.text(() -> texts.looseNumbers(file), columns, MapHeader.places(file, texts, columns));
    }

    private static NodeAxis checked(NodeAxis axis, String name, ActsLayout layout) {
        boolean radial = name.equals("r");
        boolean mustStartAtZero = radial ? axis.lowest() < 0 : layout.mirror();
        if (!mustStartAtZero) {
            return axis;
        }
        if (Math.abs(axis.lowest()) > NodeAxis.SLACK * axis.step()) {
            throw new InputException(name + " starts at " + Numbers.text(axis.lowest(), 7)
                    + (radial
                            ? ", but a radius cannot be negative"
                            : ", but must start at 0 to be mirrored; leave out mirror if the map is whole"));
        }
        return new NodeAxis(0, axis.highest(), axis.count());
    }
}
