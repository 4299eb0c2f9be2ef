package org.detlab.acts.material;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.material.MaterialStep;
import org.detlab.api.table.Column;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;

/** Makes steps of columns that have one item a step. */
final class StepColumns {
    private final VectorColumn middle;
    private final VectorColumn direction;
    private final double[] length;
    private final List<double[]> material;
    private final double densityUnit;
    private final long @Nullable [] surfaceIds;
    private final VectorColumn surface;
    private final double[] pathCorrections;
    private final long @Nullable [] volumeIds;

    /** Takes the columns by name; the density's name tells its unit. */
    StepColumns(Map<String, Column> columns) {
        Function<String, double[]> numbers = name -> ((Column.Doubles) requireNonNull(columns.get(name))).values();
        boolean stored = columns.containsKey(TrackTables.STORED_DENSITY);
        Function<String, VectorColumn> vectors = prefix ->
                new VectorColumn(numbers.apply(prefix + "x"), numbers.apply(prefix + "y"), numbers.apply(prefix + "z"));
        middle = vectors.apply("mat_");
        direction = vectors.apply("mat_d");
        length = numbers.apply("mat_step_length");
        material = Stream.concat(
                        TrackTables.MATERIAL.stream(),
                        Stream.of(stored ? TrackTables.STORED_DENSITY : TrackTables.DENSITY))
                .map(numbers)
                .toList();
        densityUnit = stored ? Slabs.DENSITY_UNIT : 1;
        surfaceIds = columns.get("sur_id") instanceof Column.Longs ids ? ids.values() : null;
        surface = surfaceIds == null ? middle : vectors.apply("sur_");
        pathCorrections = surfaceIds == null ? new double[0] : numbers.apply("sur_pathCorrection");
        volumeIds = columns.get("vol_id") instanceof Column.Longs ids ? ids.values() : null;
    }

    /** Adds the step of an item, unless its length is 0. */
    void addTo(List<MaterialStep> steps, int item, long[] elements, double[] fractions) {
        if (length[item] == 0) {
            return;
        }
        if (!(length[item] > 0) || Double.isInfinite(length[item])) {
            throw new InputException(
                    "mat_step_length is " + Numbers.text(length[item]) + ", but must be finite and 0 or more");
        }
        var assignment = surfaceIds == null || surfaceIds[item] == 0
                ? MaterialStep.Assignment.NONE
                : new MaterialStep.Assignment(surfaceIds[item], surface.get(item), pathCorrections[item]);
        steps.add(new MaterialStep(
                middle.get(item),
                direction.get(item).unit(),
                length[item],
                Slabs.material(material, item, densityUnit),
                elements,
                fractions,
                assignment,
                volumeIds == null ? 0 : volumeIds[item]));
    }
}
