package org.detlab.acts.material;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialAxis;
import org.detlab.api.material.MaterialGrid;

/** Where things are in a map's file. */
final class MapLayout {
    static final String UNIFORM_TREE = "HomogeneousMaterial";
    static final String INDEXED_TREE = "IndexedMaterial";
    /** The axes by their numbers in the file. */
    static final List<Coordinate> COORDINATES = List.of(Coordinate.values());

    static final List<String> AXIS = List.of("n", "v", "o", "min", "max");
    static final List<String> SLAB =
            Stream.concat(Stream.of("t"), Slabs.STORED.stream()).toList();

    private static final List<String> TAGS = List.of("_vol", "_bou", "_lay", "_app", "_sen");
    private static final List<GeometryId.Field> FIELDS = List.of(
            GeometryId.Field.VOLUME,
            GeometryId.Field.BOUNDARY,
            GeometryId.Field.LAYER,
            GeometryId.Field.APPROACH,
            GeometryId.Field.SENSITIVE);

    private MapLayout() {}

    static String directory(long id, MapNames names) {
        boolean volume = MaterialGrid.isVolume(id);
        return IntStream.range(0, volume ? 1 : TAGS.size())
                .mapToObj(i -> names.of(TAGS.get(i)) + FIELDS.get(i).of(id))
                .collect(Collectors.joining("", prefix(volume, names), ""));
    }

    /** Returns the pattern of the directories of volumes or of surfaces, with one group for each field of the id. */
    static Pattern directories(boolean volume, MapNames names) {
        return Pattern.compile(TAGS.stream()
                .limit(volume ? 1 : TAGS.size())
                .map(tag -> Pattern.quote(names.of(tag)) + "(\\d{1,18})")
                .collect(Collectors.joining("", Pattern.quote(prefix(volume, names)), "")));
    }

    static long id(Matcher directory) {
        return IntStream.range(0, directory.groupCount())
                .mapToLong(i -> FIELDS.get(i)
                        .bits(
                                Long.parseLong(directory.group(i + 1)),
                                TAGS.get(i).substring(1)))
                .reduce(0, (a, b) -> a | b);
    }

    private static String prefix(boolean volume, MapNames names) {
        return names.of(volume ? "VolumeMaterial" : "SurfaceMaterial");
    }

    /** Returns the bins of a surface's histograms on x and y. */
    static int[] surfaceShape(List<MaterialAxis> axes) {
        return new int[] {axes.get(0).count(), axes.size() > 1 ? axes.get(1).count() : 1};
    }

    /** Returns the items of a volume's histograms, whose grid has a border of one cell. */
    static int volumeItems(List<MaterialAxis> axes) {
        return axes.stream().mapToInt(axis -> axis.count() + 2).reduce(1, Math::multiplyExact);
    }

    /** Returns the item of a volume's node. */
    static int volumeItem(List<MaterialAxis> axes, int node) {
        int[] bins = MapTable.bins(axes, node);
        int item = 0;
        for (int k = 0; k < bins.length; k++) {
            item = item * (axes.get(k).count() + 2) + bins[k] + 1;
        }
        return item;
    }

    /** Returns ROOT's cell for a cell of a surface, under- and overflow counted. */
    static int surfaceCell(int[] shape, int cell) {
        return cell / shape[1] + 1 + (shape[0] + 2) * (cell % shape[1] + 1);
    }
}
