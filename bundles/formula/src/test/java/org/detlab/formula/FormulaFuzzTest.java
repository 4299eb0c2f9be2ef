package org.detlab.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.formula.Formulas;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.fuzzing.Damage;

/** A damaged formula gives a value for each row, or is refused. */
class FormulaFuzzTest {
    private static final Chunk ROWS = new Chunk(
            List.of(Heading.number("x"), Heading.whole("n"), Heading.text("tag"), new Heading("v", Scalar.INT32, 1)),
            List.of(
                    new Column.Doubles(new double[] {2.5, Double.NaN}),
                    new Column.Longs(new long[] {3, -7}),
                    new Column.Texts(new String[] {"a", ""}),
                    new Column.Lists(new int[] {0, 2, 2}, new Column.Longs(new long[] {4, 1}))));

    private final Formulas formulas = new FormulaService();

    @Provide
    Arbitrary<String> texts() {
        return Damage.ofText(
                List.of(
                        "-(1.5e3+.5)*2^-3%sqrt(7)",
                        "x>2 && tag==\"a\\\"\" OR !isnan(x)",
                        "v.size()>n ? v[n-2] : Sum(v)/(int)Q",
                        "TMath::Gaus(x,0,2.f)+std::max(erfc(x),M_PI)"),
                "x",
                "v",
                "tag",
                "[",
                "]",
                "?",
                ":",
                "::",
                "^",
                "%",
                "==",
                "<",
                "!",
                "\\",
                "(int)",
                "Min(",
                ".size()");
    }

    @Property(seed = "1")
    void damagedFormulaIsComputedOrRefused(@ForAll("texts") String text) {
        OptionalDouble arithmetic = formulas.compute(text);
        try {
            RowFormula formula = formulas.compile(text, ROWS.headings(), Map.of("Q", 10.0), Job.silent());
            double[] values = formula.values(ROWS);
            assertThat(formula.passing(ROWS))
                    .containsExactly(IntStream.range(0, 2)
                            .filter(row -> values[row] != 0)
                            .toArray());
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("in \"");
            assertThat(arithmetic)
                    .as("RML's arithmetic is a part of the language of cuts")
                    .isEmpty();
        }
    }
}
