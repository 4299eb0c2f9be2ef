package org.detlab.acts.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialAxis;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.Slab;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.root.RootKey;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the material map of one ROOT file. */
final class MapReader {
    private final RootFile file;
    private final MapNames names;
    private @Nullable List<Slab> indexed;

    MapReader(RootFile file, MapNames names) {
        this.file = file;
        this.names = names;
    }

    MaterialMap read(Job job) {
        try {
            List<MaterialGrid> grids = uniformSurfaces();
            Pattern surfaces = MapLayout.directories(false, names);
            Pattern volumes = MapLayout.directories(true, names);
            for (String path : file.keys("").stream()
                    .filter(RootKey::isDirectory)
                    .map(RootKey::path)
                    .distinct()
                    .toList()) {
                job.stopIfCancelled();
                Matcher surface = surfaces.matcher(path);
                Matcher volume = volumes.matcher(path);
                try {
                    if (surface.matches()) {
                        grids.add(surface(path, surfaceId(MapLayout.id(surface))));
                    } else if (volume.matches()) {
                        grids.add(volume(path, MapLayout.id(volume)));
                    }
                } catch (InputException refusal) {
                    throw refusal.at(new Location(file.path() + ", directory " + path, 0));
                }
            }
            if (grids.isEmpty()) {
                throw new InputException("holds no material map: there is no tree " + names.of(MapLayout.UNIFORM_TREE)
                        + " with entries, and no directory " + names.of("SurfaceMaterial") + "… or "
                        + names.of("VolumeMaterial") + "…");
            }
            return new MaterialMap(grids);
        } catch (InputException refusal) {
            throw refusal.at(Location.of(file.path()));
        }
    }

    private static long surfaceId(long id) {
        if (MaterialGrid.isVolume(id)) {
            throw new InputException(Long.toUnsignedString(id) + " is the id of a volume, but is stored as a surface");
        }
        return id;
    }

    private List<MaterialGrid> uniformSurfaces() {
        List<MaterialGrid> grids = new ArrayList<>();
        String tree = names.of(MapLayout.UNIFORM_TREE);
        if (file.key(tree).isPresent()) {
            List<Slab> slabs = slabsOf(tree);
            file.tree(tree).read(List.of(names.of("hGeoId"))).drain(chunk -> {
                for (long id : chunk.longs(names.of("hGeoId"))) {
                    grids.add(MaterialGrid.uniform(surfaceId(id), slabs.get(grids.size())));
                }
            });
        }
        return grids;
    }

    private List<Slab> slabsOf(String tree) {
        List<String> branches = MapLayout.SLAB.stream().map(names::of).toList();
        List<Slab> slabs = new ArrayList<>();
        Table entries = file.tree(tree);
        MaterialGrid.cellLimit().check(entries.rowCount().orElse(0), Location.of(file.path()));
        entries.read(branches).drain(chunk -> {
            List<double[]> six = branches.stream().map(chunk::doubles).toList();
            IntStream.range(0, chunk.size()).forEach(row -> slabs.add(slab(six, row)));
        });
        return slabs;
    }

    private static Slab slab(List<double[]> six, int item) {
        double thickness = six.get(0)[item];
        return thickness <= 0
                ? Slab.VACUUM
                : new Slab(Slabs.material(six.subList(1, six.size()), item, Slabs.DENSITY_UNIT), thickness);
    }

    private MaterialGrid surface(String directory, long id) {
        List<MaterialAxis> axes = axes(directory);
        if (axes.size() > 2) {
            throw new InputException("there are " + axes.size() + " axes, but a surface has 1 or 2");
        }
        int[] shape = MapLayout.surfaceShape(axes);
        IntStream cells = IntStream.range(0, MaterialGrid.size(axes)).map(cell -> MapLayout.surfaceCell(shape, cell));
        if (has(directory, "i")) {
            double[] entries = contents(directory, "i", shape);
            return new MaterialGrid(
                    id, axes, cells.mapToObj(cell -> indexedSlab(entries[cell])).toList());
        }
        List<double[]> six = MapLayout.SLAB.stream()
                .map(name -> contents(directory, name, shape))
                .toList();
        return new MaterialGrid(
                id, axes, cells.mapToObj(cell -> slab(six, cell)).toList());
    }

    private Slab indexedSlab(double entry) {
        String tree = names.of(MapLayout.INDEXED_TREE);
        if (indexed == null) {
            indexed = slabsOf(tree);
        }
        if (!(entry >= 0 && entry < indexed.size())) {
            throw new InputException(
                    "a cell refers to entry " + Numbers.text(entry) + ", but " + tree + " has " + indexed.size());
        }
        return indexed.get((int) entry);
    }

    private MaterialGrid volume(String directory, long id) {
        List<MaterialAxis> axes =
                MapLayout.AXIS.stream().anyMatch(name -> has(directory, name)) ? axes(directory) : List.of();
        int size = MaterialGrid.size(axes);
        if (axes.size() > 3) {
            throw new InputException("there are " + axes.size() + " axes, but a volume has 2 or 3");
        }
        List<double[]> five = Slabs.STORED.stream()
                .map(name -> contents(directory, name, MapLayout.volumeItems(axes)))
                .toList();
        return new MaterialGrid(
                id,
                axes,
                IntStream.range(0, size)
                        .mapToObj(node -> new Slab(
                                Slabs.material(five, MapLayout.volumeItem(axes, node) + 1, Slabs.DENSITY_UNIT), 1))
                        .toList());
    }

    private List<MaterialAxis> axes(String directory) {
        int count = file.histogram(path(directory, "n")).axes().get(0).count();
        List<double[]> five = MapLayout.AXIS.stream()
                .map(name -> contents(directory, name, count))
                .toList();
        return IntStream.rangeClosed(1, count)
                .mapToObj(bin -> new MaterialAxis(
                        MapLayout.COORDINATES.get(whole("v", five.get(1)[bin], MapLayout.COORDINATES.size() - 1)),
                        whole("o", five.get(2)[bin], 1) == 1,
                        whole("n", five.get(0)[bin], Integer.MAX_VALUE),
                        five.get(3)[bin],
                        five.get(4)[bin]))
                .toList();
    }

    private int whole(String name, double value, int most) {
        if (!(value >= 0 && value <= most) || value != Math.rint(value)) {
            throw new InputException(names.of(name) + " holds " + Numbers.text(value)
                    + ", but must hold whole numbers from 0 to " + most);
        }
        return (int) value;
    }

    private double[] contents(String directory, String name, int... shape) {
        RootHistogram histogram = file.histogram(path(directory, name));
        int[] stored =
                histogram.axes().stream().mapToInt(RootHistogram.Bins::count).toArray();
        if (!Arrays.equals(stored, shape)) {
            throw new InputException("the histogram " + names.of(name) + " has " + Arrays.toString(stored)
                    + " bins, but " + names.of("n") + " calls for " + Arrays.toString(shape));
        }
        return histogram.contents();
    }

    private boolean has(String directory, String name) {
        return file.key(path(directory, name)).isPresent();
    }

    private String path(String directory, String name) {
        return directory + "/" + names.of(name);
    }
}
