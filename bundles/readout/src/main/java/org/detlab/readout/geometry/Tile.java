package org.detlab.readout.geometry;

import static java.lang.Double.doubleToRawLongBits;

/** A rectangle, or the half of it with the right angle at its corner, turned about that corner: a pixel or a module. */
record Tile(double x, double y, double width, double height, double cos, double sin, boolean triangle) {
    static Tile of(double x, double y, double width, double height, double angle, boolean triangle) {
        return new Tile(x, y, width, height, Math.cos(angle), Math.sin(angle), triangle);
    }

    /** Returns the first of a point's coordinates along the tile's own sides. */
    double a(double px, double py) {
        return (px - x) * cos + (py - y) * sin;
    }

    double b(double px, double py) {
        return (py - y) * cos - (px - x) * sin;
    }

    /** Returns the x of the point with the tile's own coordinates a and b. */
    double xAt(double a, double b) {
        return x + a * cos - b * sin;
    }

    double yAt(double a, double b) {
        return y + a * sin + b * cos;
    }

    /** Returns -1 if a finite point is outside, and else 0. The signs of its four clearances tell that without a branch. */
    int misses(double px, double py, double slack) {
        double a = a(px, py);
        double b = b(px, py);
        long signs = doubleToRawLongBits(a + slack)
                | doubleToRawLongBits(width + slack - a)
                | doubleToRawLongBits(b + slack)
                | doubleToRawLongBits(topAt(a) + slack - b);
        return (int) (signs >> 63);
    }

    /** Returns a distance from the tile that no point inside it by {@link #misses} exceeds, with room for its rounding. */
    double margin(double slack) {
        double room = slack + 1e-9 * (Math.abs(x) + Math.abs(y) + width + height + slack);
        return room * (triangle ? 2 + height / width : 2);
    }

    double area() {
        return width * height * (triangle ? 0.5 : 1);
    }

    double centroidX() {
        return xAt(width * centroidShare(), height * centroidShare());
    }

    double centroidY() {
        return yAt(width * centroidShare(), height * centroidShare());
    }

    /** Returns x0, y0, x1, y1, … anticlockwise. */
    double[] corners() {
        return placed(
                triangle
                        ? new double[] {0, 0, width, 0, 0, height}
                        : new double[] {0, 0, width, 0, width, height, 0, height});
    }

    /** Returns points a0, b0, a1, b1, … of the tile's own coordinates in those around it. */
    double[] placed(double[] own) {
        double[] points = new double[own.length];
        for (int i = 0; i < own.length; i += 2) {
            points[i] = xAt(own[i], own[i + 1]);
            points[i + 1] = yAt(own[i], own[i + 1]);
        }
        return points;
    }

    double left() {
        return x - reach(-width * cos, height * sin);
    }

    double right() {
        return x + reach(width * cos, -height * sin);
    }

    double bottom() {
        return y - reach(-width * sin, -height * cos);
    }

    double top() {
        return y + reach(width * sin, height * cos);
    }

    /** Returns how far the tile extends from its corner in a direction, given how far its two sides do. */
    private double reach(double first, double second) {
        // v + |v| is twice the positive part of v, with no branch.
        double a = first + Math.abs(first);
        double b = second + Math.abs(second);
        return (triangle ? Math.max(a, b) : a + b) / 2;
    }

    private double topAt(double a) {
        return triangle ? height * (1 - a / width) : height;
    }

    private double centroidShare() {
        return triangle ? 1.0 / 3 : 0.5;
    }
}
