package org.detlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.detlab.api.formula.Formulas;
import org.junit.jupiter.api.Test;

class FormulaServiceTest {
    private final Formulas formulas = new FormulaService();

    @Test
    void operatorsBindAsInMathematics() {
        Map<String, Double> expected = Map.of(
                "1 + 2*4",
                9.0,
                "8-3-2",
                3.0,
                "8/4/2",
                1.0,
                "-3^2",
                -9.0,
                "2^3^2",
                512.0,
                "2^-1*4",
                2.0,
                "4--+1",
                5.0,
                "(1+2)*.5e1",
                15.0,
                "2*-3",
                -6.0,
                "7/2.",
                3.5);
        expected.forEach(
                (text, value) -> assertThat(formulas.compute(text)).as(text).hasValue(value));
    }

    @Test
    void remainderCutsItsOperands() {
        assertThat(formulas.compute("7.9%3.9")).hasValue(1);
        assertThat(formulas.compute("-7.9%3")).hasValue(-1);
        assertThat(formulas.compute("7%0.5").orElseThrow()).isNaN();
    }

    @Test
    void functionsUndoEachOther() {
        for (String text :
                List.of("asin(sin(.5))", "acos(cos(.5))", "atan(tan(.5))", "log(exp(.5))", "log10(sqrt(10))")) {
            assertThat(formulas.compute(text).orElseThrow()).as(text).isCloseTo(0.5, within(1e-15));
        }
    }

    @Test
    void otherTextsAreNoFormulas() {
        for (String text : List.of(
                "",
                "pi",
                "1 2",
                "2*",
                "(1",
                "1)",
                "1e",
                "5mm",
                "abs(1)",
                "sin(1,2)",
                "2021/3/14",
                "2021-03-14",
                "03/04/2022",
                "28-04-2022",
                "14/3/1999",
                "03/04/22",
                "1d",
                "NaN",
                "x".repeat(100_000))) {
            assertThat(formulas.compute(text)).as(text).isEmpty();
        }
    }

    @Test
    void formulaPastALimitIsRefusedByName() {
        assertThat(formulas.compute("1" + "+1".repeat(3999))).hasValue(4000);
        assertThatThrownBy(() -> formulas.compute("1" + "+1".repeat(100_000))).hasMessageContaining("formula.length");
        for (String opener : List.of("(", "-", "2^", "sin(")) {
            assertThatThrownBy(() -> formulas.compute(opener.repeat(1000) + "1"))
                    .hasMessageContaining("formula.depth");
        }
    }

    @Property(seed = "1", tries = 100)
    void agreesWithJava(@ForAll @IntRange(min = -99, max = 99) int a, @ForAll @IntRange(min = 1, max = 99) int b) {
        assertThat(formulas.compute(a + "-" + b + "*" + a + "/" + b + "+0.5")).hasValue(a - (double) b * a / b + 0.5);
    }

    @Property(seed = "2", tries = 1000)
    void bracketsAroundAFormulaChangeNothing(
            @ForAll @StringLength(max = 7) @Chars({'1', '2', '.', 'e', '-', '^', '%', '(', ')', ' '}) String text) {
        formulas.compute(text)
                .ifPresent(
                        value -> assertThat(formulas.compute("(" + text + ")")).isEqualTo(OptionalDouble.of(value)));
    }
}
