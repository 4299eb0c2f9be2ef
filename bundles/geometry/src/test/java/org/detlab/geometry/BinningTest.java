package org.detlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.space.Vec3;
import org.junit.jupiter.api.Test;

class BinningTest {
    @Test
    void closedBinsWrapAtTheSeam() {
        Binning phi = Binning.equidistant(Coordinate.PHI, 8, -Math.PI, Math.PI).closed();
        assertThat(phi.around(0)).containsExactly(7, 0, 1);
        assertThat(phi.bin(Math.PI + 0.1)).isZero();
        assertThat(phi.bin(Math.PI)).isZero();
        assertThat(Binning.equidistant(Coordinate.PHI, 4, 0, 2 * Math.PI)
                        .closed()
                        .bin(-2))
                .isEqualTo(2);
        assertThat(Binning.equidistant(Coordinate.PHI, 2, 0, 1).closed().around(0))
                .containsExactlyInAnyOrder(0, 1);
    }

    @Property(seed = "8", tries = 50)
    void everyEdgeBelongsToTheBinAboveIt(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Binning equal = Binning.equidistant(
                Coordinate.X, random.nextInt(1, 60), random.nextDouble(-9, 0), random.nextDouble(0.1, 9));
        for (Binning binning : List.of(equal, Binning.arbitrary(Coordinate.X, equal.edges()), equal.closed())) {
            for (int bin = 0; bin < binning.bins(); bin++) {
                assertThat(binning.bin(binning.low(bin))).isEqualTo(bin);
                assertThat(binning.bin(Math.nextDown(binning.high(bin)))).isEqualTo(bin);
            }
        }
    }

    @Test
    void openBinsTakeWhatIsBeyondTheirEnds() {
        Binning binning = Binning.arbitrary(Coordinate.Z, 0, 1, 3);
        assertThat(List.of(binning.bin(-5), binning.bin(3), binning.bin(1e300))).containsExactly(0, 1, 1);
        assertThat(binning.isInside(3.0009)).isTrue();
        assertThat(binning.isInside(3.0011)).isFalse();
    }

    @Property(seed = "8", tries = 50)
    void trendIsTheSignOfTheDerivative(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var p = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        var d = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        for (Coordinate axis : Coordinate.values()) {
            assertThat(axis.trend(p, d)).as("%s", axis).isEqualTo((int)
                    Math.signum(axis.of(p.plus(d.times(1e-8))) - axis.of(p)));
        }
    }

    @Test
    void onlyRAndZHaveATrendOnTheAxis() {
        assertThat(Stream.of(
                                Coordinate.R,
                                Coordinate.PHI,
                                Coordinate.RPHI,
                                Coordinate.THETA,
                                Coordinate.ETA,
                                Coordinate.Z)
                        .map(axis -> axis.trend(Vec3.Z, new Vec3(1, 1, -1))))
                .containsExactly(1, 0, 0, 0, 0, -1);
        assertThat(Binning.equidistant(Coordinate.X, 1, 0, 1).nextDirection(Vec3.ZERO, Vec3.X))
                .isZero();
    }

    @Test
    void subBinningsGiveOneBinningWithAllEdges() {
        Binning main = Binning.equidistant(Coordinate.X, 2, 0, 8);
        assertThat(main.refined(Binning.arbitrary(Coordinate.X, 4, 5, 8)))
                .isEqualTo(Binning.arbitrary(Coordinate.X, 0, 4, 5, 8));
        assertThat(main.multiplied(Binning.arbitrary(Coordinate.X, 0, 1, 4)))
                .hasToString("arbitrary open x [0, 1, 4, 5, 8]");
        assertThatThrownBy(() -> main.refined(Binning.arbitrary(Coordinate.X, 0, 1, 5)))
                .hasMessageContaining("sub");
        assertThatThrownBy(() -> main.multiplied(Binning.arbitrary(Coordinate.X, 4, 5, 8)))
                .hasMessageContaining("sub");
    }

    @Test
    void unusableBinsAreRefused() {
        assertThatThrownBy(() -> Binning.equidistant(Coordinate.X, 0, 0, 1)).hasMessageContaining("at least 1 bin");
        assertThatThrownBy(() -> Binning.equidistant(Coordinate.X, 1, 1, 1)).hasMessageContaining("empty");
        assertThatThrownBy(() -> Binning.arbitrary(Coordinate.X, 1)).hasMessageContaining("two edges");
        assertThatThrownBy(() -> Binning.arbitrary(Coordinate.X, 1, 1)).hasMessageContaining("rise");
        assertThatThrownBy(() -> Binning.equidistant(Coordinate.X, Integer.MAX_VALUE, 0, 1))
                .hasMessageContaining("geometry.bins");
    }

    @Property(seed = "9", tries = 300)
    void equalBinsOfAnySizeAndPlaceAgreeWithASearchOfTheirEdges(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double min = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 12));
        double width = Math.abs(min) * Math.pow(10, random.nextDouble(-12, 4));
        Binning equal = Binning.equidistant(Coordinate.X, random.nextInt(1, 200), min, min + width);
        Binning searched = Binning.arbitrary(Coordinate.X, equal.edges());
        double[] values = DoubleStream.concat(
                        DoubleStream.of(-1e308, 1e308, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN),
                        Arrays.stream(equal.edges())
                                .flatMap(edge -> DoubleStream.of(
                                        edge,
                                        edge + width * random.nextGaussian() * Math.pow(10, random.nextInt(-17, 2)))))
                .toArray();
        assertThat(Arrays.stream(values).mapToInt(equal::bin).toArray())
                .isEqualTo(Arrays.stream(values).mapToInt(searched::bin).toArray());
    }

    @Test
    void millionsOfEqualBinsAreToldApart() {
        assertThat(Binning.equidistant(Coordinate.X, 3_000_000, 0, 3e6).bin(2_999_998.5))
                .isEqualTo(2_999_998);
    }
}
