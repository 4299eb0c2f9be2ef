package org.detlab.hits;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitOrder;
import org.detlab.api.hits.HitStatistics;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.hits.Moments;
import org.detlab.api.hits.Motion;
import org.detlab.api.space.Vec3;
import org.detlab.hits.shape.GapBins;
import org.junit.jupiter.api.Test;

class HitsTest {
    private static final Hit VETO = new Hit(9, 9, 9, 100, 0, HitType.VETO);
    private static final Hits THREE = Hits.of(Hit.of(1, 0, 0, 1), Hit.of(5, 0, 0, 3), Hit.of(NaN, 2, 4, 3));

    @Test
    void unknownCoordinateIsNanWhateverWasStoredAndAddsNoDistance() {
        Hits hits = Hits.builder(0)
                .add(0, 77, 1, 1, 0, HitType.XZ)
                .add(3, 50, 5, 1, 0, HitType.XYZ)
                .build();
        assertThat(hits.y(0)).isNaN();
        assertThat(hits.difference(1, 0)).isEqualTo(new Vec3(3, 0, 4));
        assertThat(hits.distance(0, 1)).isEqualTo(5);
        assertThat(hits.sharedType()).isEmpty();
    }

    @Test
    void builtHitsNeverChange() {
        Hits.Builder builder = Hits.builder(3).addAll(THREE);
        Hits built = builder.build();
        builder.clear().add(VETO);
        built.energies()[0] = 42;
        built.coordinates(0)[0] = 42;
        assertThat(built).containsExactlyElementsOf(THREE);
        assertThat(built.has(HitType.VETO)).isFalse();
        assertThat(builder.build()).containsExactly(VETO);
    }

    @Test
    void mergeWeightsByEnergyOrTakesThePlainMean() {
        assertThat(THREE.merged(1, 0)).containsExactly(Hit.of(4, 0, 0, 4), THREE.get(2));
        assertThat(new Hit(0, 0, 0, 2, 1, HitType.XYZ).mergedWith(new Hit(4, 0, 0, -2, 3, HitType.XYZ)))
                .isEqualTo(new Hit(2, 0, 0, 0, 2, HitType.XYZ));
    }

    @Test
    void impossibleEditsAreRefused() {
        assertThatThrownBy(() -> THREE.merged(0, 2)).hasMessageContainingAll("XYZ", "type YZ");
        assertThatThrownBy(() -> THREE.merged(1, 1)).hasMessageContaining("itself");
        assertThatThrownBy(() -> THREE.swapped(0, 3)).hasMessage("there is no hit 3; the hits are numbered 0 to 2");
        assertThatThrownBy(() -> THREE.without(-1)).hasMessageContaining("no hit -1");
    }

    @Test
    void swapAndRemoveRenumber() {
        assertThat(THREE.swapped(0, 2).without(1)).isEqualTo(THREE.pick(2, 0));
    }

    @Test
    void sortIsStableAndPutsUnknownLast() {
        assertThat(THREE.sorted(HitOrder.ENERGY)).isEqualTo(THREE.pick(1, 2, 0));
        assertThat(THREE.pick(2, 1, 0).sorted(HitOrder.X)).isEqualTo(THREE);
        Hits zeros = Hits.of(Hit.of(0.0, 0, 0, 1), Hit.of(-0.0, 0, 0, 2));
        assertThat(zeros.sorted(HitOrder.X)).isEqualTo(zeros);
    }

    @Test
    void translationMovesStripHitsButNotVetoHits() {
        assertThat(Hits.of(Hit.of(1, NaN, 0, 1), VETO).translated(new Vec3(3, 1, 0)))
                .containsExactly(Hit.of(4, NaN, 0, 1), VETO);
    }

    @Test
    void motionsAreRightHandedAndLeaveStripHitsAlone() {
        Hits turned = THREE.moved(Motion.rotation(Math.PI / 2, new Vec3(0, 0, 7), Vec3.X));
        assertThat(turned.position(1).minus(new Vec3(1, 4, 0)).length()).isLessThan(1e-12);
        assertThat(turned.get(2)).isEqualTo(THREE.get(2));
        // About z, x goes to y; then about x, y goes to z. The other order would end at y.
        assertThat(Motion.euler(Math.PI / 2, 0, Math.PI / 2, Vec3.ZERO)
                        .apply(Vec3.X)
                        .minus(Vec3.Z)
                        .length())
                .isLessThan(1e-12);
        assertThat(Motion.mirror(new Vec3(0, 0, 2), new Vec3(0, 0, 5)).apply(new Vec3(1, 2, 3)))
                .isEqualTo(new Vec3(1, 2, 7));
    }

    @Test
    void equalPlacesHaveNoSpreadAndNoSkew() {
        Moments x = Hits.of(Hit.of(0.3, 0, 0, 0), Hit.of(0.1, 0, 0, 3), Hit.of(0.1, 0, 0, 0.7))
                .statistics()
                .x();
        assertThat(x).isEqualTo(new Moments(3, 3.7, 0.1, 0, 0));
        assertThat(x.skew()).isNaN();
    }

    @Test
    void twoEqualHitsTwoMillimetresApartHaveSigmaOneAnywhere() {
        Hits pair = Hits.of(Hit.of(-1, 0, 0, 2), Hit.of(1, 0, 0, 2), VETO);
        assertThat(pair.statistics().x().sigma()).isEqualTo(1);
        assertThat(pair.translated(new Vec3(1e9, 0, 0)).statistics().x().sigma())
                .isEqualTo(1);
        assertThat(pair.totalEnergy()).isEqualTo(4);
    }

    @Test
    void tailTowardsHighValuesHasPositiveSkew() {
        assertThat(Hits.of(Hit.of(0, 0, 0, 2), Hit.of(0, 0, 3, 1))
                        .statistics()
                        .z()
                        .skew())
                .isCloseTo(Math.sqrt(0.5), within(1e-12));
    }

    @Test
    void eachStripViewIsWeightedByItsOwnEnergy() {
        Hits strips = Hits.of(Hit.of(0, NaN, 0, 1), Hit.of(2, NaN, 0, 1), Hit.of(NaN, 0, 0, 1), Hit.of(NaN, 2, 0, 1));
        assertThat(strips.statistics().varianceXy()).isEqualTo(2);
        assertThat(strips.pick(0, 1).statistics().varianceXy()).isEqualTo(1);
    }

    @Test
    void mostEnergeticHitIsTheFirstOfTheLargestWithoutVeto() {
        assertThat(Hits.of(VETO, Hit.of(0, 0, 0, 1.2), Hit.of(0, 0, 0, 1.9), Hit.of(0, 0, 0, 1.9))
                        .statistics()
                        .mostEnergetic())
                .isEqualTo(1);
    }

    @Test
    void eventWithoutHitsHasUndefinedStatistics() {
        var none = new Moments(0, 0, NaN, NaN, NaN);
        assertThat(Hits.of(VETO).statistics()).isEqualTo(new HitStatistics(0, 0, NaN, NaN, -1, none, none, none));
        assertThat(Hits.of().sharedType()).contains(HitType.NONE);
    }

    @Test
    void binsAreAsWideAsTheSmallestGap() {
        assertThat(GapBins.around(new double[] {3, NaN, 1, 1, 1.5}, 2)).isEqualTo(new GapBins(-0.25, 4.25, 9));
        assertThat(GapBins.around(new double[] {1, 1}, 2)).isEqualTo(new GapBins(NaN, NaN, 0));
    }
}
