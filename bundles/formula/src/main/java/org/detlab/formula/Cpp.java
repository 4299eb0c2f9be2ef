package org.detlab.formula;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of C++ that cuts and computed columns are written in. */
final class Cpp implements Dialect {
    static final String NOT = "!";
    static final String SIZE = ".size";

    private static final List<Operator> OPERATORS = List.of(Operator.values());

    private static final Pattern CAST = Pattern.compile("\\(\\s*+(double|float|int|Double_t|Float_t|Int_t)\\s*+\\)");
    private static final Pattern TEXT = Pattern.compile("\"((?:[^\"\\\\]++|\\\\[\"\\\\])*+)\"");
    private static final Pattern NAME = Pattern.compile("((?:\\w++::)?[\\p{L}_][\\p{L}\\d_.]*+)");

    @Override
    public List<Operator> operators() {
        return OPERATORS;
    }

    @Override
    public @Nullable Expression operand(Tokens tokens, Parser parser) throws SyntaxFault {
        String number = tokens.number("fF");
        if (number != null) {
            return new Expression.Literal(
                    Double.parseDouble(number), number.chars().allMatch(Character::isDigit));
        }
        String prefix = tokens.take(NOT) ? NOT : tokens.take(CAST);
        if (prefix != null) {
            return new Expression.Call(prefix, List.of(parser.expression(Operator.Level.UNARY)));
        }
        String text = tokens.take(TEXT);
        if (text != null) {
            return new Expression.Text(text.replaceAll("\\\\(.)", "$1"));
        }
        String name = tokens.take(NAME);
        return name == null ? null : named(name, tokens, parser);
    }

    private static Expression named(String name, Tokens tokens, Parser parser) throws SyntaxFault {
        if (tokens.take("[")) {
            return new Expression.Item(name, parser.upTo("]"));
        }
        if (name.endsWith(SIZE) && tokens.take("(")) {
            tokens.expect(")");
            return new Expression.Call(
                    SIZE, List.of(new Expression.Name(name.substring(0, name.length() - SIZE.length()))));
        }
        return tokens.sees("(") ? new Expression.Call(name, parser.arguments()) : new Expression.Name(name);
    }
}
