package org.detlab.api.field;

import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;

/**
 * The space that a volume fills, surface included.
 *
 * @param half the half sizes of the bounding box. A cylinder stands along z and has the radius {@code half.x()}
 * @param bore the inner radius of a hollow cylinder, else 0
 */
public record Region(Shape shape, Vec3 center, Vec3 half, double bore) {
    /** How far beyond its surface a point still belongs to a region, in mm. */
    public static final double MARGIN = 1e-9;

    /** The outline. */
    public enum Shape {
        BOX,
        CYLINDER
    }

    public static Region box(Vec3 center, Vec3 half) {
        return new Region(Shape.BOX, center, half, 0);
    }

    public static Region cylinder(Vec3 center, double radius, double halfHeight) {
        return new Region(Shape.CYLINDER, center, new Vec3(radius, radius, halfHeight), 0);
    }

    public Vec3 low() {
        return center.minus(half);
    }

    public Vec3 high() {
        return center.plus(half);
    }

    public boolean contains(double x, double y, double z) {
        if (!(Math.abs(z - center.z()) <= half.z() + MARGIN)) {
            return false;
        }
        double dx = x - center.x();
        double dy = y - center.y();
        if (shape == Shape.BOX) {
            return Math.abs(dx) <= half.x() + MARGIN && Math.abs(dy) <= half.y() + MARGIN;
        }
        double outer = half.x() + MARGIN;
        double inner = bore - MARGIN;
        double r2 = dx * dx + dy * dy;
        return r2 <= outer * outer && (inner <= 0 || r2 >= inner * inner);
    }

    /**
     * Returns how deep a point is inside; negative outside. No path shorter than its size reaches the surface, so it is
     * a safe step for a curved track.
     */
    public double depth(double x, double y, double z) {
        double dx = x - center.x();
        double dy = y - center.y();
        double lids = half.z() - Math.abs(z - center.z());
        if (shape == Shape.BOX) {
            return Math.min(lids, Math.min(half.x() - Math.abs(dx), half.y() - Math.abs(dy)));
        }
        double r = Math.sqrt(dx * dx + dy * dy);
        return Math.min(lids, bore > 0 ? Math.min(half.x() - r, r - bore) : half.x() - r);
    }

    /** Returns the stretches of a track inside, from its origin on, in order. Touching at one point is a miss. */
    public List<Span> crossings(Line track) {
        // Rounding makes a short stretch of a touch, which a region that is smaller by the margin does not have.
        if (inOutline(track, MARGIN).isEmpty()) {
            return List.of();
        }
        Span inside = inOutline(track, 0);
        Span hole = bore > 0 ? inTube(track, bore - (isAxial(track) ? MARGIN : 0)) : Span.EMPTY;
        if (hole.isEmpty()) {
            return List.of(inside);
        }
        return Stream.of(new Span(0, hole.from()), new Span(hole.to(), Double.POSITIVE_INFINITY))
                .map(inside::intersect)
                .filter(span -> span.length() > MARGIN)
                .toList();
    }

    private Span inTube(Line line, double radius) {
        return line.inCylinder(center, radius, Double.POSITIVE_INFINITY);
    }

    private Span inOutline(Line track, double inset) {
        Span sides = shape == Shape.BOX
                ? inSlab(track, 0, inset).intersect(inSlab(track, 1, inset))
                : inTube(track, half.x() + (isAxial(track) ? MARGIN : -inset));
        return sides.intersect(inSlab(track, 2, inset)).intersect(Span.AHEAD);
    }

    // A track that runs along a face is inside, as its points are.
    private Span inSlab(Line track, int axis, double inset) {
        double reach = half.get(axis) + (track.direction().get(axis) == 0 ? MARGIN : -inset);
        return track.inSlab(axis, center.get(axis) - reach, center.get(axis) + reach);
    }

    private static boolean isAxial(Line track) {
        return track.direction().x() == 0 && track.direction().y() == 0;
    }
}
