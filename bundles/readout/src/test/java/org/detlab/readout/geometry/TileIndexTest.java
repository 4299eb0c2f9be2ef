package org.detlab.readout.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TileIndexTest {
    @Property(seed = "11", tries = 150)
    void indexFindsWhatBruteForceFinds(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double slack = new double[] {0, 1e-6, 0.05}[random.nextInt(3)];
        double shift = random.nextBoolean() ? 0 : 1e5;
        List<Tile> tiles = Stream.generate(() -> Tile.of(
                        shift + random.nextDouble(50),
                        random.nextDouble(50),
                        side(random),
                        side(random),
                        random.nextBoolean() ? random.nextInt(8) * Math.PI / 4 : random.nextDouble(7),
                        random.nextBoolean()))
                .limit(random.nextInt(1, 80))
                .toList();
        var index = indexOf(tiles, slack);
        for (int i = 0; i < 600; i++) {
            Tile near = tiles.get(random.nextInt(tiles.size()));
            double a = coordinate(random, near.width(), slack);
            double b =
                    coordinate(random, near.triangle() ? near.height() * (1 - a / near.width()) : near.height(), slack);
            double x = near.xAt(a, b);
            double y = near.yAt(a, b);
            int expected = IntStream.range(0, tiles.size())
                    .filter(tile -> holds(tiles.get(tile), x, y, slack))
                    .findFirst()
                    .orElse(-1);
            assertThat(index.firstAt(x, y)).isEqualTo(expected);
        }
    }

    private static double side(SplittableRandom random) {
        return Math.pow(10, random.nextDouble(-3, 2));
    }

    // Edges and corners are where an index loses pixels.
    private static double coordinate(SplittableRandom random, double side, double slack) {
        return switch (random.nextInt(4)) {
            case 0 -> -slack;
            case 1 -> side + slack;
            default -> side * random.nextDouble(-0.2, 1.2);
        };
    }

    @Test
    void thousandsOfObliqueStripsAreAllFound() {
        List<Tile> strips = IntStream.range(0, 3000)
                .mapToObj(i -> Tile.of(0.1 * i, 0, 0.07, 500, Math.PI / 4, false))
                .toList();
        var index = indexOf(strips, 1e-6);
        assertThat(strips.stream()
                        .mapToInt(strip -> index.firstAt(strip.centroidX(), strip.centroidY()))
                        .toArray())
                .isEqualTo(IntStream.range(0, 3000).toArray());
    }

    @Test
    void nothingIsFoundWithoutTilesOrAtAnUnknownPoint() {
        assertThat(indexOf(List.of(), 0).firstAt(0, 0)).isEqualTo(-1);
        assertThat(indexOf(List.of(Tile.of(0, 0, 1, 1, 0, false)), 0).firstAt(Double.NaN, 0.5))
                .isEqualTo(-1);
    }

    private static TileIndex indexOf(List<Tile> tiles, double slack) {
        return new TileIndex(tiles, Box.around(tiles), slack);
    }

    private static boolean holds(Tile tile, double x, double y, double slack) {
        double a = tile.a(x, y);
        double b = tile.b(x, y);
        double top = tile.triangle() ? tile.height() * (1 - a / tile.width()) : tile.height();
        return a >= -slack && a <= tile.width() + slack && b >= -slack && b <= top + slack;
    }
}
