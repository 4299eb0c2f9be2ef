package org.detlab.hits.shape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.space.Vec3;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private final ShapeService shapes = new ShapeService();

    @Property(seed = "1", tries = 150)
    void largestDistanceEqualsBruteForce(@ForAll long seed) {
        Hits event = randomEvent(seed);
        Hits hits = event.withoutVeto();
        double largest = 0;
        for (int i = 0; i < hits.size(); i++) {
            for (int j = 0; j < i; j++) {
                largest = Math.max(largest, hits.distance(i, j));
            }
        }
        assertThat(shapes.maxDistance(event)).isEqualTo(largest);
    }

    @Test
    void manyHitsAtNeighbouringDoublesCanBeSplit() {
        double low = Math.nextUp(1.0);
        Hits hits = Hits.of(IntStream.range(0, 100_000)
                .mapToObj(i -> Hit.of(i % 2 == 0 ? low : Math.nextUp(low), 0, 0, 1))
                .toArray(Hit[]::new));
        assertThat(shapes.maxDistance(hits)).isEqualTo(Math.ulp(1.0));
    }

    @Property(seed = "2", tries = 150)
    void reductionEqualsTheLoopOverAllPairs(@ForAll long seed) {
        Hits event = randomEvent(seed);
        var reduction = new Reduction(0.5, 2, 1.5, 25);
        List<Hit> hits = new ArrayList<>();
        event.forEach(hits::add);
        int vetoes = event.size() - event.withoutVeto().size();
        for (double distance = 0.5; distance < 2 || hits.size() - vetoes > 25; distance *= 1.5) {
            int before;
            do {
                before = hits.size();
                mergePairs(hits, distance);
            } while (hits.size() < before);
        }
        assertThat(reduction.apply(event)).containsExactlyElementsOf(hits);
    }

    private static void mergePairs(List<Hit> hits, double distance) {
        for (int i = 0; i < hits.size(); i++) {
            for (int j = i + 1; j < hits.size(); j++) {
                Hit hit = hits.get(i);
                Vec3 offset = hit.offsetFrom(hits.get(j).position());
                if (hit.type() == hits.get(j).type()
                        && hit.type() != HitType.VETO
                        && offset.dot(offset) < distance * distance) {
                    hits.set(i, hit.mergedWith(hits.remove(j)));
                }
            }
        }
    }

    @Test
    void reductionStopsWhenOnlyDifferentTypesAreLeft() {
        Hits hits = Hits.of(Hit.of(0, NaN, 0, 1), Hit.of(NaN, 0, 0, 1), Hit.of(900, NaN, 0, 1));
        assertThat(new Reduction(0.5, 3, 1.5, 0).apply(hits)).containsExactly(Hit.of(450, NaN, 0, 2), hits.get(1));
    }

    @Test
    void rightAngleTwistsByAHalfAndRepeatedPlacesAreNoCorners() {
        Hits hits = Hits.of(Hit.of(0, 0, 0, 1), Hit.of(1, 0, 0, 3), Hit.of(1, 1, 0, 2), Hit.of(1, 1, 0, 9));
        assertThat(shapes.twist(hits)).isEqualTo(new HitShapes.Twist(0.5, 1.5));
        assertThat(shapes.twist(hits.pick(0, 1))).isEqualTo(new HitShapes.Twist(NaN, NaN));
        assertThat(shapes.pathLengths(hits)).containsExactly(0, 1, 2, 2);
    }

    @Test
    void nearestHitIsTheFirstOfATieAndNeverOfTypeNone() {
        Hits hits = Hits.of(
                new Hit(0, 0, 0, 1, 0, HitType.VETO),
                Hit.of(NaN, NaN, NaN, 1),
                Hit.of(1, 0, 0, 1),
                Hit.of(-1, NaN, 0, 1));
        assertThat(shapes.nearest(hits).applyAsInt(Vec3.ZERO)).isEqualTo(1);
        assertThat(shapes.nearest(hits.pick(0, 1)).applyAsInt(Vec3.ZERO)).isEqualTo(-1);
    }

    @Test
    void fitFindsTheSigmaOfACutGaussianFarFromTheOrigin() {
        Hits hits = Hits.of(IntStream.range(-2, 7)
                .mapToObj(i -> Hit.of(1e6 + i, NaN, 0, 900 * Math.exp(-i * i / (2 * 2.5 * 2.5))))
                .toArray(Hit[]::new));
        Vec3 widths = shapes.gaussianWidths(hits, 150, 0);
        assertThat(widths.x()).isCloseTo(2.5, within(1e-7));
        assertThat(widths.y()).isNaN();
        assertThat(widths.z()).isNaN();
        assertThat(shapes.gaussianWidths(hits, 150, 9).x())
                .as("pulled in by the empty points")
                .isLessThan(2.4);
    }

    @Test
    void fitOfOneHitOrOfFlatEnergiesFails() {
        assertThat(shapes.gaussianWidths(Hits.of(Hit.of(1, 1, 1, 5)), 150, 100).x())
                .isNaN();
        Hits flat =
                Hits.of(IntStream.range(0, 8).mapToObj(i -> Hit.of(i, 0, 0, 50)).toArray(Hit[]::new));
        assertThat(shapes.gaussianWidths(flat, 150, 0).x()).isNaN();
    }

    /** Returns a random walk on a grid, so that ties and equal places occur, with some hits of every type. */
    private static Hits randomEvent(long seed) {
        var random = new SplittableRandom(seed);
        Hits.Builder hits = Hits.builder(0);
        HitType[] types = HitType.values();
        Vec3 at = Vec3.ZERO;
        for (int left = random.nextInt(200); left > 0; left--) {
            at = at.plus(new Vec3(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-2, 3)).times(0.5));
            HitType type = random.nextInt(3) > 0 ? HitType.XYZ : types[random.nextInt(types.length)];
            hits.add(at.x(), at.y(), at.z(), random.nextInt(5), left, type);
        }
        return hits.build();
    }

    @Property(seed = "5", tries = 100)
    void nearestHitIsThatOfBruteForceAlsoAmongManyTies(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int side = random.nextInt(1, 12);
        HitType[] types = {HitType.XYZ, HitType.XZ, HitType.YZ, HitType.NONE};
        int kinds = random.nextInt(1, 5);
        Hits hits = Hits.of(Stream.generate(() -> new Hit(
                        random.nextInt(side),
                        random.nextInt(side),
                        random.nextInt(side),
                        1,
                        0,
                        types[random.nextInt(kinds)]))
                .limit(random.nextInt(300))
                .toArray(Hit[]::new));
        ToIntFunction<Vec3> nearest = shapes.nearest(hits);
        for (int i = 0; i < 30; i++) {
            Vec3 point = new Vec3(random.nextInt(-4, 28), random.nextInt(-4, 28), random.nextInt(-4, 28)).times(0.5);
            int expected = IntStream.range(0, hits.size())
                    .filter(hit -> hits.type(hit) != HitType.NONE)
                    .boxed()
                    .min(Comparator.<Integer>comparingDouble(
                                    hit -> hits.squaredDistance(hit, point.x(), point.y(), point.z()))
                            .thenComparing(hit -> hit))
                    .orElse(-1);
            assertThat(nearest.applyAsInt(point)).isEqualTo(expected);
        }
    }
}
