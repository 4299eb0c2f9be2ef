package org.detlab.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;

/** Draws the flat marks of one panel. */
record MarkPainter(Canvas canvas, Frame frame, Colors colors) {
    static final double HISTOGRAM_OPACITY = 0.18;
    private static final int MOST_VECTOR_CELLS = 400;
    /** So many corners of a path take about the room of one shape in a file. */
    private static final int CORNERS_PER_SHAPE = 8;
    /** The time to fill a path grows faster than its length, so a long curve is drawn in pieces. */
    private static final int MOST_CORNERS = 500;
    /** Beyond this distance in points, viewers of SVG fail. */
    private static final double FAR = 1e6;

    /** Returns about how many shapes a mark is drawn with. */
    static long shapes(Mark mark) {
        if (mark instanceof Mark.Curve curve) {
            return 1L + curve.x().length / (curve.ink() instanceof Ink.ByValue ? 1 : CORNERS_PER_SHAPE);
        }
        if (mark instanceof Mark.Points points) {
            return Density.isNeeded(points) ? 1 : points.x().length;
        }
        if (mark instanceof Mark.Polygons polygons) {
            return Math.max(polygons.starts().length, polygons.x().length / CORNERS_PER_SHAPE);
        }
        if (mark instanceof Mark.Cells cells) {
            return Math.min(count(cells), MOST_VECTOR_CELLS);
        }
        return mark instanceof Mark.Histogram histogram ? histogram.contents().length : 0;
    }

    static double width(Mark.Stroke stroke) {
        return switch (stroke) {
            case THIN -> 0.7;
            case NORMAL, DASHED -> 1.6;
            case THICK -> 3.5;
        };
    }

