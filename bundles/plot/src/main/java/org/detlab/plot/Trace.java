package org.detlab.plot;

import java.awt.geom.Path2D;

/**
 * A line through points. Of those that follow each other in one column of half a pixel, it keeps the first, the lowest,
 * the highest and the last, so that a million samples cost no more to draw than the picture can show.
 */
final class Trace {
    private static final double COLUMN = 0.5 / Canvas.RESOLUTION;

    private final Path2D.Double path = new Path2D.Double();
    private int corners;
    private double column = Double.NaN;
    private boolean pending;
    private double top;
    private double bottom;
    private double lastX;
    private double lastY;

    /** Tells whether two places across cannot be told apart. */
    static boolean isSameColumn(double first, double second) {
        return Math.abs(second - first) < COLUMN;
    }

    void moveTo(double x, double y) {
        flush();
        path.moveTo(x, y);
        start(x);
    }

    void lineTo(double x, double y) {
        if (!isSameColumn(column, x)) {
            flush();
            path.lineTo(x, y);
            start(x);
            return;
        }
        top = pending ? Math.min(top, y) : y;
        bottom = pending ? Math.max(bottom, y) : y;
        lastX = x;
        lastY = y;
        pending = true;
    }

    /** Returns about how many corners the path has so far. */
    int corners() {
        return corners;
    }

    Path2D path() {
        flush();
        return path;
    }

    private void start(double x) {
        column = x;
        corners++;
    }

    private void flush() {
        if (pending) {
            if (top < lastY) {
                path.lineTo(lastX, top);
            }
            if (bottom > lastY) {
                path.lineTo(lastX, bottom);
            }
            path.lineTo(lastX, lastY);
            corners++;
            pending = false;
        }
    }
}
