package org.detlab.acts.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.detlab.acts.file.Cursors;
import org.detlab.acts.file.Facet;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.Slab;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** Writes a material map into one ROOT file. */
final class MapWriter {
    private final RootWriter writer;
    private final MapNames names;
    private final List<Slab> indexed = new ArrayList<>();

    MapWriter(RootWriter writer, MapNames names) {
        this.writer = writer;
        this.names = names;
    }

    void write(MaterialMap map, MaterialFiles.Storage storage, Job job) {
        List<MaterialGrid> uniform = new ArrayList<>();
        for (MaterialGrid grid : map.grids()) {
            job.stopIfCancelled();
            if (grid.isVolume()) {
                volume(grid);
            } else if (grid.axes().isEmpty()) {
                uniform.add(grid);
            } else {
                surface(grid, storage);
            }
        }
        List<Facet<Slab>> six = IntStream.range(0, MapLayout.SLAB.size())
                .mapToObj(i -> Facet.<Slab>single(names.of(MapLayout.SLAB.get(i)), slab -> number(slab, i)))
                .toList();
        List<Facet<MaterialGrid>> seven =
                new ArrayList<>(List.of(Facet.whole(names.of("hGeoId"), Scalar.INT64, MaterialGrid::id)));
        six.forEach(facet -> seven.add(facet.from(grid -> grid.cells().get(0))));
        tree(MapLayout.UNIFORM_TREE, seven, uniform);
        tree(MapLayout.INDEXED_TREE, six, indexed);
    }

    /** Returns the number that has a place in {@link MapLayout#SLAB}. */
    private static double number(Slab slab, int place) {
        return place == 0 ? slab.thickness() : Slabs.numbers(slab.material(), Slabs.DENSITY_UNIT)[place - 1];
    }

    private <T> void tree(String name, List<Facet<T>> branches, List<T> entries) {
        if (!entries.isEmpty()) {
            Table table = Facet.table(branches, () -> Cursors.batched(Cursor.over(entries)));
            RootWriter.Tree tree = writer.tree(names.of(name), "", table.headings(), RootWriter.Lists.VECTORS);
            table.read().drain(tree::append);
        }
    }

    private void surface(MaterialGrid grid, MaterialFiles.Storage storage) {
        if (GeometryId.Field.EXTRA.of(grid.id()) != 0) {
            throw new InputException(MaterialGrid.describe(grid.id()) + " is binned and has the extra field "
                    + GeometryId.Field.EXTRA.of(grid.id())
                    + ", which the name of its directory cannot hold; make it uniform, or that field 0");
        }
        axes(grid);
        int[] shape = MapLayout.surfaceShape(grid.axes());
        IntUnaryOperator place = cell -> MapLayout.surfaceCell(shape, cell);
        if (storage == MaterialFiles.Storage.HISTOGRAMS) {
            slabs(grid, 0, shape, place);
            return;
        }
        double[] entries = room(shape);
        for (int j = 0; j < shape[1]; j++) {
            for (int i = 0; i < shape[0]; i++) {
                int cell = i * shape[1] + j;
                entries[place.applyAsInt(cell)] = indexed.size();
                indexed.add(grid.cells().get(cell));
            }
        }
        histogram(grid, "i", Scalar.INT32, entries, shape);
    }

    private void volume(MaterialGrid grid) {
        if (!grid.axes().isEmpty()) {
            axes(grid);
        }
        slabs(
                grid,
                1,
                new int[] {MapLayout.volumeItems(grid.axes())},
                node -> MapLayout.volumeItem(grid.axes(), node) + 1);
    }

    private void slabs(MaterialGrid grid, int first, int[] shape, IntUnaryOperator place) {
        for (int i = first; i < MapLayout.SLAB.size(); i++) {
            double[] contents = room(shape);
            for (int cell = 0; cell < grid.cells().size(); cell++) {
                contents[place.applyAsInt(cell)] = number(grid.cells().get(cell), i);
            }
            histogram(grid, MapLayout.SLAB.get(i), Scalar.FLOAT32, contents, shape);
        }
    }

    private void axes(MaterialGrid grid) {
        List<double[]> numbers = grid.axes().stream()
                .map(axis -> new double[] {
                    axis.count(),
                    MapLayout.COORDINATES.indexOf(axis.coordinate()),
                    axis.closed() ? 1 : 0,
                    axis.min(),
                    axis.max()
                })
                .toList();
        for (int i = 0; i < MapLayout.AXIS.size(); i++) {
            double[] contents = room(numbers.size());
            for (int k = 0; k < numbers.size(); k++) {
                contents[k + 1] = numbers.get(k)[i];
            }
            histogram(grid, MapLayout.AXIS.get(i), Scalar.FLOAT32, contents, numbers.size());
        }
    }

    private static double[] room(int... shape) {
        return new double[Arrays.stream(shape).reduce(1, (cells, bins) -> cells * (bins + 2))];
    }

    private void histogram(MaterialGrid grid, String name, Scalar storage, double[] contents, int... shape) {
        List<RootHistogram.Bins> axes = Arrays.stream(shape)
                .mapToObj(bins -> RootHistogram.Bins.equal("", bins, -0.5, bins - 0.5))
                .toList();
        double entries = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        writer.histogram(
                MapLayout.directory(grid.id(), names) + "/" + names.of(name),
                new RootHistogram(names.of(name), axes, storage, contents, new double[0], entries));
    }
}