    static Shape dot(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Fills a shape so that neighbours leave no seam, and a sliver still shows. */
    static void solid(Canvas canvas, Shape shape, int fill, int outline) {
        if (fill != Colors.NONE) {
            canvas.fill(shape, fill);
        }
        if (fill != Colors.NONE || outline != Colors.NONE) {
            canvas.stroke(shape, outline == Colors.NONE ? fill : outline, 0.6, false);
        }
    }

    void draw(Mark mark) {
        if (mark instanceof Mark.Curve curve) {
            curve(curve);
        } else if (mark instanceof Mark.Points points) {
            points(points);
        } else if (mark instanceof Mark.Histogram histogram) {
            histogram(histogram);
        } else if (mark instanceof Mark.Cells cells) {
            cells(cells);
        } else if (mark instanceof Mark.Polygons polygons) {
            polygons(polygons);
        }
    }

    private void curve(Mark.Curve curve) {
        var trace = new Trace();
        int color = Colors.NONE;
        var step = new Line2D.Double();
        double endX = Double.NaN;
        double endY = Double.NaN;
        double x = Double.NaN;
        double y = Double.NaN;
        for (int i = 0; i < curve.x().length; i++) {
            step.setLine(x, y, frame.x(curve.x()[i]), frame.y(curve.y()[i]));
            x = step.x2;
            y = step.y2;
            if (Double.isNaN(step.x1 + step.y1)) {
                // A point between two gaps is a step of no length, and shows as a dot.
                step.setLine(x, y, x, y);
            }
            int own = colors.of(curve.ink(), i);
            if (own != color || trace.corners() > MOST_CORNERS) {
                stroke(trace.path(), color, curve.stroke());
                trace = new Trace();
                endX = Double.NaN;
                color = own;
            }
            if (!keepNear(step)) {
                endX = Double.NaN;
                continue;
            }
            if (step.x1 != endX || step.y1 != endY) {
                trace.moveTo(step.x1, step.y1);
            }
            trace.lineTo(step.x2, step.y2);
            endX = step.x2;
            endY = step.y2;
        }
        stroke(trace.path(), color, curve.stroke());
    }

    private void stroke(Path2D path, int color, Mark.Stroke stroke) {
        if (color != Colors.NONE && path.getCurrentPoint() != null) {
            canvas.stroke(path, color, width(stroke), stroke == Mark.Stroke.DASHED);
        }
    }

    /** Shortens a step to its part in or near the frame, and tells whether it has one. */
    private boolean keepNear(Line2D.Double step) {
        Rectangle2D area = frame.area();
        double x0 = step.x1;
        double y0 = step.y1;
        double x1 = step.x2;
        double y1 = step.y2;
        if (area.contains(x0, y0) && area.contains(x1, y1)) {
            return true;
        }
        double[] starts = {x0 - area.getCenterX(), y0 - area.getCenterY()};
        double[] lengths = {x1 - x0, y1 - y0};
        double reach = Math.max(area.getWidth(), area.getHeight());
        double enter = 0;
        double leave = 1;
        for (int k = 0; k < 2; k++) {
            double a = (-reach - starts[k]) / lengths[k];
            double b = (reach - starts[k]) / lengths[k];
            enter = Math.max(enter, Math.min(a, b));
            leave = Math.min(leave, Math.max(a, b));
        }
        step.setLine(
                x0 + enter * lengths[0],
                y0 + enter * lengths[1],
                x1 - (1 - leave) * lengths[0],
                y1 - (1 - leave) * lengths[1]);
        return enter <= leave;
    }

    private void points(Mark.Points points) {
        if (Density.isNeeded(points)) {
            canvas.image(Density.shaded(points, frame, colors), frame.area());
            return;
        }
        int count = points.x().length;
        double radius = Math.max(0.8, Math.min(3.2, 15 / Math.cbrt(count)));
        for (int i = 0; i < count; i++) {
            double x = frame.x(points.x()[i]);
            double y = frame.y(points.y()[i]);
            int color = colors.of(points.ink(), i);
            if (color != Colors.NONE && frame.area().intersects(x - radius, y - radius, 2 * radius, 2 * radius)) {
                canvas.fill(dot(x, y, radius), color);
            }
        }
    }

    private void histogram(Mark.Histogram histogram) {
        double base = frame.yEdge(0);
        var steps = new Trace();
        var bars = new Trace();
        double lastBar = Double.NaN;
        int count = histogram.contents().length;
        if (count == 0) {
            return;
        }
        steps.moveTo(frame.xEdge(histogram.edges()[0]), base);
        for (int i = 0; i < count; i++) {
            double content = histogram.contents()[i];
            double left = frame.xEdge(histogram.edges()[i]);
            double right = frame.xEdge(histogram.edges()[i + 1]);
            double top = Double.isNaN(content) ? base : frame.yEdge(content);
            steps.lineTo(left, top);
            steps.lineTo(right, top);
            if (histogram.errors().length > 0 && histogram.errors()[i] > 0 && !Double.isNaN(content)) {
                double middle = (left + right) / 2;
                double low = frame.yEdge(content - histogram.errors()[i]);
                if (Trace.isSameColumn(lastBar, middle)) {
                    bars.lineTo(middle, low);
                } else {
                    bars.moveTo(middle, low);
                    lastBar = middle;
                }
                bars.lineTo(middle, frame.yEdge(content + histogram.errors()[i]));
            }
        }
        steps.lineTo(frame.xEdge(histogram.edges()[count]), base);
        int color = colors.typical(histogram.ink());
        canvas.fill(steps.path(), Colors.faded(color, HISTOGRAM_OPACITY));
        canvas.stroke(steps.path(), color, 1.3, false);
        stroke(bars.path(), color, Mark.Stroke.THIN);
    }

    private static long count(Mark.Cells cells) {
        return Math.max(0, cells.xEdges().length - 1L) * Math.max(0, cells.yEdges().length - 1L);
    }

    private void cells(Mark.Cells cells) {
        Rectangle2D area = frame.area();
        double[] xs = Arrays.stream(cells.xEdges()).map(frame::xEdge).toArray();
        double[] ys = Arrays.stream(cells.yEdges()).map(frame::yEdge).toArray();
        BufferedImage image = count(cells) > MOST_VECTOR_CELLS
                ? GraphicsCanvas.blank(area.getWidth() * Canvas.RESOLUTION, area.getHeight() * Canvas.RESOLUTION)
                : null;
        var box = new Rectangle2D.Double();
        for (int cell = 0; cell < count(cells); cell++) {
            int i = cell % (xs.length - 1);
            int j = cell / (xs.length - 1);
            int color = colors.of(cells.ink(), cell);
            box.setFrameFromDiagonal(xs[i], ys[j], xs[i + 1], ys[j + 1]);
            if (image == null) {
                solid(canvas, box, color, Colors.NONE);
            } else if (color != Colors.NONE) {
                paint(image, box, color);
            }
        }
        if (image != null) {
            canvas.image(image, area);
        }
    }

    /** A cell gets at least one pixel, so that a lone one is not lost. */
    private void paint(BufferedImage image, Rectangle2D box, int color) {
        int left = pixel(box.getX() - frame.area().getX());
        int top = pixel(box.getY() - frame.area().getY());
        int right = Math.min(
                image.getWidth(),
                Math.max(left + 1, pixel(box.getMaxX() - frame.area().getX())));
        int bottom = Math.min(
                image.getHeight(),
                Math.max(top + 1, pixel(box.getMaxY() - frame.area().getY())));
        int[] pixels = GraphicsCanvas.pixels(image);
        for (int y = Math.max(0, top); y < bottom && Math.max(0, left) < right; y++) {
            Arrays.fill(pixels, y * image.getWidth() + Math.max(0, left), y * image.getWidth() + right, color);
        }
    }

    private static int pixel(double points) {
        return (int) Math.round(points * Canvas.RESOLUTION);
    }

    private void polygons(Mark.Polygons polygons) {
        for (int i = 0; i + 1 < polygons.starts().length; i++) {
            var path = new Path2D.Double();
            for (int k = polygons.starts()[i]; k < polygons.starts()[i + 1]; k++) {
                double x = Math.max(-FAR, Math.min(FAR, frame.x(polygons.x()[k])));
                double y = Math.max(-FAR, Math.min(FAR, frame.y(polygons.y()[k])));
                if (!Double.isNaN(x + y)) {
                    path.append(new Line2D.Double(x, y, x, y), true);
                }
            }
            if (path.getCurrentPoint() != null) {
                path.closePath();
                solid(canvas, path, colors.of(polygons.fill(), i), colors.of(polygons.outline(), i));
            }
        }
    }
}
