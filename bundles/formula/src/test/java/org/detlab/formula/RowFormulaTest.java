package org.detlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.junit.jupiter.api.Test;

class RowFormulaTest {
    private static final double NAN = Double.NaN;
    private static final Chunk ROWS = new Chunk(
            List.of(
                    Heading.number("x"),
                    Heading.whole("n"),
                    Heading.text("tag"),
                    new Heading("m.second", Scalar.INT32, 1),
                    Heading.number("order")),
            List.of(
                    new Column.Doubles(new double[] {2.5, -1.5, NAN}),
                    new Column.Longs(new long[] {3, -7, 0}),
                    new Column.Texts(new String[] {"a", "say \"b\"", ""}),
                    new Column.Lists(new int[] {0, 3, 3, 4}, new Column.Longs(new long[] {4, 1, 7, 9})),
                    new Column.Doubles(new double[] {0, 1, 0})));

    private final Job job = Job.silent();

    private RowFormula compile(String text) {
        return new FormulaService().compile(text, ROWS.headings(), Map.of("Q", 10.0, "x", 99.0, "Tag", "a"), job);
    }

    private void gives(String text, double... expected) {
        assertThat(compile(text).values(ROWS)).as(text).containsExactly(expected, within(1e-14));
    }

    private void is(String text, double expected) {
        assertThat(compile(text).values(ROWS)[0]).as(text).isCloseTo(expected, within(2e-13 * Math.abs(expected)));
    }

    private void refuses(String text, String... words) {
        assertThatThrownBy(() -> compile(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(text)
                .hasMessageContainingAll(words);
    }

    @Test
    void operatorsBindAsInCppExceptForThePower() {
        is("-2^2 + 2^3^2 - 2^-1", 507.5);
        is("1 || 0 && 0", 1);
        is("1 < 2 == 3 < 4", 1);
        is("0 ? 1 : 0 ? 2 : 3", 3);
        is("1 ? 0 ? 4 : 5 : 6", 5);
        is("!0 + 1", 2);
        is("(int)2.7 * 2.f + .5e1", 9);
        gives("n > 0 OR order and true", 1, 1, 0);
        gives("n % 2.9", 1, -1, 0);
        gives("5 % n", 2, 5, NAN);
    }

    @Test
    void nanFailsComparisonsIsTrueAndPassesThrough() {
        gives("x <= 0 || x > 0", 1, 1, 0);
        gives("x != x", 0, 0, 1);
        gives("!x", 0, 0, 0);
        gives("int(x)", 2, -1, NAN);
        gives("max(x, 0)", 2.5, 0, NAN);
    }

    @Test
    void functionsHaveTheirTextbookValues() {
        gives("std::round(x)", 3, -2, NAN);
        gives("TMath::Nint(x)", 2, -2, NAN);
        is("round(0.49999999999999994)", 0);
        is("floor(log2(2^29))", 29);
        is("TMath::Sign(3, -1) + TMath::Sq(M_PI) / TMath::Pi()", Math.PI - 3);
        is("TMath::Gaus(3, 1, 2, true)", 0.12098536225957168);
        is("TMath::Gaus(1)", 0.6065306597126334);
        is("erf(0.5)", 0.5204998778130465);
        is("erf(-2.5)", -0.999593047982555);
        is("erfc(2)", 0.004677734981047266);
        is("erfc(10)", 2.088487583762545e-45);
        is("erfc(-1/0.)", 2);
    }

    @Test
    void listsTextsAndQuantitiesEnter() {
        gives("m.second.size()", 3, 0, 1);
        gives("m.second[1]", 1, NAN, NAN);
        gives("m.second[-1]", NAN, NAN, NAN);
        gives("Sum(m.second)", 12, 0, 9);
        gives("Mean(m.second) + Min(m.second) + Max(m.second)", 12, NAN, 27);
        gives("tag == Tag || tag == \"say \\\"b\\\"\"", 1, 1, 0);
        gives("Q * x", 25, -15, NAN);
        assertThat(compile("Q * x + n * x").columns()).containsExactly("x", "n");
    }

    @Test
    void onlyTheOutermostOperationMakesATest() {
        assertThat(List.of("(x > 1)", "!n", "isnan(x)", "tag != \"\""))
                .allMatch(text -> compile(text).isTest());
        assertThat(List.of("(x > 1) * 1", "n ? x > 1 : x < 1", "true", "-(x > 1)"))
                .noneMatch(text -> compile(text).isTest());
    }

    @Test
    void dividingIntegersKeepsTheFractionAndWarns() {
        gives("(double)n / 2 + x / 2 * 0", 1.5, -3.5, NAN);
        assertThat(job.warnings()).isEmpty();
        gives("n / 2", 1.5, -3.5, 0);
        assertThat(job.warnings()).singleElement().asString().contains("n / 2", "REST");
    }

    @Test
    void refusalsQuoteTheExpressionAndTheNameOrPlace() {
        refuses("1 < x < 5", "chained");
        refuses("x = 5", "character 3");
        refuses("(x + 1", "\")\" is missing at the end");
        refuses("ordre > 1", "did you mean \"order\"");
        refuses("Sqrt(x)", "TMath::Sqrt");
        refuses("pow(x)", "2 arguments");
        refuses("tag > 1", "text");
        refuses("tag == 1", "number");
        refuses("tag == gamma", "\"gamma\"");
        refuses("m.second + 1", "list");
        refuses("Sum(x)", "not a list");
    }

    @Test
    void longChunksAndLongSumsWork() {
        double[] x = IntStream.range(0, 2500).asDoubleStream().toArray();
        var chunk = new Chunk(List.of(Heading.number("x")), List.of(new Column.Doubles(x)));
        assertThat(compile("x % 1000 == 23").passing(chunk)).containsExactly(23, 1023, 2023);
        assertThat(compile("x" + "+x".repeat(3900)).values(chunk)[2499]).isEqualTo(2499.0 * 3901);
        assertThatThrownBy(() -> compile("!".repeat(300) + "x")).hasMessageContaining("formula.depth");
    }

    @Test
    void aDateWithTheYearLastIsNoFormula() {
        assertThat(new FormulaService().compute("28/04/2022")).isEmpty();
        assertThat(new FormulaService().compute("8/2/2000")).hasValue(0.002);
    }

    @Property(seed = "9", tries = 500)
    void anyTextIsComputedOrRefused(
            @ForAll
                    @StringLength(max = 7)
                    @Chars({'x', 'n', '1', '.', '(', ')', '[', ']', '?', ':', '!', '=', '<', '-', '"', ','})
                    String text) {
        try {
            assertThat(compile(text).values(ROWS)).hasSize(3);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(text);
        }
    }

    @Test
    void onlyZeroOfEitherSignIsFalse() {
        gives("-order && x", 0, 1, 0);
        gives("x || 0", 1, 1, 1);
        gives("-order || 4.9e-324*n/3", 1, 1, 0);
        assertThat(compile("-order").passing(ROWS)).containsExactly(1);
    }
}
