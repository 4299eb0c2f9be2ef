package org.detlab.acts.material;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Extent;
import org.detlab.api.material.Material;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;

/** A volume with material. It is the tube about the z axis that just holds its layers. */
record FilledVolume(MaterialGrid grid, Extent.Range r, Extent.Range z, Limit steps) {
    /** The longest piece of a track that is given the material at its middle, in mm. */
    private static final double PIECE = 1;

    /** A stretch of a line in one material. */
    record Stretch(Span span, Material material) {}

    static FilledVolume around(List<Extent> layers, MaterialGrid grid) {
        Extent all = layers.stream().reduce(Extent.FREE, Extent::extendedBy);
        return new FilledVolume(grid, all.range(Coordinate.R), all.range(Coordinate.Z), TrackReader.stepLimit());
    }

    /** Returns the distance from the origin beyond which there is nothing of it. */
    double reach() {
        return Math.hypot(r.max(), Math.max(-z.min(), z.max()));
    }

    /** Returns the stretches of a line, from its origin up to a length, that are not in vacuum. */
    List<Stretch> along(Line line, double length) {
        var center = new Vec3(0, 0, z.medium());
        Span outer = line.inCylinder(center, r.max(), z.interval() / 2).intersect(new Span(0, length));
        Span bore = r.min() > 0 ? line.inCylinder(center, r.min(), z.interval() / 2) : Span.EMPTY;
        List<Span> inside = bore.isEmpty()
                ? List.of(outer)
                : List.of(outer.intersect(new Span(0, bore.from())), outer.intersect(new Span(bore.to(), length)));
        List<Stretch> stretches = new ArrayList<>();
        inside.stream().filter(span -> !span.isEmpty()).forEach(span -> divide(line, span, stretches));
        stretches.removeIf(stretch -> stretch.material.isVacuum());
        return stretches;
    }

    private void divide(Line line, Span span, List<Stretch> stretches) {
        int pieces = grid.axes().isEmpty() ? 1 : (int) Math.ceil(span.length() / PIECE);
        if (pieces > steps.value()) {
            throw steps.exceeded();
        }
        double width = span.length() / pieces;
        double from = span.from();
        Material current = grid.at(line.at(from + width / 2)).material();
        for (int i = 1; i < pieces; i++) {
            double edge = span.from() + i * width;
            Material next = grid.at(line.at(edge + width / 2)).material();
            if (!next.equals(current)) {
                stretches.add(new Stretch(new Span(from, edge), current));
                from = edge;
                current = next;
            }
        }
        stretches.add(new Stretch(new Span(from, span.to()), current));
    }
}
