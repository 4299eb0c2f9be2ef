package org.detlab.gui.pane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Mark;
import org.junit.jupiter.api.Test;

class LiveHistogramTest {
    private static Mark.Histogram filled(boolean whole, double... values) {
        var histogram = new LiveHistogram(Axis.of("x", "mm"), whole);
        histogram.addAll(values);
        return (Mark.Histogram)
                histogram.result().figure().panels().get(0).marks().get(0);
    }

    @Property(seed = "11", tries = 200)
    void binsHoldWhatCountingAfterwardsGives(@ForAll @Size(min = 1, max = 60) List<Float> floats) {
        double[] values = floats.stream().mapToDouble(Float::doubleValue).toArray();
        Mark.Histogram steps = filled(false, values);
        assertThat(Arrays.stream(steps.contents()).sum()).isEqualTo(values.length);
        for (int i = 0; i < steps.contents().length && steps.contents().length > 1; i++) {
            double low = steps.edges()[i];
            double high = steps.edges()[i + 1];
            assertThat(steps.contents()[i]).isEqualTo((double) Arrays.stream(values)
                    .filter(value -> value >= low && value < high)
                    .count());
        }
    }

    @Test
    void wholeNumbersStandInTheMiddleOfTheirBinsAndNanIsLeftOut() {
        Mark.Histogram steps = filled(true, 3, 5, 3, Double.NaN, Double.POSITIVE_INFINITY);
        assertThat(steps.edges()).containsExactly(2.5, 3.5, 4.5, 5.5);
        assertThat(steps.contents()).containsExactly(2, 0, 1);
    }
}
