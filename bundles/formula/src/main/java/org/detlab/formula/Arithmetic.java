package org.detlab.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RML's arithmetic: numbers, operators and a few functions, with no names. */
final class Arithmetic implements Dialect {
    private static final List<Operator> OPERATORS = List.of(
            Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.REMAINDER, Operator.POWER);
    private static final List<String> FUNCTIONS =
            List.of("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan");

    @Override
    public List<Operator> operators() {
        return OPERATORS;
    }

    @Override
    public @Nullable Expression operand(Tokens tokens, Parser parser) throws SyntaxFault {
        String number = tokens.number("");
        if (number != null) {
            return new Expression.Literal(Double.parseDouble(number), false);
        }
        String function = tokens.word();
        if (function == null) {
            return null;
        }
        List<Expression> arguments = parser.arguments();
        if (arguments.size() != 1 || !FUNCTIONS.contains(function)) {
            throw new SyntaxFault("unknown function \"" + function + "\"");
        }
        return new Expression.Call(function, arguments);
    }

    double valueOf(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            // A long sum is a tree as deep as it is long, so its left edge is walked in a loop.
            Deque<Expression.Binary> steps = new ArrayDeque<>(4);
            Expression start = binary;
            while (start instanceof Expression.Binary step) {
                steps.push(step);
                start = step.left();
            }
            double value = valueOf(start);
            for (Expression.Binary step : steps) {
                value = step.operator().apply(value, valueOf(step.right()));
            }
            return value;
        }
        if (expression instanceof Expression.Negation negation) {
            return -valueOf(negation.operand());
        }
        if (expression instanceof Expression.Call call) {
            return apply(call.function(), valueOf(call.arguments().get(0)));
        }
        return ((Expression.Literal) expression).value();
    }

    // StrictMath, so that a configuration resolves to the same digits on every machine.
    private static double apply(String function, double x) {
        return switch (function) {
            case "sqrt" -> StrictMath.sqrt(x);
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "log10" -> StrictMath.log10(x);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            default -> throw new IllegalArgumentException(function);
        };
    }
}
