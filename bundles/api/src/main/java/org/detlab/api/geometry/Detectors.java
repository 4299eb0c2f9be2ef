package org.detlab.api.geometry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.OutputFile;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Input;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and builds trackers and their parts. A service; clients call it. */
@ProviderType
public interface Detectors {
    /** Tells whether a source holds sections, and so takes {@code --name} and {@code --set}. */
    static boolean isRml(Input source) {
        return source instanceof Input.OfFile file && Set.of("rml", "xml").contains(OutputFile.ending(file.path()));
    }

    /** Returns the limit on the modules of a detector, which whoever reads or makes them checks before it holds them all. */
    static Limit moduleLimit() {
        return Limit.of("geometry.modules", 1_000_000, "modules in a detector");
    }

    /**
     * Opens a module table, or the section of the kind {@link Detector} in an RML file ({@code .rml}, {@code .xml}).
     *
     * @param name the section; null if the file has only one
     * @param overrides the values of {@code --set}
     */
    Detector open(Input source, @Nullable String name, Map<String, String> overrides, Job job);

    /**
     * Makes a detector of modules in any order. Refused: none at all, an id given twice, axes that are not orthonormal, and
     * bounds without area.
     *
     * @param options gives the options of a layer by its id. The detector keeps it
     */
    Detector detector(List<Surface> modules, Function<GeometryId, LayerOptions> options);

    /** Makes one layer, which takes its volume and layer id from the first module. */
    Layer layer(List<Surface> modules, LayerOptions options);

    /** Makes a passive or navigation layer of a surface with its thickness. */
    Layer layer(Surface surface, Layer.Type type);

    SurfaceArray array(List<Surface> modules, ArrayOptions options);

    /** Returns the ranges of x, y, z and r over both faces of each surface, right to 0.001 mm. */
    Extent extent(List<Surface> surfaces);

    /** Returns a module table in ACTS's layout, in the given order and as one chunk: ids, frame, bounds (8 parameters, unused ones −1), module_t. */
    Chunk moduleTable(List<Surface> modules);

    /** Returns the rows of {@code geometry:layers}. */
    Chunk layerTable(List<Layer> layers);
}
