package org.detlab.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.detlab.api.Numbers;

/** Draws as SVG, in which text stays text. */
final class SvgCanvas implements Canvas {
    /** What a whole picture may hold as vectors. It keeps a file to a few megabytes. */
    private static final long MOST_SHAPES = 25_000;

    private final StringBuilder svg = new StringBuilder();
    private long shapesLeft = MOST_SHAPES;
    private int clips;

    private SvgCanvas() {}

    static String render(Rectangle2D area, String title, Consumer<Canvas> drawing) {
        var canvas = new SvgCanvas();
        canvas.fill(area, Colors.WHITE);
        drawing.accept(canvas);
        String width = number(area.getWidth());
        String height = number(area.getHeight());
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\""
                + Type.FAMILY
                + ", Helvetica, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>"
                + escape(title) + "</title>\n"
                + canvas.svg + "</svg>\n";
    }

    @Override
    public void fill(Shape shape, int color) {
        open(shape).append(paint("fill", color)).append("/>\n");
    }

    @Override
    public void stroke(Shape shape, int color, double width, boolean dashed) {
        open(shape)
                .append(" fill=\"none\"" + paint("stroke", color) + attribute("stroke-width", width))
                .append(dashed ? " stroke-dasharray=\"5 5\"/>\n" : "/>\n");
    }

    @Override
    public void text(String text, Type type, double x, double y, double anchor, double angle) {
        svg.append("<text" + attribute("x", x) + attribute("y", y + type.drop()) + attribute("font-size", type.size))
                .append(anchor == 0 ? "" : anchor == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"")
                .append(type.bold ? " font-weight=\"bold\"" : "")
                .append(
                        angle == 0
                                ? ""
                                : " transform=\"rotate(" + number(Math.toDegrees(angle)) + " " + number(x) + " "
                                        + number(y) + ")\"")
                .append(">" + escape(text) + "</text>\n");
    }

    @Override
    public void image(BufferedImage image, Rectangle2D area) {
        svg.append("<image" + box(area) + " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\"")
                .append(" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.encode(image)))
                .append("\"/>\n");
    }

    @Override
    public void inside(Rectangle2D area, long shapes, Consumer<Canvas> drawing) {
        if (shapes > shapesLeft) {
            image(GraphicsCanvas.render(area, drawing), area);
            return;
        }
        shapesLeft -= shapes;
        String id = "clip" + clips++;
        svg.append("<clipPath id=\"" + id + "\"><rect" + box(area) + "/></clipPath>\n<g clip-path=\"url(#" + id
                + ")\">\n");
        drawing.accept(this);
        svg.append("</g>\n");
    }

    private StringBuilder open(Shape shape) {
        if (shape instanceof Ellipse2D dot) {
            return svg.append("<circle" + attribute("cx", dot.getCenterX()) + attribute("cy", dot.getCenterY())
                    + attribute("r", dot.getWidth() / 2));
        }
        svg.append("<path d=\"");
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            svg.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (kind == PathIterator.SEG_MOVETO ? "M" : "L") + number(point[0]) + " "
                                    + number(point[1]));
        }
        return svg.append('"');
    }

    private static String paint(String name, int color) {
        int alpha = color >>> 24;
        return " " + name + "=\"#" + HexFormat.of().toHexDigits(color, 6) + "\""
                + (alpha == 0xff ? "" : attribute(name + "-opacity", alpha / 255.0));
    }

    private static String box(Rectangle2D area) {
        return attribute("x", area.getX())
                + attribute("y", area.getY())
                + attribute("width", area.getWidth())
                + attribute("height", area.getHeight());
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return Numbers.text(Math.rint(100 * value) / 100);
    }

    private static String escape(String text) {
        return Labels.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
