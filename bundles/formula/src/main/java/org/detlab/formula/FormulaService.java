package org.detlab.formula;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.formula.Formulas;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.table.Heading;
import org.osgi.service.component.annotations.Component;

/** Computes and compiles formulas. */
@Component
public final class FormulaService implements Formulas {
    // With the year last, a date needs a leading zero or a year that nobody divides by: 1/2/2000 and 1/2/2048 are
    // formulas.
    private static final Pattern DATE = Pattern.compile("\\d{4}(?:[/-]\\d{1,2}){2}"
            + "|[0-3]?\\d([/-])[0-3]?\\d\\1(?:19[7-9]\\d|20(?:0[1-9]|[1-3]\\d))"
            + "|(?:0\\d[/-][0-3]?\\d|[0-3]?\\d[/-]0\\d)[/-](?:\\d\\d){1,2}");
    private static final int SHORTEST_DATE = 7;
    private static final int LONGEST_DATE = 10;
    private static final int LONGEST_QUOTED = 200;

    private final Limit length = Limit.of("formula.length", 8_000, "characters in a formula");
    private final Limit nesting = Limit.of("formula.depth", 200, "levels of nesting in a formula");
    private final Arithmetic arithmetic = new Arithmetic();

    @Override
    public OptionalDouble compute(String text) {
        String bare = text.strip();
        if (bare.length() >= SHORTEST_DATE
                && bare.length() <= LONGEST_DATE
                && DATE.matcher(bare).matches()) {
            return OptionalDouble.empty();
        }
        try {
            Expression tree = new Parser(new Tokens(text, length), arithmetic, nesting).parse();
            return OptionalDouble.of(arithmetic.valueOf(tree));
        } catch (SyntaxFault plainText) {
            return OptionalDouble.empty();
        }
    }

    @Override
    public RowFormula compile(String text, List<Heading> columns, Map<String, ?> constants, Job job) {
        String where =
                "in \"" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "\": ";
        var tokens = new Tokens(text, length);
        Expression tree;
        try {
            tree = new Parser(tokens, new Cpp(), nesting).parse();
        } catch (SyntaxFault fault) {
            throw new InputException(where + fault.getMessage() + " " + tokens.place());
        }
        try {
            var translation = new Translation(columns, constants, new Functions());
            RowFormula formula = translation.of(tree);
            if (translation.dividesIntegers()) {
                job.warn(
                        where
                                + "two integers are divided. detlab keeps the fraction, where REST would cut it off; write (double) before one of them to keep it in both");
            }
            return formula;
        } catch (SyntaxFault fault) {
            throw new InputException(where + fault.getMessage());
        }
    }
}
