package org.detlab.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.detlab.api.geometry.ArrayOptions;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Surface;
import org.detlab.api.geometry.SurfaceArray;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;

/** A surface array: the modules sorted by bin, and for each empty bin the nearest module. */
final class ModuleGrid implements SurfaceArray {
    private static final double EQUALLY_NEAR = 1e-6;

    private final List<Surface> modules;
    private final Body body;
    private final Transform transform;
    private final List<Binning> binnings;
    private final int[] starts;
    private final int[] members;
    private final int[] nearest;

    /** The modules are in the order of their ids, and the body is around their transformed places. */
    ModuleGrid(List<Surface> modules, Body body, ArrayOptions options) {
        this.modules = modules;
        this.body = body;
        this.transform = options.transform();
        Vec3[] points = new Vec3[modules.size()];
        double[] values0 = new double[points.length];
        double[] values1 = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = transform.apply(modules.get(i).reference());
            values0[i] = body.axis0().of(points[i]);
            values1[i] = body.axis1().of(points[i]);
        }
        var axes = new GridAxes(modules, body, options, values0, values1);
        Binning first = axes.first();
        Binning second = axes.second(first);
        Binning.requireRoom((long) first.bins() * second.bins());
        binnings = List.of(first, second);

        int cells = first.bins() * second.bins();
        int[] cellOf = new int[points.length];
        Arrays.setAll(
                cellOf,
                i -> first.bin(values0[i] + GridAxes.NUDGE) * second.bins() + second.bin(values1[i] + GridAxes.NUDGE));
        starts = new int[cells + 1];
        for (int cell : cellOf) {
            starts[cell]++;
        }
        for (int cell = 0; cell < cells; cell++) {
            starts[cell + 1] += starts[cell];
        }
        members = new int[points.length];
        for (int i = points.length - 1; i >= 0; i--) {
            members[--starts[cellOf[i]]] = i;
        }
        nearest = new int[cells];
        complete(points);
    }

    private void complete(Vec3[] points) {
        Arrays.fill(nearest, -1);
        BallTree tree = null;
        int columns = binning(1).bins();
        for (int cell = 0; cell < nearest.length; cell++) {
            if (starts[cell] == starts[cell + 1]) {
                if (tree == null) {
                    tree = new BallTree(Arrays.stream(points)
                            .map(point -> new BallTree.Ball(point, 0))
                            .toArray(BallTree.Ball[]::new));
                }
                nearest[cell] = tree.nearest(
                        body.point(binning(0).center(cell / columns), binning(1).center(cell % columns)), EQUALLY_NEAR);
            }
        }
    }

    @Override
    public Binning binning(int axis) {
        return binnings.get(axis);
    }

    @Override
    public int bin(int axis, Vec3 point) {
        return binning(axis).bin(transform.apply(point));
    }

    @Override
    public List<Surface> modules() {
        return modules;
    }

    @Override
    public List<Surface> modules(int bin0, int bin1) {
        return indices(bin0, bin1).mapToObj(modules::get).toList();
    }

    @Override
    public boolean isCompleted(int bin0, int bin1) {
        return nearest[cell(bin0, bin1)] >= 0;
    }

    @Override
    public List<Surface> neighbors(int bin0, int bin1) {
        int[] around1 = binning(1).around(bin1);
        return Arrays.stream(binning(0).around(bin0))
                .flatMap(near0 -> Arrays.stream(around1).flatMap(near1 -> indices(near0, near1)))
                .sorted()
                .distinct()
                .mapToObj(modules::get)
                .toList();
    }

    @Override
    public Vec3 center(int bin0, int bin1) {
        return transform
                .inverse()
                .apply(body.point(binning(0).center(bin0), binning(1).center(bin1)));
    }

    private IntStream indices(int bin0, int bin1) {
        int cell = cell(bin0, bin1);
        return nearest[cell] >= 0
                ? IntStream.of(nearest[cell])
                : Arrays.stream(members, starts[cell], starts[cell + 1]);
    }

    private int cell(int bin0, int bin1) {
        return Objects.checkIndex(bin0, binning(0).bins()) * binning(1).bins()
                + Objects.checkIndex(bin1, binning(1).bins());
    }
}
