package org.detlab.api.mesh;

import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;

/**
 * A uniform grid in a volume, whose surface is inside. n nodes make n - 1 cells. Immutable, and it holds no hits:
 * {@link Meshes#empty} gives something to fill.
 */
public final class Mesh {
    private final Shape shape;
    private final Vec3 origin;
    private final Vec3 size;
    private final Cell nodes;
    private final Vec3 corner;
    private final Vec3 center;
    private final Vec3 start;
    private final Vec3 step;

    /** The volume in the bounding box. */
    public enum Shape {
        /** The whole box, with cells along x, y and z. */
        BOX,
        /** The cylinder along z that fills the box, with the cells of the box. */
        CYLINDER,
        /** The sphere that fills the box, with cells along r, theta (from 0) and phi (from -pi). */
        SPHERE
    }

    /** Makes a mesh in the box from {@code origin} to {@code origin + size}. One that cannot exist is refused. */
    public Mesh(Shape shape, Vec3 origin, Vec3 size, Cell nodes) {
        check(shape, origin, size, nodes);
        this.shape = shape;
        this.origin = origin;
        this.size = size;
        this.nodes = nodes;
        corner = origin.plus(size);
        center = origin.plus(size.times(0.5));
        start = shape == Shape.SPHERE ? new Vec3(0, 0, -Math.PI) : origin;
        Vec3 range = shape == Shape.SPHERE ? new Vec3(radius(), Math.PI, 2 * Math.PI) : size;
        step = new Vec3(range.x() / (nodes.i() - 1), range.y() / (nodes.j() - 1), range.z() / (nodes.k() - 1));
    }

    private static void check(Shape shape, Vec3 origin, Vec3 size, Cell nodes) {
        if (!origin.isFinite()) {
            throw new InputException("origin is " + origin + ", but it must be finite");
        }
        for (int axis = 0; axis < 3; axis++) {
            if (nodes.get(axis) < 2) {
                throw new InputException("nodes has the value " + nodes.get(axis) + ", but each axis needs 2 or more");
            }
            if (!(size.get(axis) > 0) || Double.isInfinite(size.get(axis))) {
                throw new InputException(
                        "size has the value " + Numbers.text(size.get(axis)) + ", but it must be finite and above 0");
            }
        }
        if (shape == Shape.CYLINDER && size.x() != size.y()) {
            throw new InputException("size is " + size + ", but a cylinder needs the same size in x and y");
        }
        if (shape == Shape.SPHERE && (size.x() != size.y() || size.x() != size.z())) {
            throw new InputException("size is " + size + ", but a sphere needs three equal sizes");
        }
    }

    public Shape shape() {
        return shape;
    }

    /** Returns the low corner of the bounding box. */
    public Vec3 origin() {
        return origin;
    }

    /** Returns the high corner of the bounding box. */
    public Vec3 corner() {
        return corner;
    }

    public Vec3 size() {
        return size;
    }

    public Vec3 center() {
        return center;
    }

    public Cell nodes() {
        return nodes;
    }

    public Mesh withShape(Shape other) {
        return new Mesh(other, origin, size, nodes);
    }

    public Mesh withOrigin(Vec3 other) {
        return new Mesh(shape, other, size, nodes);
    }

    public Mesh withSize(Vec3 other) {
        return new Mesh(shape, origin, other, nodes);
    }

    public Mesh withNodes(Cell other) {
        return new Mesh(shape, origin, size, other);
    }

    /** Tells whether the bounding box holds a point. An unknown coordinate counts as the centre's. */
    public boolean inBox(double x, double y, double z) {
        return !(x < origin.x()
                || x > corner.x()
                || y < origin.y()
                || y > corner.y()
                || z < origin.z()
                || z > corner.z());
    }

    /** Returns the cell of a point, or nothing if it is outside the volume. A sphere takes no unknown coordinate. */
    public Optional<Cell> cellOf(Vec3 point) {
        int[] indices = new int[3];
        return locate(point.x(), point.y(), point.z(), indices)
                ? Optional.of(new Cell(indices[0], indices[1], indices[2]))
                : Optional.empty();
    }

