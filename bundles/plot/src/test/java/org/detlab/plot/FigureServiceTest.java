package org.detlab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.detlab.api.Job;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Bins;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class FigureServiceTest {
    @TempDir
    Path folder;

    private final Figures figures = new FigureService();

    private Path write(Figure figure, String name) {
        Path file = folder.resolve(name);
        figures.write(figure, file, Job.silent());
        return file;
    }

    private Document svg(Figure figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write(figure, "a.svg").toFile());
    }

    private static List<String> texts(Document svg) {
        var texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    /** Returns the box around the pixels of one colour. */
    private static Rectangle2D bounds(BufferedImage image, int color) {
        var pixels = new Path2D.Double();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) == color) {
                    pixels.append(new Line2D.Double(x, y, x, y), true);
                }
            }
        }
        return pixels.getBounds2D();
    }

    @Test
    void axesLegendsAndBarsAreLabelled() throws Exception {
        assertThat(texts(svg(Gallery.marks())))
                .contains("Every mark", "x (mm)", "By (T)", "Fe-55", "modules", "probability (×10⁻¹⁸)", "−200");
    }

    @Test
    void awkwardDataAndTextGiveAWellFormedPicture() throws Exception {
        assertThat(texts(svg(Gallery.awkward())))
                .contains("<b> & \"quotes\"   ]]>", "no data", "time stamp − 1619718000 (s)");
        assertThat(Files.readString(folder.resolve("a.svg"))).doesNotContainPattern("[\"ML ]-?(nan|inf)");
    }

    @Test
    void nothingTouchesTheBorder() throws IOException {
        for (Figure figure : List.of(Gallery.marks(), Gallery.awkward())) {
            BufferedImage image = ImageIO.read(write(figure, "a.png").toFile());
            int right = image.getWidth() - 1;
            int bottom = image.getHeight() - 1;
            assertThat(IntStream.range(0, right)
                            .flatMap(x -> IntStream.of(image.getRGB(x, 0), image.getRGB(x, bottom)))
                            .distinct())
                    .containsExactly(Colors.WHITE);
            assertThat(IntStream.range(0, bottom)
                            .flatMap(y -> IntStream.of(image.getRGB(0, y), image.getRGB(right, y)))
                            .distinct())
                    .containsExactly(Colors.WHITE);
        }
    }

    @Test
    void crowdsOfPointsBecomeImages() throws Exception {
        Document svg = svg(Gallery.crowds());
        assertThat(texts(svg)).contains("points per bin");
        assertThat(svg.getElementsByTagName("circle").getLength()).isZero();
        assertThat(Files.size(folder.resolve("a.svg"))).isLessThan(1_000_000);
    }

    @Test
    void aSquareIsSquareOnEqualScales() throws IOException {
        var square = new Mark.Polygons(
                "",
                new int[] {0, 4},
                new double[] {0, 1, 1, 0},
                new double[] {0, 0, 1, 1},
                Ink.series(0),
                Ink.Plain.NONE);
        for (double length : new double[] {2, 12}) {
            Panel panel = Panel.of(Gallery.X.between(-1, length), Gallery.Y, List.of(square))
                    .withEqualAspect();
            Rectangle2D drawn =
                    bounds(ImageIO.read(write(Figure.of("", panel), "a.png").toFile()), 0xff0072b2);
            assertThat(drawn.getWidth()).isGreaterThan(50).isCloseTo(drawn.getHeight(), within(1.5));
        }
    }

    @Test
    void oneCellAmongAMillionShowsInItsPlace() throws IOException {
        int[] groups = new int[1000 * 1000];
        Arrays.fill(groups, 1);
        groups[999 * 1000 - 250] = 0;
        double[] values = Arrays.stream(groups)
                .mapToDouble(group -> group == 0 ? 1 : Double.NaN)
                .toArray();
        double[] edges = Bins.of(1000, 0, 1).edges();
        Panel panel = Gallery.panel(new Mark.Cells("", edges, edges, new Ink.ByValue(values)))
                .coloredBy(Axis.of("n", "").between(1, 2));
        BufferedImage image = ImageIO.read(write(Figure.of("", panel), "a.png").toFile());
        Rectangle2D cell = bounds(image.getSubimage(0, 0, image.getWidth(), image.getHeight() / 4), Colors.map(0));
        assertThat(cell.getX() / image.getWidth()).isBetween(0.6, 0.75);
    }

    @Test
    void theColourMapGetsSteadilyLighter() {
        double[] lightness = IntStream.rangeClosed(0, 30)
                .map(i -> Colors.map(i / 30.0))
                .mapToDouble(c -> 0.2126 * ((c >> 16) & 255) + 0.7152 * ((c >> 8) & 255) + 0.0722 * (c & 255))
                .toArray();
        assertThat(lightness).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anUnknownEndingIsRefusedByName() {
        assertThatThrownBy(() -> write(Gallery.awkward(), "a.pdf")).hasMessageContainingAll(".pdf", ".png or .svg");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyOneHistogramIsDrawnInCharacters() {
        var histogram = new Mark.Histogram(
                "", new double[] {0, 1, 2, 3}, new double[] {12, 0, 1.5}, new double[0], Ink.series(0));
        List<String> lines = figures.asText(Figure.of("T", Gallery.panel(histogram)), 40)
                .orElseThrow()
                .lines()
                .toList();
        assertThat(lines)
                .startsWith("T", "y (mm)", "12 ┤██████")
                .containsSequence("   │██████      ▄▄▄▄▄▄", "   │██████      ██████", " 0 └──────────────────");
        assertThat(figures.asText(Figure.of("T".repeat(99), Gallery.panel(Gallery.spectrum("", 0))), 40)
                        .orElseThrow()
                        .lines())
                .allMatch(line -> line.length() <= 40);
        assertThat(figures.asText(Gallery.marks(), 80)).isEmpty();
    }

    @Test
    void pngHoldsEveryPixelWithAndWithoutTransparency() throws IOException {
        var random = new SplittableRandom(1);
        for (BufferedImage image : List.of(GraphicsCanvas.blank(37, 23), GraphicsCanvas.paper(37, 23))) {
            int[] pixels = GraphicsCanvas.pixels(image);
            random.ints(300, 0, pixels.length).forEach(at -> pixels[at] = random.nextInt());
            BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.encode(image)));
            assertThat(read.getRGB(0, 0, 37, 23, null, 0, 37)).isEqualTo(image.getRGB(0, 0, 37, 23, null, 0, 37));
        }
    }

    @Test
    void oneSpikeAmongManySamplesShowsWhole() throws IOException {
        double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[123_456] = 1;
        var curve = new Mark.Curve("", x, y, Ink.series(0), Mark.Stroke.NORMAL);
        BufferedImage image =
                ImageIO.read(write(Figure.of("", Gallery.panel(curve)), "a.png").toFile());
        Rectangle2D tip = bounds(image.getSubimage(0, 0, image.getWidth(), image.getHeight() / 8), 0xff0072b2);
        assertThat(tip.getCenterX() / image.getWidth()).isBetween(0.6, 0.68);
        assertThat(tip.getWidth()).isLessThan(4);
    }

    @Test
    void usersTextStaysTextInEveryPlace() throws Exception {
        String text = "</text><script>\"$(a)\"&amp;\n\u001b\ud800😀";
        var points = new Mark.Points(text, new double[] {1}, new double[] {1}, new Ink.ByValue(new double[] {1}));
        Axis axis = Axis.of(text, "");
        Figure figure = Figure.of(
                text, Panel.of(axis, axis, List.of(points)).titled(text).coloredBy(axis));
        Document svg = svg(figure);
        assertThat(texts(svg))
                .filteredOn("</text><script>\"$(a)\"&amp;   😀"::equals)
                .hasSize(6);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(ImageIO.read(write(figure, "a.png").toFile()).getWidth()).isEqualTo(1280);
        assertThat(texts(svg(Figure.of("W".repeat(1_000_000), Gallery.panel(points))))
                        .get(0))
                .contains("…")
                .hasSizeLessThan(100);
    }
}
