package org.detlab.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.field.Region;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Sector;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Transform;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Propagation;
import org.junit.jupiter.api.Test;

class CrossingsTest {
    private final Propagation propagation = new PropagationService();

    @Property(seed = "8", tries = 40)
    void straightTracksCrossWhatBruteForceFinds(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Surface> modules = detector(random);
        Navigator navigator = propagation.navigator(modules);
        int total = 0;
        for (int i = 0; i < 50; i++) {
            Particle particle = Layouts.particle(random, modules);
            total += assertSame(
                    navigator.cross(particle, Bending.NONE, Double.POSITIVE_INFINITY),
                    BruteForce.straight(modules, particle),
                    1e-6);
        }
        assertThat(total).isGreaterThan(50);
    }

    @Property(seed = "8", tries = 30)
    void curlingTracksCrossWhatBruteForceFinds(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Surface> modules = detector(random);
        Navigator navigator = propagation.navigator(modules);
        Vec3 field = random.nextBoolean() ? new Vec3(0, 0, 2) : Layouts.vector(random, 2);
        int total = 0;
        for (int i = 0; i < 12; i++) {
            Particle particle = Layouts.particle(random, modules);
            total += assertSame(
                    navigator.cross(particle, new Bending.Uniform(field), 800),
                    BruteForce.curved(modules, BruteForce.helix(particle, field), 800),
                    1e-6);
        }
        assertThat(total).isGreaterThan(12);
    }

    @Property(seed = "8", tries = 10)
    void constantFieldGivesTheCrossingsOfTheHelix(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Surface> modules = detector(random);
        Navigator navigator = propagation.navigator(modules);
        Vec3 field = Layouts.vector(random, 2);
        var integrated =
                new Bending.InField(TestField.constant(Region.box(Vec3.ZERO, new Vec3(5000, 5000, 5000)), field));
        for (int i = 0; i < 10; i++) {
            Particle particle = Layouts.particle(random, modules);
            assertSame(
                    navigator.cross(particle, integrated, 1000),
                    navigator.cross(particle, new Bending.Uniform(field), 1000),
                    1e-3);
        }
    }

    @Test
    void looperCrossesOneModuleTwiceInEveryTurn() {
        double radius = 0.06 / (2.99792458e-4 * 2);
        var looper = new Particle(Vec3.ZERO, Vec3.X, 0.06, 1, 0);
        Surface wall = Surface.of(
                GeometryId.of(1, 2, 1),
                new Transform(new Rotation(Vec3.Y, Vec3.Z, Vec3.X), new Vec3(radius - 1e-4, 0, 0)),
                Bounds.Rectangle.centered(500, 5),
                0);
        assertThat(propagation
                        .navigator(List.of(wall))
                        .cross(looper, new Bending.Uniform(new Vec3(0, 0, 2)), 40 * Math.PI * radius))
                .hasSize(40)
                .allSatisfy(crossing -> assertThat(crossing.position().y()).isCloseTo(-radius, within(0.2)));
    }

    @Test
    void startIsNoCrossingButTheLimitIs() {
        Navigator navigator = propagation.navigator(List.of(disc(1, 1, 0), disc(1, 2, 10), disc(1, 3, 20)));
        assertThat(navigator.cross(Particle.neutral(Vec3.X, Vec3.Z), Bending.NONE, 10))
                .extracting(Crossing::path)
                .containsExactly(10.0);
    }

    @Test
    void modulesOfOverlappingVolumesAreEachFoundOnceAndOrderedByIds() {
        Navigator navigator = propagation.navigator(List.of(disc(2, 1, 5), disc(1, 1, 5)));
        assertThat(navigator.cross(Particle.neutral(Vec3.X, Vec3.Z), Bending.NONE, 100))
                .extracting(crossing -> crossing.surface().id().volume())
                .containsExactly(1, 2);
    }

    @Test
    void manyCrossingsOfOnePieceComeInOrder() {
        List<Surface> stack = IntStream.rangeClosed(1, 300)
                .mapToObj(module -> disc(1, module, 1 + module * 77 % 100))
                .toList();
        var upwards = Particle.neutral(Vec3.X, Vec3.Z);
        assertThat(propagation.navigator(stack).cross(upwards, Bending.NONE, 1000))
                .hasSize(300)
                .isSortedAccordingTo(Crossing.ORDER);
    }

    @Test
    void trackThatRunsInASurfaceDoesNotCrossIt() {
        Navigator navigator = propagation.navigator(List.of(disc(1, 1, 0)));
        assertThat(navigator.cross(new Particle(Vec3.X, Vec3.Y, 0.01, 1, 0), new Bending.Uniform(Vec3.Z), 10_000))
                .isEmpty();
    }

    @Test
    void noSurfacesGiveNoCrossings() {
        assertThat(propagation
                        .navigator(List.of())
                        .cross(Particle.neutral(Vec3.X, Vec3.Z), Bending.NONE, Double.POSITIVE_INFINITY))
                .isEmpty();
    }

    @Test
    void particleWithoutMomentumOrDirectionIsRefused() {
        assertThatThrownBy(() -> new Particle(Vec3.ZERO, Vec3.X, 0, 1, 0)).hasMessageContaining("p_gev");
        assertThatThrownBy(() -> Particle.neutral(Vec3.ZERO, Vec3.ZERO)).hasMessageContaining("direction");
    }

    private static Surface disc(int volume, int module, double z) {
        return Surface.of(
                GeometryId.of(volume, 2, module),
                new Transform(Rotation.NONE, new Vec3(0, 0, z)),
                new Bounds.Ring(0, 100, Sector.FULL),
                0);
    }

    private static List<Surface> detector(RandomGenerator random) {
        return Stream.concat(Layouts.tracker(random).stream(), Layouts.shapes(random).stream())
                .toList();
    }

    private static int assertSame(List<Crossing> found, List<Crossing> expected, double tolerance) {
        // Overlapping modules in one plane are met at one path, and rounding decides their order.
        Comparator<Crossing> byModule =
                Comparator.comparing(crossing -> crossing.surface().id());
        List<Crossing> got = found.stream().sorted(byModule).toList();
        List<Crossing> wanted = expected.stream().sorted(byModule).toList();
        assertThat(found).isSortedAccordingTo(Crossing.ORDER);
        assertThat(got.stream().map(Crossing::surface).toList())
                .isEqualTo(wanted.stream().map(Crossing::surface).toList());
        for (int i = 0; i < got.size(); i++) {
            assertThat(got.get(i).path()).isCloseTo(wanted.get(i).path(), within(tolerance));
            assertThat(got.get(i).position().minus(wanted.get(i).position()).length())
                    .isLessThan(tolerance);
        }
        return got.size();
    }
}
