package org.detlab.readout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The channels of a module in its own coordinates. All placements of one definition share it, and its index. */
final class ModuleLayout {
    // A pad of exactly 2 by 1 must not become a strip through the rounding of its corners.
    private static final double STRIP_ASPECT = 2 + 1e-9;

    private final double width;
    private final double height;
    private final List<Electrode> channels;
    private final TileIndex index;
    private final int[] channelOfPixel;

    /** The pixels of one channel, the box around them, and their centroid. */
    record Electrode(List<Tile> pixels, Box box, double x, double y) {
        static Electrode of(List<Tile> pixels) {
            double area = 0;
            double x = 0;
            double y = 0;
            for (Tile pixel : pixels) {
                area += pixel.area();
                x += pixel.area() * pixel.centroidX();
                y += pixel.area() * pixel.centroidY();
            }
            return new Electrode(pixels, Box.around(pixels), x / area, y / area);
        }

        /** Returns the x of a strip's unit direction, which is zero for a pad. */
        double alongX() {
            return box.width() > STRIP_ASPECT * box.height() ? 1 : 0;
        }

        double alongY() {
            return box.height() > STRIP_ASPECT * box.width() ? 1 : 0;
        }
    }

    /** Takes the channels by rising id. */
    ModuleLayout(double width, double height, List<Electrode> channels, double slack) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        channelOfPixel = new int
                [channels.stream().mapToInt(channel -> channel.pixels.size()).sum()];
        List<Tile> pixels = new ArrayList<>(channelOfPixel.length);
        for (int id = 0; id < channels.size(); id++) {
            int first = pixels.size();
            pixels.addAll(channels.get(id).pixels);
            Arrays.fill(channelOfPixel, first, pixels.size(), id);
        }
        Box bounds = channels.stream().map(Electrode::box).reduce(Box::union).orElse(new Box(0, 0, width, height));
        index = new TileIndex(pixels, bounds, slack);
    }

    List<Electrode> channels() {
        return channels;
    }

    /** Returns the module's rectangle in a plane. */
    Tile placedAt(double u, double v, double angle) {
        return Tile.of(u, v, width, height, angle, false);
    }

    int cellOf(double x, double y) {
        return index.cellOf(x, y);
    }

    /** Returns the lowest id of a channel at a point inside the module, or -1 in a gap. Takes its {@link #cellOf cell}. */
    int channelIn(int cell, double x, double y) {
        if (channels.size() == 1) {
            return 0;
        }
        int pixel = index.firstIn(cell, x, y);
        return pixel < 0 ? -1 : channelOfPixel[pixel];
    }
}
