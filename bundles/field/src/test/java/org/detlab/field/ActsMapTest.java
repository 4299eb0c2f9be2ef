package org.detlab.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.field.Bench.assertNear;
import static org.detlab.field.Bench.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.ActsLayout.Grid;
import org.detlab.api.field.CubicPieces;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.MagneticField;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActsMapTest {
    private final Path folder;

    ActsMapTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private MagneticField open(ActsLayout layout, List<String> lines) {
        return Bench.open(Bench.write(folder.resolve("map.txt"), lines), layout);
    }

    private static ActsLayout whole(Grid grid) {
        return new ActsLayout(grid, null, null, null, false, null);
    }

    private static ActsLayout mirrored(Grid grid, @Nullable String parity) {
        return new ActsLayout(grid, null, null, null, true, parity);
    }

    @Test
    void rzMapIsBilinear() {
        MagneticField field = open(whole(Grid.RZ), List.of("0 0 0 0", "0 2 0 0", "2 0 0 0", "2 2 0 4"));
        assertNear(field.at(new Vec3(1, 0, 1)), Vec3.Z, 1e-15);
        assertNear(field.at(new Vec3(0, -2, 2)), new Vec3(0, 0, 4), 1e-15);
    }

    @Test
    void radialFieldTurnsWithThePointWithinOneCell() {
        FieldCursor cursor = open(whole(Grid.RZ), List.of("0 0 3 0", "0 10 3 0", "10 0 3 0", "10 10 3 0"))
                .cursor();
        cursor.moveTo(5, 0, 5);
        assertNear(cursor.field(), new Vec3(3, 0, 0), 1e-15);
        cursor.moveTo(0, 5, 5);
        assertNear(cursor.field(), new Vec3(0, 3, 0), 1e-15);
        cursor.moveTo(0, 0, 5);
        assertNear(cursor.field(), new Vec3(3, 0, 0), 1e-15);
    }

    @Test
    void unitsCommasAndRemarksAreUnderstood() {
        var layout = new ActsLayout(Grid.RZ, null, "cm", "kG", false, null);
        MagneticField field = open(
                layout,
                List.of("r,z,Br,Bz", "0,0,0,10", "% next", "0, 2, 0, 10", "", "second ring", "2 0 0 30", "2,2\t0 30"));
        assertNear(field.at(new Vec3(10, 0, 20)), new Vec3(0, 0, 2), 1e-7);
        assertThatThrownBy(() -> open(layout, List.of("0 0 0 1", "0 7 0 1", "3 0 0 1")))
                .hasMessageContaining("r = 3, z = 7 is missing");
    }

    @Test
    void headerGivesTheOrderOfTheColumnsButASentenceDoesNot() {
        var point = new Vec3(1, 0, 3);
        for (String header : List.of("Bz,z,r,Br", "# B_z [T]\tZ (mm)\tr/mm\tBr_T", "\"bz\",\"z\",\"r\",\"br\"")) {
            MagneticField field =
                    open(whole(Grid.RZ), List.of("A coil", header, "2,0,0,0", "2,4,0,0", "2,0,2,1", "2,4,2,1"));
            assertNear(field.at(point), new Vec3(0.5, 0, 2), 0);
        }
        MagneticField field =
                open(whole(Grid.RZ), List.of("# Bz, Br over z, r", "0 0 0 2", "0 4 0 2", "2 0 1 2", "2 4 1 2"));
        assertNear(field.at(point), new Vec3(0.5, 0, 2), 0);
    }

    @Test
    void rzMapThatStartsOffTheAxisIsHollow() {
        MagneticField field =
                open(whole(Grid.RZ), List.of("3 -1 0 1", "3 1 0 1", "4 -1 0 1", "4 1 0 1", "5 -1 0 1", "5 1 0 1"));
        assertThat(field.volumeAt(new Vec3(2.9, 0, 0))).isEqualTo(-1);
        assertThat(field.volumeAt(new Vec3(3, 0, 0))).isZero();
        assertThat(Bench.pieces(field, new Line(new Vec3(-10, 0, 0), Vec3.X), 14.5))
                .map(Bench.Piece::span)
                .containsExactly(new Span(5, 6), new Span(6, 7), new Span(13, 14), new Span(14, 14.5));
        assertThatThrownBy(() -> field.remapped(new Vec3(2, 2, 2))).hasMessageContaining("rz map");
    }

    @Test
    void mirroredSolenoidReversesItsRadialFieldUnlessEven() {
        List<String> quadrant = List.of("0 0 0 2", "0 4 0 2", "4 0 0 2", "4 4 1 2");
        var below = new Vec3(4, 0, -4);
        assertNear(open(mirrored(Grid.RZ, null), quadrant).at(below), new Vec3(-1, 0, 2), 0);
        assertNear(open(mirrored(Grid.RZ, "even"), quadrant).at(below), new Vec3(1, 0, 2), 0);
        assertNear(open(mirrored(Grid.RZ, "none"), quadrant).at(below), new Vec3(1, 0, -2), 0);
    }

    @Test
    void octantOfAMagnetGivesTheWholeMagnetAlsoAfterARemap() {
        Map<String, UnaryOperator<Vec3>> byParity = Map.of(
                "z", p -> new Vec3(p.x() * p.z(), p.y() * p.z(), 3),
                "y", p -> new Vec3(p.x() * p.y(), 3, p.y() * p.z()),
                "xy", p -> new Vec3(p.y(), p.x(), 0),
                "none", p -> p);
        var random = new SplittableRandom(3);
        byParity.forEach((parity, magnet) -> {
            MagneticField field = open(
                    mirrored(Grid.XYZ, parity), Bench.rows(steps(0, 1, 4), steps(0, 1, 4), steps(0, 1, 4), magnet));
            assertThat(field.volume(0).nodes()).containsExactly(7, 7, 7);
            MagneticField coarse = field.remapped(new Vec3(2, 3, 6));
            for (int i = 0; i < 50; i++) {
                var p = new Vec3(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
                assertNear(field.at(p), magnet.apply(p), 1e-12);
                assertNear(coarse.at(p), magnet.apply(p), 1e-12);
                var line = new Line(p, new Vec3(1, -2, 3));
                var pieces = new CubicPieces(field, line, Double.POSITIVE_INFINITY);
                while (pieces.next()) {
                    assertNear(Bench.at(pieces.cubics(), 1), magnet.apply(line.at(pieces.end())), 1e-12);
                }
            }
        });
    }

    @Test
    void layoutsThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> open(mirrored(Grid.RZ, null), List.of("0 1 0 2", "0 4 0 2", "4 1 0 2", "4 4 1 2")))
                .hasMessageContainingAll("mirror", "z starts at 1");
        assertThatThrownBy(() -> open(whole(Grid.RZ), List.of("-4 1 0 2", "-4 4 0 2", "4 1 0 2", "4 4 1 2")))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> mirrored(Grid.RZ, "zz")).hasMessageContaining("\"zz\"");
        assertThatThrownBy(() -> new ActsLayout(Grid.RZ, null, null, null, false, "z"))
                .hasMessageContaining("mirror");
        assertThatThrownBy(() -> new ActsLayout(Grid.RZ, null, "km", null, false, null))
                .hasMessageContaining("mm, cm, m");
    }
}
