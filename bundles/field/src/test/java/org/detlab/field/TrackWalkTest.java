package org.detlab.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.field.Bench.assertNear;
import static org.detlab.field.Bench.constant;
import static org.detlab.field.Bench.steps;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.Job;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.CubicPieces;
import org.detlab.api.field.FieldChord;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Profile;
import org.detlab.api.field.Region;
import org.detlab.api.field.TransverseMean;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.detlab.field.map.Dipole;
import org.detlab.field.map.FieldMap;
import org.detlab.field.map.Solenoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackWalkTest {
    private static final Region CUBE = Region.box(Vec3.ZERO, new Vec3(10, 10, 10));
    private static final MagneticField TWO_MAGNETS = new VolumeField(List.of(
            constant(0, Region.cylinder(new Vec3(0, 0, 100), 10, 10), new Vec3(0, -4, 0)),
            constant(1, CUBE, new Vec3(0, 2, 0))));
    private static final MagneticField MAPS = new VolumeField(List.of(
            computed(
                    0,
                    new Dipole(60, 50, 2)
                            .map(Region.box(Vec3.ZERO, new Vec3(30, 30, 60)), new Vec3(20, 15, 12), Job.silent()),
                    -60),
            computed(
                    1,
                    new Solenoid(40, 50, 3).map(Region.cylinder(Vec3.ZERO, 30, 60), new Vec3(10, 10, 15), Job.silent()),
                    60)));

    private static Volume computed(int number, FieldMap map, double z) {
        return Volume.ofMap(
                number, map, Region.Shape.BOX, new Vec3(1, 2, z), new Vec3(0.1, 0, 0), "computed", BufferGas.VACUUM);
    }

    private static Line randomTrack(long seed) {
        var random = new SplittableRandom(seed);
        Supplier<Vec3> point =
                () -> new Vec3(random.nextDouble(-20, 20), random.nextDouble(-20, 20), random.nextDouble(-110, 110));
        Vec3 inside = point.get();
        Vec3 start = point.get().times(2);
        return new Line(start, inside.minus(start));
    }

    @Test
    void chordSpansAllVolumesAndItsMeansCountTheGap() {
        var track = new Line(new Vec3(0, 0, -50), Vec3.Z);
        assertThat(TWO_MAGNETS.chord(track)).isEqualTo(new Span(40, 160));
        FieldChord chord = TrackWalk.fieldChord(TWO_MAGNETS, track).orElseThrow();
        assertThat(DoubleStream.of(-1, 0, 50, 120, 121).map(chord::btAt)).containsExactly(0.0, 2.0, 0.0, 4.0, 0.0);
        assertThat(TrackWalk.mean(chord).bt()).isCloseTo(1, within(1e-12));
        assertNear(TrackWalk.mean(chord).vector(), new Vec3(0, -1.0 / 3, 0), 1e-12);
    }

    @Test
    void trackThatStartsInsideEntersAtItsPoint() {
        assertThat(TWO_MAGNETS.chord(new Line(new Vec3(0, 0, 95), Vec3.Z))).isEqualTo(new Span(0, 15));
    }

    @Test
    void touchingMissesButRunningAlongAFaceHits() {
        assertThat(TWO_MAGNETS
                        .chord(new Line(new Vec3(9.7, 10.1, 0), new Vec3(0.3, -0.1, 0)))
                        .isEmpty())
                .isTrue();
        assertThat(TWO_MAGNETS
                        .chord(new Line(new Vec3(-2, 14, 100), new Vec3(0.8, -0.6, 0)))
                        .isEmpty())
                .isTrue();
        assertThat(TWO_MAGNETS.chord(new Line(new Vec3(0, 0, 200), Vec3.X)).isEmpty())
                .isTrue();
        assertThat(TWO_MAGNETS.chord(new Line(new Vec3(10 + 1e-10, 0, -50), Vec3.Z)))
                .isEqualTo(new Span(40, 160));
    }

    @Test
    void trackAlongTheFieldHasNoFieldChord() {
        assertThat(TrackWalk.fieldChord(TWO_MAGNETS, new Line(new Vec3(0, -50, 0), Vec3.Y)))
                .isEmpty();
    }

    @Test
    void trackOnASharedFaceBelongsToTheFirstVolumeOnly() {
        var field = new VolumeField(List.of(
                constant(0, CUBE, Vec3.Y), constant(1, Region.box(new Vec3(20, 0, 10), CUBE.half()), Vec3.X)));
        assertThat(Bench.pieces(field, new Line(new Vec3(10, 0, -10), Vec3.Z), Double.POSITIVE_INFINITY))
                .map(piece -> piece.volume().number() + " to " + piece.span().to())
                .containsExactly("0 to 20.0", "1 to 30.0");
        assertThat(Bench.pieces(field, new Line(new Vec3(10, 0, 20), new Vec3(0, 0, -1)), Double.POSITIVE_INFINITY))
                .map(piece -> piece.volume().number() + " to " + piece.span().to())
                .containsExactly("1 to 10.0", "0 to 30.0");
    }

    @Test
    void fieldChordEndsOnCellFacesAndAReversalIsIntegrated(@TempDir Path folder) {
        double[] by = {0, 0, 7, -1, 0, 0};
        List<String> rows =
                Bench.rows(steps(-1, 2, 2), steps(-1, 2, 2), steps(0, 10, 6), p -> Vec3.Y.times(by[(int) p.z() / 10]));
        MagneticField field = Bench.open(Bench.write(folder.resolve("map.dat"), rows), null);
        FieldChord chord = TrackWalk.fieldChord(field, new Line(new Vec3(0, 0, -5), Vec3.Z))
                .orElseThrow();
        assertThat(chord.start().z()).isEqualTo(10);
        assertThat(chord.length()).isEqualTo(30);
        assertThat(TrackWalk.mean(chord).bt()).isCloseTo((3.5 + 50.0 / 16 + 0.5) / 3, within(1e-6));
    }

    @Property(seed = "11", tries = 40)
    void meansAgreeWithManySmallSteps(@ForAll long seed) {
        FieldChord chord = TrackWalk.fieldChord(MAPS, randomTrack(seed)).orElseThrow();
        TransverseMean brute =
                TrackWalk.average(MAPS, Profile.between(chord.start(), chord.end(), 1e-9, 40_000), Job.silent());
        assertThat(TrackWalk.mean(chord).bt()).isCloseTo(brute.bt(), within(2e-4));
        assertNear(TrackWalk.mean(chord).vector(), brute.vector(), 2e-4);
    }

    @Property(seed = "12", tries = 200)
    void eachPieceLiesInOneCell(@ForAll long seed) {
        Line track = randomTrack(seed);
        List<Bench.Piece> pieces = Bench.pieces(MAPS, track, Double.POSITIVE_INFINITY);

        assertThat(new Span(
                        pieces.get(0).span().from(),
                        pieces.get(pieces.size() - 1).span().to()))
                .isEqualTo(MAPS.chord(track));
        for (Bench.Piece piece : pieces) {
            Vec3 early = track.at(piece.span().from() + 0.001 * piece.span().length());
            Vec3 late = track.at(piece.span().to() - 0.001 * piece.span().length());
            assertThat(MAPS.volumeAt(early)).isEqualTo(piece.volume().number());
            assertThat(cell(piece.volume(), early)).isEqualTo(cell(piece.volume(), late));
        }
    }

    @Property(seed = "13", tries = 100)
    void cubicsAgreeWithLookUps(@ForAll long seed) {
        Line track = randomTrack(seed);
        var pieces = new CubicPieces(MAPS, track, Double.POSITIVE_INFINITY);
        double length = 0;
        while (pieces.next()) {
            length += pieces.end() - pieces.start();
            for (double t : new double[] {0.01, 0.4, 0.8}) {
                Vec3 expected = MAPS.at(track.at(pieces.start() + t * (pieces.end() - pieces.start())));
                assertNear(
                        Bench.at(pieces.cubics(), t),
                        expected,
                        pieces.volume().cells() == FieldVolume.Cells.RZ ? 1e-5 : 1e-13);
            }
        }
        assertThat(length)
                .isCloseTo(
                        Bench.pieces(MAPS, track, Double.POSITIVE_INFINITY).stream()
                                .mapToDouble(piece -> piece.span().length())
                                .sum(),
                        within(1e-9));
    }

    @Property(seed = "14", tries = 50)
    void cursorOnAPathGivesTheSameBitsAsANewOne(@ForAll long seed) {
        Line track = randomTrack(seed);
        FieldCursor cursor = MAPS.cursor();
        for (double distance = 0; distance < 300; distance += 1.5) {
            assertThat(cursor.moveTo(track, distance)).isEqualTo(MAPS.volumeAt(track.at(distance)));
            assertThat(cursor.field()).isEqualTo(MAPS.at(track.at(distance)));
        }
    }

    private static List<Integer> cell(FieldVolume volume, Vec3 point) {
        Vec3 fromAxis = point.minus(volume.region().center());
        Vec3 fromCorner = point.minus(volume.region().low());
        Vec3 local = volume.cells() == FieldVolume.Cells.RZ
                ? new Vec3(Math.hypot(fromAxis.x(), fromAxis.y()), 0, fromCorner.z())
                : fromCorner;
        return IntStream.range(0, 3)
                .mapToObj(axis -> (int) (local.get(axis) / volume.step().get(axis)))
                .toList();
    }

    @Test
    void lookUpsAllocateNothing() {
        var memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        FieldCursor cursor = MAPS.cursor();
        var track = new Line(new Vec3(5, 5, -130), Vec3.Z);
        long before = memory.getCurrentThreadAllocatedBytes();
        double sum = 0;
        for (int i = 0; i < 100_000; i++) {
            cursor.moveTo(track, i * 0.003);
            sum += cursor.bt(Vec3.Z);
        }
        long allocated = memory.getCurrentThreadAllocatedBytes() - before;
        assertThat(allocated).as("less than a byte each").isLessThan(100_000);
        assertThat(sum).isPositive();
    }

    @Test
    void profileNeverHoldsItsEnd() {
        assertThat(Profile.between(Vec3.ZERO, Vec3.Z, 0.1, Long.MAX_VALUE).points())
                .isEqualTo(10);
        assertThat(Profile.between(Vec3.ZERO, Vec3.Z, 0.3, Long.MAX_VALUE).points())
                .isEqualTo(4);
        assertThat(Profile.between(Vec3.ZERO, Vec3.Z, 0.1, 4).step()).isEqualTo(0.25);
        assertThatThrownBy(() -> Profile.between(Vec3.Z, Vec3.Z, 1, 4)).hasMessageContaining("length 0");
        assertThatThrownBy(() -> Profile.between(Vec3.ZERO, Vec3.Z, 0, 4)).hasMessageContaining("step");
        assertThatThrownBy(() -> Profile.between(Vec3.ZERO, Vec3.Z, 1, 0)).hasMessageContaining("max-points");
    }

    @Test
    void overlapGoesByTheTrueShapes() {
        Region tube = Region.cylinder(Vec3.ZERO, 10, 10);
        var hollow = new Region(Region.Shape.CYLINDER, Vec3.ZERO, new Vec3(30, 30, 10), 15);
        assertThat(Overlap.depth(tube, Region.cylinder(new Vec3(15, 15, 0), 10, 10)))
                .isNegative();
        assertThat(Overlap.depth(tube, Region.box(new Vec3(18, 18, 0), CUBE.half())))
                .isNegative();
        assertThat(Overlap.depth(Region.box(new Vec3(17, 0, 0), CUBE.half()), tube))
                .isEqualTo(3);
        assertThat(Overlap.depth(CUBE, Region.box(new Vec3(0, 0, 20), CUBE.half())))
                .isZero();
        assertThat(Overlap.depth(Region.box(Vec3.ZERO, new Vec3(99, 1, 1)), Region.box(Vec3.ZERO, new Vec3(2, 2, 99))))
                .isPositive();
        assertThat(Overlap.depth(hollow, CUBE)).isNegative();
        assertThat(Overlap.depth(hollow, Region.cylinder(new Vec3(6, 0, 0), 10, 10)))
                .isEqualTo(1);
    }

    @Test
    void depthIsTheDistanceToTheNearestFace() {
        assertThat(CUBE.depth(7, -8, 0)).isEqualTo(2);
        assertThat(Region.cylinder(Vec3.ZERO, 10, 10).depth(9, 12, 0)).isEqualTo(-5);
    }
}
