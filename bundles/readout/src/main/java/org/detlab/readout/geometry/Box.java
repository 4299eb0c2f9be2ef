package org.detlab.readout.geometry;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/** A rectangle along the axes. */
record Box(double left, double bottom, double right, double top) {

    static Box around(List<Tile> tiles) {
        double left = POSITIVE_INFINITY;
        double bottom = POSITIVE_INFINITY;
        double right = NEGATIVE_INFINITY;
        double top = NEGATIVE_INFINITY;
        for (Tile tile : tiles) {
            left = tile.left() < left ? tile.left() : left;
            bottom = tile.bottom() < bottom ? tile.bottom() : bottom;
            right = tile.right() > right ? tile.right() : right;
            top = tile.top() > top ? tile.top() : top;
        }
        return new Box(left, bottom, right, top);
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    boolean holds(Box other) {
        return holds(other.left, other.bottom) && holds(other.right, other.top);
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    boolean holds(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }
}
