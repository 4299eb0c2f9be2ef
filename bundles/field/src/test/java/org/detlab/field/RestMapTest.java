package org.detlab.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.field.Bench.assertNear;
import static org.detlab.field.Bench.steps;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Region;
import org.detlab.api.space.Vec3;
import org.detlab.field.map.FieldMap;
import org.detlab.field.map.MapReader;
import org.detlab.field.map.MapWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestMapTest {
    private final Path folder;
    private final List<String> rows =
            Bench.rows(steps(10, 2.5, 5), steps(-4, 4, 3), steps(0, 8, 7), RestMapTest::trilinear);

    RestMapTest(@TempDir Path folder) {
        this.folder = folder;
    }

    /** Interpolation must give this field back everywhere. */
    private static Vec3 trilinear(Vec3 p) {
        return new Vec3(1 + p.x() * p.y() / 64, p.y() * p.z() / 128 - 2, p.x() * p.y() * p.z() / 4096);
    }

    private Path file() {
        return Bench.write(folder.resolve("map.dat"), rows);
    }

    private MagneticField open() {
        return Bench.open(file(), null);
    }

    @Test
    void shuffledOffCentreMapGivesBackATrilinearField() {
        var random = new Random(1);
        Collections.shuffle(rows, random);
        MagneticField field = open();
        assertThat(field.volume(0).region()).isEqualTo(Region.box(new Vec3(15, 0, 24), new Vec3(5, 4, 24)));
        FieldCursor cursor = field.cursor();
        for (int i = 0; i < 500; i++) {
            var p = new Vec3(random.nextDouble(10, 20), random.nextDouble(-4, 4), random.nextDouble(0, 48));
            cursor.moveTo(p.x(), p.y(), p.z());
            assertNear(cursor.field(), trilinear(p), 1e-12);
            assertThat(cursor.field()).as("a used cursor against a new one").isEqualTo(field.at(p));
        }
    }

    @Test
    void surfaceBelongsToTheVolumeAndBeyondItTheFieldIsZero() {
        MagneticField field = open();

        assertNear(field.at(new Vec3(20 + 5e-10, 4, 48)), trilinear(new Vec3(20, 4, 48)), 1e-9);
        assertNear(field.at(new Vec3(10 - 9e-10, -4, 0)), trilinear(new Vec3(10, -4, 0)), 1e-9);
        for (double x : new double[] {20 + 2e-9, 10 - 2e-9, 1e17, -1e300, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertThat(field.at(new Vec3(x, 1, 1))).as("x = %s", x).isEqualTo(Vec3.ZERO);
        }
    }

    @Test
    void everyNodeGivesItsValueExactlyThoughTheStepHasNoExactInverse() {
        UnaryOperator<Vec3> wavy = p -> new Vec3((p.x() + p.z()) % 3, p.y() % 2, 0.5);
        double[] nodes = steps(-343, 49, 15);
        MagneticField field =
                Bench.open(Bench.write(folder.resolve("wavy.dat"), Bench.rows(nodes, nodes, nodes, wavy)), null);
        FieldCursor cursor = field.cursor();

        for (double x : nodes) {
            for (double z : nodes) {
                cursor.moveTo(x, -x, z);
                assertNear(cursor.field(), wavy.apply(new Vec3(x, -x, z)), 0);
            }
        }
    }

    @Test
    void noiseInEveryCoordinateStillGivesTheGrid() {
        var random = new Random(2);
        rows.replaceAll(
                row -> (Double.parseDouble(row.substring(0, 4)) + random.nextDouble(-0.005, 0.005)) + row.substring(4));
        assertThat(open().volume(0).nodes()).containsExactly(5, 3, 7);
    }

    @Test
    void missingNodeIsNamed() {
        rows.remove(30);
        assertThatThrownBy(this::open).hasMessageContainingAll("map.dat", "missing", "x = 12.5, y = 0, z = 16");
    }

    @Test
    void doubledNodeIsRefusedAtItsSecondLine() {
        rows.set(40, rows.get(0));
        assertThatThrownBy(this::open).hasMessageContainingAll("map.dat:41", "twice", "x = 10, y = -4, z = 0");
    }

    @Test
    void missingPlaneIsAnUnevenStep() {
        rows.removeIf(row -> row.startsWith("12.5"));
        assertThatThrownBy(this::open).hasMessageContainingAll("map.dat:22", "x = 15", "uneven");
    }

    @Test
    void badLinesAreRefusedWithTheirNumber() {
        for (String line : List.of(
                "10 -4 16 1.5O 0 0", "10 -4 16 nan 0 0", "10 -4 16 1e39 0 0", "10 -4 16 0 0", "10 -4 16 0 0 0 0")) {
            rows.set(2, line);
            assertThatThrownBy(this::open).as(line).hasMessageContaining("map.dat:3");
        }
    }

    @Test
    void flatAndEmptyMapsAreRefused() {
        rows.removeIf(row -> !row.startsWith("10.0"));
        assertThatThrownBy(this::open).hasMessageContainingAll("map.dat", "x = 10", "2 nodes");
        rows.clear();
        assertThatThrownBy(this::open).hasMessageContainingAll("map.dat", "no rows");
    }

    @Test
    void pointsOnADiagonalAreRefusedWithoutMakingTheirHugeGrid() {
        rows.clear();
        IntStream.range(0, 5000).forEach(i -> rows.add(i + " " + i + " " + i + " 0 1 0"));
        assertThatThrownBy(this::open).hasMessageContainingAll("x = 0, y = 0, z = 1 is missing", "5000 x 5000 x 5000");
    }

    @Test
    void writtenMapsReadBackTheSame() {
        FieldMap map = Bench.reader().read(file(), null, Job.silent());
        var p = new Vec3(13.3, 1.7, 41.9);
        for (String name : List.of("out.bin", "out.dat", "out.dat.gz")) {
            assertThat(MapWriter.write(map, folder.resolve(name), Job.silent())).isEqualTo(105);
            assertThat(Bench.open(folder.resolve(name), null).at(p))
                    .isEqualTo(Bench.field(map).at(p));
        }
        assertThat(folder.resolve("out.dat")).content().startsWith("10\t-4\t0\t0.375\t-2\t0\n10\t-4\t8\t");
    }

    @Test
    void largeBinaryMapIsReadInTwoPassesAndACutOffOneRefused() throws IOException {
        int side = 52;
        ByteBuffer bytes = ByteBuffer.allocate(24 * side * side * side).order(ByteOrder.LITTLE_ENDIAN);
        for (int n = side * side * side - 1; n >= 0; n--) {
            int[] node = {n % side, n / side % side, n / side / side};
            IntStream.range(0, 6).forEach(i -> bytes.putFloat((float) node[i % 3]));
        }
        Path file = Files.write(folder.resolve("large.bin"), bytes.array());
        assertNear(Bench.open(file, null).at(new Vec3(1.5, 50.25, 7)), new Vec3(1.5, 50.25, 7), 1e-12);
        Files.write(file, Arrays.copyOf(bytes.array(), 100));
        assertThatThrownBy(() -> Bench.open(file, null)).hasMessageContainingAll("large.bin", "row 5", "cut off");
    }

    @Test
    void mapIsReadAgainOnlyWhenItsFileOrLayoutChanges() throws IOException {
        MapReader reader = Bench.reader();
        Path file = file();
        FieldMap first = reader.read(file, null, Job.silent());

        assertThat(reader.read(file, null, Job.silent())).isSameAs(first);
        var inCm = new ActsLayout(ActsLayout.Grid.XYZ, null, "cm", null, false, null);
        assertThat(reader.read(file, inCm, Job.silent()).axis(0).lowest()).isEqualTo(100);

        rows.replaceAll(row -> "1" + row);
        Files.setLastModifiedTime(file(), FileTime.fromMillis(0));
        assertThat(reader.read(file, null, Job.silent()).axis(0).lowest()).isEqualTo(110);
    }

    @Test
    void remapKeepsEveryKthNodeAndTheBox() {
        MagneticField fine = Bench.open(
                Bench.write(
                        folder.resolve("square.dat"),
                        Bench.rows(steps(0, 1, 5), steps(0, 1, 2), steps(0, 1, 2), p -> Vec3.Y.times(p.x() * p.x()))),
                null);
        MagneticField coarse = fine.remapped(new Vec3(2, 1, 1));
        assertThat(coarse.volume(0).region()).isEqualTo(fine.volume(0).region());
        assertThat(coarse.at(new Vec3(3, 0, 0)).y()).isEqualTo(10);
        assertThat(fine.at(new Vec3(3, 0, 0)).y()).isEqualTo(9);
    }

    @Test
    void remapThatDoesNotFitListsTheStepsThatWould() {
        assertThatThrownBy(() -> open().remapped(new Vec3(7.5, 4, 9)))
                .hasMessageContainingAll("7.5 mm", "use one of 2.5, 5, 10", "9 mm", "use one of 8, 16, 24, 48");
    }
}
