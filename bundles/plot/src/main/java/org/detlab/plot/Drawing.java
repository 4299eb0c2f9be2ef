package org.detlab.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.figure.Figure;
import org.jspecify.annotations.Nullable;

/** A figure that is laid out and can be drawn on any canvas. This is where AWT comes in. */
final class Drawing {
    private static final double LONE_PANEL_WIDTH = 640;
    private static final double PANEL_WIDTH = 500;
    private static final double PANEL_HEIGHT = 400;
    private static final double TITLE_LINE = 22;
    private static final double TITLE_MARGIN = 8;

    private final Figure figure;
    private final double panelWidth;
    private final double panelHeight;
    private final int columns;
    private final List<String> title;
    private final List<List<PanelPainter>> rows = new ArrayList<>();

    /** Lays a figure out for a file, with panels of the usual size. */
    Drawing(Figure figure) {
        this(figure, null);
    }

    /** Lays a figure out to fill an area, if one is given. */
    Drawing(Figure figure, @Nullable Rectangle2D room) {
        requireGraphics();
        Limit limit = Limit.of("picture.panels", 64, "panels in a picture");
        if (figure.panels().size() > limit.value()) {
            throw limit.exceeded();
        }
        this.figure = figure;
        columns = columns(figure);
        panelWidth = room != null ? room.getWidth() / columns : columns == 1 ? LONE_PANEL_WIDTH : PANEL_WIDTH;
        title = Type.TITLE.wrap(figure.title(), columns * panelWidth - 2 * TITLE_MARGIN);
        for (int i = 0; i < figure.panels().size(); i++) {
            if (i % columns == 0) {
                rows.add(new ArrayList<>());
            }
            rows.get(i / columns).add(new PanelPainter(figure.panels().get(i), panelWidth));
        }
        panelHeight = room == null
                ? PANEL_HEIGHT
                : (room.getHeight()
                                - titleHeight()
                                - rows.stream().mapToDouble(Drawing::head).sum())
                        / Math.max(1, rows.size());
    }

    static int columns(Figure figure) {
        return Math.max(1, Math.min(figure.columns(), figure.panels().size()));
    }

    private static void requireGraphics() {
        try {
            GraphicsCanvas.render(
                    new Rectangle2D.Double(0, 0, 1, 1), canvas -> canvas.text("0", Type.TICK, 0, 0, 0, 0));
        } catch (AWTError noDisplay) {
            throw refusal(
                    "Java cannot reach the display that DISPLAY names; unset it, as pictures need none", noDisplay);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            // Java reports missing fonts and font libraries in all these ways.
            throw refusal(
                    "Java finds no fonts here; install fontconfig and a font (Debian: apt install fontconfig fonts-dejavu-core)",
                    noFonts);
        }
    }

    private static InputException refusal(String reason, Throwable cause) {
        var refusal = new InputException("the picture cannot be drawn: " + reason);
        refusal.initCause(cause);
        return refusal;
    }

    byte[] png(Job job) {
        Rectangle2D area = area();
        BufferedImage paper =
                GraphicsCanvas.paper(area.getWidth() * Canvas.RESOLUTION, area.getHeight() * Canvas.RESOLUTION);
        return Png.encode(GraphicsCanvas.render(paper, area, canvas -> draw(canvas, job)));
    }

    byte[] svg(Job job) {
        return SvgCanvas.render(area(), figure.title(), canvas -> draw(canvas, job))
                .getBytes(UTF_8);
    }

    Rectangle2D area() {
        double panels =
                rows.stream().mapToDouble(row -> head(row) + panelHeight).sum();
        return new Rectangle2D.Double(0, 0, columns * panelWidth, titleHeight() + Math.max(panels, panelHeight));
    }

    /** Draws on a white canvas, and returns where each panel came to lie. */
    List<PlacedPanel> draw(Canvas canvas, Job job) {
        List<PlacedPanel> placed = new ArrayList<>();

        for (int i = 0; i < title.size(); i++) {
            canvas.text(title.get(i), Type.TITLE, area().getCenterX(), TITLE_MARGIN + TITLE_LINE * (i + 0.5), 0.5, 0);
        }
        double top = titleHeight();
        for (List<PanelPainter> row : rows) {
            double head = head(row);
            for (int i = 0; i < row.size(); i++) {
                placed.add(row.get(i)
                        .draw(
                                canvas,
                                new Rectangle2D.Double(i * panelWidth, top, panelWidth, head + panelHeight),
                                head,
                                job));
            }
            top += head + panelHeight;
        }
        return placed;
    }

    private double titleHeight() {
        return title.isEmpty() ? 0 : TITLE_MARGIN + TITLE_LINE * title.size();
    }

    private static double head(List<PanelPainter> row) {
        return row.stream().mapToDouble(PanelPainter::head).max().orElse(0);
    }
}
