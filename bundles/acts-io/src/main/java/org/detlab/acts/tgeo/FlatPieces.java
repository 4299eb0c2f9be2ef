package org.detlab.acts.tgeo;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.detlab.api.tgeo.DetectorElement;

/** Replaces whole cylinders or rings by flat pieces: so many segments in φ, and so many slices along w or in ρ. */
record FlatPieces(int segments, int slices) {
    FlatPieces {
        if (segments < 3 || slices < 1) {
            throw new InputException(
                    "a split needs at least 3 segments and 1 slice, not " + segments + " and " + slices);
        }
        Limit limit = Detectors.moduleLimit();
        if ((long) segments * slices > limit.value()) {
            throw limit.exceeded();
        }
    }

    /** Makes the piece of a slice, given as shares of the whole, in the direction φ = 0. */
    private interface Piece {
        Surface between(double from, double to);
    }

    List<DetectorElement> ofCylinder(DetectorElement element) {
        if (!(element.surface().bounds() instanceof Bounds.Cylinder cylinder)
                || !cylinder.sector().isFull()) {
            return List.of(element);
        }
        double half = cylinder.halfLength();
        return pieces(
                element,
                (from, to) -> flat(
                        element,
                        new Rotation(Vec3.Y, Vec3.Z, Vec3.X),
                        new Vec3(cylinder.radius() * cos(), 0, (from + to - 1) * half),
                        Bounds.Rectangle.centered(cylinder.radius() * sin(), (to - from) * half)));
    }

    List<DetectorElement> ofRing(DetectorElement element) {
        if (!(element.surface().bounds() instanceof Bounds.Ring ring)
                || !ring.sector().isFull()) {
            return List.of(element);
        }
        return pieces(element, (from, to) -> {
            double inner = ring.inner() + from * (ring.outer() - ring.inner());
            double outer = ring.inner() + to * (ring.outer() - ring.inner());
            return flat(
                    element,
                    new Rotation(Vec3.Y.times(-1), Vec3.X, Vec3.Z),
                    Vec3.X.times((inner + outer) / 2 * cos()),
                    new Bounds.Trapezoid(inner * sin(), outer * sin(), (outer - inner) / 2 * cos(), 0));
        });
    }

    private static Surface flat(DetectorElement whole, Rotation axes, Vec3 center, Bounds bounds) {
        return Surface.of(
                whole.surface().id(),
                new Transform(axes, center),
                bounds,
                whole.surface().thickness());
    }

    /** The pieces are made when asked for, so that too many can be counted and refused. */
    private List<DetectorElement> pieces(DetectorElement element, Piece piece) {
        return new AbstractList<>() {
            @Override
            public int size() {
                return segments * slices;
            }

            @Override
            public DetectorElement get(int index) {
                int slice = Objects.checkIndex(index, size()) / segments;
                var turn = new Transform(
                        Rotation.about(Vec3.Z, -Math.PI + 2 * Math.PI * (index % segments) / segments), Vec3.ZERO);
                Surface first = piece.between((double) slice / slices, (slice + 1.0) / slices);
                return element.withSurface(
                        first.moved(turn).moved(element.surface().frame()));
            }
        };
    }

    private double cos() {
        return Math.cos(Math.PI / segments);
    }

    private double sin() {
        return Math.sin(Math.PI / segments);
    }
}
