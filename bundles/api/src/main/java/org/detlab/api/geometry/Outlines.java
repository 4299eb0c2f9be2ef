package org.detlab.api.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.Limit;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;

/** The plane geometry behind {@link Bounds}. */
final class Outlines {
    private static final double WIDEST_STEP = Math.PI / 8;

    private Outlines() {}

    static Vec3 polar(double rho, double psi, double w) {
        return new Vec3(rho * Math.cos(psi), rho * Math.sin(psi), w);
    }

    static List<Vec3> points(double... uv) {
        Vec3[] points = new Vec3[uv.length / 2];
        Arrays.setAll(points, i -> new Vec3(uv[2 * i], uv[2 * i + 1], 0));
        return List.of(points);
    }

    /** Tests the shape whose half width goes from {@code near} at v = 0 to {@code far} at v = height. */
    static boolean inTaper(double u, double v, double near, double far, double height, double tolerance) {
        double flare = far - near;
        return height > 0
                && v >= -tolerance
                && v <= height + tolerance
                && (Math.abs(u) - near) * height - flare * v <= tolerance * Math.sqrt(height * height + flare * flare);
    }

    static double twiceTheArea(List<Vec3> corners) {
        double sum = 0;
        for (int i = 0; i < corners.size(); i++) {
            Vec3 a = corners.get(i);
            Vec3 b = corners.get((i + 1) % corners.size());
            sum += a.x() * b.y() - a.y() * b.x();
        }
        return sum;
    }

    static boolean inConvex(List<Vec3> corners, double u, double v, double tolerance) {
        double sense = Math.signum(twiceTheArea(corners));
        for (int i = 0; i < corners.size(); i++) {
            Vec3 a = corners.get(i);
            Vec3 b = corners.get((i + 1) % corners.size());
            double du = b.x() - a.x();
            double dv = b.y() - a.y();
            if (sense * (dv * (u - a.x()) - du * (v - a.y())) > tolerance * Math.sqrt(du * du + dv * dv)) {
                return false;
            }
        }
        return true;
    }

    static double[] angles(double from, double to, double radius, double deviation) {
        double needed = Math.ceil((to - from) / Math.min(WIDEST_STEP, Math.sqrt(8 * deviation / radius)));
        Limit limit = Limit.of(
                "geometry.facets", 500_000, "facets to trace a curved module, whose radius must be kilometres");
        if (needed > limit.value()) {
            throw limit.exceeded();
        }
        int steps = (int) needed;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (to - from) * i / Math.max(1, steps))
                .toArray();
    }

    static List<List<Vec3>> of(Bounds.Round bounds, double deviation) {
        Sector sector = bounds.sector();
        List<Vec3> generator = bounds.generator(0);
        List<List<Vec3>> lines = new ArrayList<>();
        for (Vec3 end : List.of(generator.get(0), generator.get(generator.size() - 1))) {
            lines.add(arc(new Vec3(0, 0, end.z()), end.x(), sector.from(), sector.to(), deviation));
        }
        if (!sector.isFull()) {
            lines.add(bounds.generator(sector.from()));
            lines.add(bounds.generator(sector.to()));
        }
        return lines;
    }

    /** Cuts the two circles and the two rays where they meet, and keeps the pieces that the other pair admits. */
    static List<List<Vec3>> of(Bounds.Annulus bounds, double deviation) {
        Sector sector = bounds.sector();
        Vec3 focus = bounds.focus();
        double[] radii = {bounds.inner(), bounds.outer()};
        List<Line> rays = Stream.of(sector.from(), sector.to())
                .map(psi -> new Line(Vec3.ZERO, polar(1, psi, 0)))
                .toList();
        List<List<Vec3>> lines = new ArrayList<>();
        for (double radius : radii) {
            var cuts = new TreeSet<>(List.of(-Math.PI, Math.PI));
            rays.forEach(ray -> meetings(ray, focus, radius)
                    .forEach(s -> cuts.add(Coordinate.PHI.of(ray.at(s).minus(focus)))));
            forEachGap(cuts, (from, to) -> {
                Vec3 middle = focus.plus(polar(radius, (from + to) / 2, 0));
                if (radius > 0 && sector.contains(middle.x(), middle.y(), 0)) {
                    lines.add(arc(focus, radius, from, to, deviation));
                }
            });
        }
        for (Line ray : rays) {
            var cuts = new TreeSet<>(List.of(0.0));
            Arrays.stream(radii).forEach(radius -> cuts.addAll(meetings(ray, focus, radius)));
            forEachGap(cuts, (from, to) -> {
                double away = ray.at((from + to) / 2).minus(focus).length();
                if (away >= bounds.inner() && away <= bounds.outer()) {
                    lines.add(List.of(ray.at(from), ray.at(to)));
                }
            });
        }
        return lines;
    }

    private static List<Double> meetings(Line ray, Vec3 center, double radius) {
        Span inside = ray.inSphere(center, radius);
        return inside.isEmpty()
                ? List.of()
                : Stream.of(inside.from(), inside.to()).filter(s -> s > 0).toList();
    }

    private static void forEachGap(Collection<Double> cuts, BiConsumer<Double, Double> action) {
        List<Double> sorted = List.copyOf(cuts);
        for (int i = 1; i < sorted.size(); i++) {
            action.accept(sorted.get(i - 1), sorted.get(i));
        }
    }

    private static List<Vec3> arc(Vec3 center, double radius, double from, double to, double deviation) {
        return Arrays.stream(angles(from, to, radius, deviation))
                .mapToObj(psi -> center.plus(polar(radius, psi, 0)))
                .toList();
    }
}