    /** Returns the cell of a point that is given relative to the origin. */
    public Optional<Cell> cellAtOffset(Vec3 offset) {
        return cellOf(origin.plus(offset));
    }

    /** Like {@link #cellOf}, but allocates nothing: tells whether there is a cell, and if so writes its indices. */
    public boolean locate(double x, double y, double z, int[] indices) {
        if (shape == Shape.SPHERE) {
            return locateInSphere(x - center.x(), y - center.y(), z - center.z(), indices);
        }
        if (!inBox(x, y, z) || (shape == Shape.CYLINDER && isBesideCylinder(x, y))) {
            return false;
        }
        index(x, y, z, indices);
        return true;
    }

    private boolean locateInSphere(double dx, double dy, double dz, int[] indices) {
        double across2 = dx * dx + dy * dy;
        return locatePolar(
                Math.sqrt(across2 + dz * dz), Math.atan2(Math.sqrt(across2), dz), Math.atan2(dy, dx), indices);
    }

    private boolean isBesideCylinder(double x, double y) {
        double dx = Double.isNaN(x) ? 0 : x - center.x();
        double dy = Double.isNaN(y) ? 0 : y - center.y();
        return Math.sqrt(dx * dx + dy * dy) > radius();
    }

    /** Like {@link #locate}, for r, theta and phi about the centre. All three must be known. */
    public boolean locatePolar(double r, double theta, double phi, int[] indices) {
        if (!Double.isFinite(r + theta + phi)) {
            return false;
        }
        if (shape != Shape.SPHERE || r < 0 || theta < 0 || theta > Math.PI) {
            Vec3 point = fromPolar(r, theta, phi);
            return locate(point.x(), point.y(), point.z(), indices);
        }
        // A detour through x, y and z would round a radius on a cell's face, or on the surface, to either side.
        index(r, r == 0 ? 0 : theta, r == 0 || theta == 0 ? 0 : Math.IEEEremainder(phi, 2 * Math.PI), indices);
        return r <= radius();
    }

    /** Returns the point with these polar coordinates about the centre. */
    public Vec3 fromPolar(double r, double theta, double phi) {
        double across = r * Math.sin(theta);
        return center.plus(new Vec3(across * Math.cos(phi), across * Math.sin(phi), r * Math.cos(theta)));
    }

    /** Returns the x, y and z of a node, which is the low corner of its cell. Indices run up to n - 1; -1 gives NaN. */
    public Vec3 nodePosition(Cell node) {
        double a = nodeCoordinate(node, 0);
        double b = nodeCoordinate(node, 1);
        double c = nodeCoordinate(node, 2);
        return shape == Shape.SPHERE ? fromPolar(a, b, c) : new Vec3(a, b, c);
    }

    /** Returns the stretch of a whole line inside the volume. Intersect it with {@link Span#AHEAD} for a particle. */
    public Span chord(Line line) {
        return switch (shape) {
            case BOX -> line.inBox(origin, corner);
            case CYLINDER -> line.inCylinder(center, radius(), size.z() / 2);
            case SPHERE -> line.inSphere(center, radius());
        };
    }

    private double radius() {
        return size.x() / 2;
    }

    private void index(double a, double b, double c, int[] indices) {
        indices[0] = index(a - start.x(), step.x(), nodes.i());
        indices[1] = index(b - start.y(), step.y(), nodes.j());
        indices[2] = index(c - start.z(), step.z(), nodes.k());
    }

    private static int index(double offset, double step, int nodes) {
        return Double.isNaN(offset) ? -1 : Math.min((int) (offset / step), nodes - 2);
    }

    private double nodeCoordinate(Cell node, int axis) {
        int index = node.get(axis);
        if (index < -1 || index >= nodes.get(axis)) {
            throw new InputException("there is no node " + index + " on an axis with " + nodes.get(axis) + " nodes");
        }
        return index < 0 ? Double.NaN : start.get(axis) + index * step.get(axis);
    }
}
