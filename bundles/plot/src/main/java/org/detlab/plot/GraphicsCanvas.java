package org.detlab.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.Consumer;

/** Draws with Java 2D, on an image. */
record GraphicsCanvas(Graphics2D graphics) implements Canvas {
    GraphicsCanvas {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Returns an area of a drawing as an image, clear where nothing is drawn. */
    static BufferedImage render(Rectangle2D area, Consumer<Canvas> drawing) {
        return render(blank(area.getWidth() * RESOLUTION, area.getHeight() * RESOLUTION), area, drawing);
    }

    /** Draws an area of a drawing so that it fills an image. */
    static BufferedImage render(BufferedImage image, Rectangle2D area, Consumer<Canvas> drawing) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
            graphics.translate(-area.getX(), -area.getY());
            drawing.accept(new GraphicsCanvas(graphics));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    static BufferedImage blank(double width, double height) {
        return new BufferedImage(whole(width), whole(height), BufferedImage.TYPE_INT_ARGB);
    }

    /** Returns a white image without transparency. */
    static BufferedImage paper(double width, double height) {
        var image = new BufferedImage(whole(width), whole(height), BufferedImage.TYPE_INT_RGB);
        Arrays.fill(pixels(image), Colors.WHITE);
        return image;
    }

    private static int whole(double pixels) {
        return (int) Math.max(1, Math.round(pixels));
    }

    /** Returns the pixels of one of these images, row by row. Changing them changes the image. */
    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    @Override
    public void fill(Shape shape, int color) {
        graphics.setColor(new Color(color, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int color, double width, boolean dashed) {
        graphics.setColor(new Color(color, true));
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {5, 5} : null,
                0));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, Type type, double x, double y, double anchor, double angle) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(angle);
        graphics.setColor(new Color(Colors.BLACK));
        graphics.setFont(type.font());
        graphics.drawString(text, (float) (-anchor * type.width(text)), (float) type.drop());
        graphics.setTransform(before);
    }

    @Override
    public void image(BufferedImage image, Rectangle2D area) {
        graphics.drawImage(
                image,
                new AffineTransform(
                        area.getWidth() / image.getWidth(),
                        0,
                        0,
                        area.getHeight() / image.getHeight(),
                        area.getX(),
                        area.getY()),
                null);
    }

    @Override
    public void inside(Rectangle2D area, long shapes, Consumer<Canvas> drawing) {
        Shape before = graphics.getClip();
        graphics.clip(area);
        drawing.accept(this);
        graphics.setClip(before);
    }
}
