package org.detlab.field.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Field values on the nodes of a regular grid, in the map's own coordinates: (Bx, By, Bz) over x, y and z, or (Br, Bz)
 * over r and z. Immutable.
 */
public final class FieldMap {
    private final List<NodeAxis> axes;
    private final float[] values;
    private final boolean mirrored;
    private final Vec3[] signsByOctant = new Vec3[8];

    /** Takes over the values, which run node by node with the last axis changing fastest. */
    FieldMap(List<NodeAxis> axes, float[] values, @Nullable ActsLayout mirror) {
        this.axes = List.copyOf(axes);
        this.values = values;
        mirrored = mirror != null;
        Arrays.setAll(signsByOctant, octant -> signsIn(octant, mirror));
    }

    static Limit axisLimit() {
        return Limit.of("field.coordinates", 1_000_000, "different coordinates on one axis of a field map");
    }

    static Limit nodeLimit() {
        return Limit.of("field.nodes", 200_000_000, "nodes in a field map");
    }

    /** Returns the xyz map of a function of the position. */
    static FieldMap sampled(NodeAxis x, NodeAxis y, NodeAxis z, UnaryOperator<Vec3> field, Job job) {
        return tabulated(List.of(x, y, z), (i, j, k) -> field.apply(new Vec3(x.node(i), y.node(j), z.node(k))), job);
    }

    /** Returns the rz map of a field that is the same all round the z axis. */
    static FieldMap sampled(NodeAxis r, NodeAxis z, UnaryOperator<Vec3> field, Job job) {
        return tabulated(List.of(r, z), (i, j, k) -> field.apply(new Vec3(r.node(i), 0, z.node(k))), job);
    }

    private interface NodeValues {
        Vec3 at(int i, int j, int k);
    }

    private static FieldMap tabulated(List<NodeAxis> axes, NodeValues field, Job job) {
        boolean rz = axes.size() == 2;
        int nx = axes.get(0).count();
        int ny = rz ? 1 : axes.get(1).count();
        int nz = axes.get(axes.size() - 1).count();
        float[] values = new float[Math.toIntExact((long) axes.size() * nx * ny * nz)];
        int at = 0;
        for (int i = 0; i < nx; i++) {
            job.stopIfCancelled();
            job.progress(i, nx, "planes of the map");
            for (int j = 0; j < ny; j++) {
                for (int k = 0; k < nz; k++) {
                    Vec3 b = field.at(i, j, k);
                    values[at++] = (float) b.x();
                    if (!rz) {
                        values[at++] = (float) b.y();
                    }
                    values[at++] = (float) b.z();
                }
            }
        }
        return new FieldMap(axes, values, null);
    }

    public boolean isRz() {
        return axes.size() == 2;
    }

    /** Returns the nodes along x, y or z (0, 1 or 2), mirror images included. In an rz map r stands for x and y. */
    public NodeAxis axis(int index) {
        NodeAxis stored = stored(index);
        return isMirrored(index) ? new NodeAxis(-stored.highest(), stored.highest(), 2 * stored.count() - 1) : stored;
    }

    /** Returns the value at a node of an xyz map, counted as on {@link #axis}. */
    public Vec3 node(int i, int j, int k) {
        int a = i - mirrorImages(0);
        int b = j - mirrorImages(1);
        int c = k - mirrorImages(2);
        int at =
                3 * ((Math.abs(a) * stored(1).count() + Math.abs(b)) * stored(2).count() + Math.abs(c));
        Vec3 signs = signs(a < 0, b < 0, c < 0);
        return new Vec3(signs.x() * values[at], signs.y() * values[at + 1], signs.z() * values[at + 2]);
    }

    /** Returns the map of every k-th node, for steps that are k times the present ones. */
    public FieldMap remapped(Vec3 steps) {
        if (isRz()) {
            throw new InputException("an rz map cannot be remapped; leave the remap out");
        }
        var faults = new Faults();
        int[] stride = IntStream.range(0, 3)
                .map(a -> faults.attempt(() -> axis(a).strideFor(steps.get(a), "xyz".substring(a, a + 1)))
                        .orElse(1))
                .toArray();
        faults.throwIfAny();
        if (Arrays.stream(stride).allMatch(k -> k == 1)) {
            return this;
        }
        List<NodeAxis> coarse = IntStream.range(0, 3)
                .mapToObj(a -> new NodeAxis(axis(a).lowest(), axis(a).highest(), (axis(a).count() - 1) / stride[a] + 1))
                .toList();
        return tabulated(coarse, (i, j, k) -> node(i * stride[0], j * stride[1], k * stride[2]), Job.silent());
    }

    /** Returns a source of cursors for the volume that this map fills when it is moved to a position. */
    public Supplier<FieldCursor> cursors(FieldVolume volume, Vec3 position) {
        if (isRz()) {
            var radii = new CellAxis(stored(0), 0);
            var heights = new CellAxis(stored(2), 0);
            return () -> new RzCursor(volume, this, position, radii, heights);
        }
        var xs = new CellAxis(axis(0), position.x());
        var ys = new CellAxis(axis(1), position.y());
        var zs = new CellAxis(axis(2), position.z());
        return () -> new XyzCursor(volume, this, xs, ys, zs);
    }

    NodeAxis stored(int index) {
        return axes.get(isRz() ? index / 2 : index);
    }

    float[] values() {
        return values;
    }

    boolean isMirrored(int index) {
        return mirrored && (index == 2 || !isRz());
    }

    /** Returns the factors for the components where some of the coordinates are negative. */
    Vec3 signs(boolean negativeX, boolean negativeY, boolean negativeZ) {
        return signsByOctant[(negativeX ? 1 : 0) | (negativeY ? 2 : 0) | (negativeZ ? 4 : 0)];
    }

    private static Vec3 signsIn(int octant, @Nullable ActsLayout mirror) {
        var signs = new Vec3(1, 1, 1);
        for (int axis = 0; axis < 3; axis++) {
            if (mirror != null && (octant >> axis & 1) != 0) {
                Vec3 across = mirror.signsAcross(axis);
                signs = new Vec3(signs.x() * across.x(), signs.y() * across.y(), signs.z() * across.z());
            }
        }
        return signs;
    }

    /** Returns how many nodes of an axis are not stored. */
    int mirrorImages(int index) {
        return isMirrored(index) ? stored(index).count() - 1 : 0;
    }
}
