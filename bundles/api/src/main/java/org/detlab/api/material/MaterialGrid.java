package org.detlab.api.material;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Binning;
import org.detlab.api.space.Vec3;

/** The material of one surface or volume: uniform, or on a grid. Immutable. */
public final class MaterialGrid {
    private final long id;
    private final List<MaterialAxis> axes;
    private final List<Binning> binnings;
    private final List<Slab> cells;

    /**
     * Makes a grid of no axes, of 1 or 2 for a surface, or of 2 or 3 for a volume.
     *
     * @param id the unsigned {@code geometry_id}
     * @param cells one for each bin or node, axis 0 changing slowest. Of a volume's cells only the material counts
     */
    public MaterialGrid(long id, List<MaterialAxis> axes, List<Slab> cells) {
        int fewest = isVolume(id) ? 2 : 1;
        if (!axes.isEmpty() && axes.size() != fewest && axes.size() != fewest + 1) {
            throw new InputException(describe(id) + " has " + axes.size() + " axes, but may have none, " + fewest
                    + " or " + (fewest + 1));
        }
        if (cells.size() != size(axes)) {
            throw new IllegalArgumentException(cells.size() + " cells do not fit the axes " + axes);
        }
        this.id = id;
        this.axes = List.copyOf(axes);
        this.binnings = axes.stream().map(MaterialAxis::binning).toList();
        this.cells = List.copyOf(cells);
    }

    public static MaterialGrid uniform(long id, Slab slab) {
        return new MaterialGrid(id, List.of(), List.of(slab));
    }

    /** Tells whether an id has the volume field alone. Any other is that of a surface. */
    public static boolean isVolume(long id) {
        return id << 8 == 0;
    }

    /** Names an id for a message. */
    public static String describe(long id) {
        return (isVolume(id) ? "the volume " : "the surface ") + Long.toUnsignedString(id);
    }

    /** Returns the number of cells of some axes. More than the limit {@code material.cells} are refused. */
    public static int size(List<MaterialAxis> axes) {
        double size = axes.stream().mapToDouble(MaterialAxis::count).reduce(1, (a, b) -> a * b);
        Limit limit = cellLimit();
        if (size > Math.min(limit.value(), Integer.MAX_VALUE)) {
            throw limit.exceeded();
        }
        return (int) size;
    }

    public static Limit cellLimit() {
        return Limit.of("material.cells", 10_000_000, "cells of material on one surface or volume, or in one tree");
    }

    public long id() {
        return id;
    }

    public boolean isVolume() {
        return isVolume(id);
    }

    public List<MaterialAxis> axes() {
        return axes;
    }

    public List<Slab> cells() {
        return cells;
    }

    /** Returns the bin that holds a global point; in a volume the nearest node, or vacuum beyond the grid. */
    public Slab at(Vec3 point) {
        int cell = 0;
        for (int k = 0; k < axes.size(); k++) {
            int index = isVolume() ? axes.get(k).node(point) : binnings.get(k).bin(point);
            if (index < 0) {
                return Slab.VACUUM;
            }
            cell = cell * axes.get(k).count() + index;
        }
        return cells.get(cell);
    }
}
