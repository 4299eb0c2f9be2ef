package org.detlab.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Renderer;
import org.detlab.api.figure.Rendering;
import org.detlab.api.figure.Viewport;
import org.osgi.service.component.annotations.Component;

/** Draws figures at the size of a window. */
@Component
public final class ScreenRenderer implements Renderer {
    /** With less room than this for a panel, the whole figure is drawn smaller, lettering included. */
    private static final double LEAST_WIDTH = 380;

    private static final double LEAST_HEIGHT = 320;

    @Override
    public Rendering render(Figure figure, int width, int height, double density, Job job) {
        int columns = Drawing.columns(figure);
        double rows = Math.max(1, Math.ceil((double) figure.panels().size() / columns));
        double scale = Math.min(1, Math.min(width / (columns * LEAST_WIDTH), height / (rows * LEAST_HEIGHT)));
        var drawing = new Drawing(figure, new Rectangle2D.Double(0, 0, width / scale, height / scale));
        BufferedImage image = GraphicsCanvas.paper(width * density, height * density);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(scale * density, scale * density);
            return new Drawn(image, drawing.draw(new GraphicsCanvas(graphics), job), scale);
        } finally {
            graphics.dispose();
        }
    }

    private record Drawn(@Override BufferedImage image, List<PlacedPanel> panels, double scale) implements Rendering {
        @Override
        public List<Viewport> viewports() {
            return panels.stream().map(panel -> panel.viewport(scale)).toList();
        }

        @Override
        public Optional<Item> itemAt(double x, double y) {
            return IntStream.range(0, panels.size())
                    .boxed()
                    .flatMap(i -> panels.get(i).itemAt(i, x / scale, y / scale).stream())
                    .findFirst();
        }
    }
}
