package org.detlab.plot;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Binned;
import org.detlab.api.figure.Bins;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;

/** What is drawn in place of more points than the eye can tell apart. */
final class Density {
    static final int MOST_POINTS = 50_000;
    private static final int BINS = 200;

    private Density() {}

    static boolean isNeeded(Mark.Points points) {
        return points.x().length > MOST_POINTS;
    }

    /** Makes a colour map of a panel's only crowd of points, if their colour and the colour bar are free for that. */
    static Panel mapped(Panel panel) {
        List<Mark> marks = new ArrayList<>(panel.marks());
        int[] crowds = IntStream.range(0, marks.size())
                .filter(i -> marks.get(i) instanceof Mark.Points points && isNeeded(points))
                .toArray();
        if (crowds.length != 1) {
            return panel;
        }
        var points = (Mark.Points) marks.get(crowds[0]);
        Ranges ranges = Ranges.of(panel);
        if (ranges.bar() != null || points.ink() instanceof Ink.ByGroup || points.ink() == Ink.Plain.NONE) {
            return panel;
        }
        var binned = new Binned(
                Bins.covering(
                        BINS, ranges.x().min(), ranges.x().max(), panel.x().scale()),
                Bins.covering(
                        BINS, ranges.y().min(), ranges.y().max(), panel.y().scale()));
        for (int i = 0; i < points.x().length; i++) {
            binned.add(points.x()[i], points.y()[i], 1);
        }
        marks.set(crowds[0], binned.cells());
        Axis bar = Axis.of((points.label().isEmpty() ? "points" : points.label()) + " per bin", "")
                .logarithmic();
        return new Panel(panel.title(), panel.x(), panel.y(), bar, panel.aspect(), marks);
    }

    /** Returns an image of the frame. A pixel has the mean colour of its points, and is the darker the more they are. */
    static BufferedImage shaded(Mark.Points points, Frame frame, Colors colors) {
        BufferedImage image =
                GraphicsCanvas.blank(frame.area().getWidth() / 1.5, frame.area().getHeight() / 1.5);
        int width = image.getWidth();
        int height = image.getHeight();
        int[] counts = new int[width * height];
        long[][] sums = new long[3][counts.length];
        for (int i = 0; i < points.x().length; i++) {
            double x = frame.xRange().fraction(points.x()[i]) * width;
            double y = (1 - frame.yRange().fraction(points.y()[i])) * height;
            int color = colors.of(points.ink(), i);
            if (x >= 0 && x < width && y >= 0 && y < height && color != Colors.NONE) {
                int pixel = ((int) y) * width + (int) x;
                counts[pixel]++;
                for (int channel = 0; channel < 3; channel++) {
                    sums[channel][pixel] += (color >> (8 * channel)) & 0xff;
                }
            }
        }
        double most = Math.log1p(Arrays.stream(counts).max().orElse(0));
        for (int pixel = 0; pixel < counts.length; pixel++) {
            if (counts[pixel] > 0) {
                int color = Colors.BLACK;
                for (int channel = 0; channel < 3; channel++) {
                    color |= (int) (sums[channel][pixel] / counts[pixel]) << (8 * channel);
                }
                GraphicsCanvas.pixels(image)[pixel] = Colors.faded(color, 0.2 + 0.8 * Math.log1p(counts[pixel]) / most);
            }
        }
        return image;
    }
}
