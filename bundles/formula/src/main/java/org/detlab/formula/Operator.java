package org.detlab.formula;

import java.util.List;

/** The operators that stand between two operands. */
enum Operator {
    CHOOSE(Level.CHOICE, "?"),
    OR(Level.DISJUNCTION, "||", "OR", "or"),
    AND(Level.CONJUNCTION, "&&", "AND", "and"),
    EQUAL(Level.EQUALITY, "=="),
    UNEQUAL(Level.EQUALITY, "!="),
    AT_MOST(Level.ORDER, "<="),
    LESS(Level.ORDER, "<"),
    AT_LEAST(Level.ORDER, ">="),
    GREATER(Level.ORDER, ">"),
    ADD(Level.SUM, "+"),
    SUBTRACT(Level.SUM, "-"),
    MULTIPLY(Level.PRODUCT, "*"),
    DIVIDE(Level.PRODUCT, "/"),
    REMAINDER(Level.PRODUCT, "%"),
    POWER(Level.EXPONENT, "^");

    /** How tightly an operator binds, from loosest to tightest. */
    enum Level {
        CHOICE,
        DISJUNCTION,
        CONJUNCTION,
        EQUALITY,
        ORDER,
        SUM,
        PRODUCT,
        UNARY,
        EXPONENT
    }

    final Level level;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> spellings;

    Operator(Level level, String... spellings) {
        this.level = level;
        this.spellings = List.of(spellings);
    }

    boolean isTest() {
        return level != Level.CHOICE && level.compareTo(Level.SUM) < 0;
    }

    double apply(double left, double right) {
        double[] result = {left};
        apply(result, new double[] {right}, 1);
        return result[0];
    }

    /** Puts the results in {@code a}. Each operator has a loop of its own, free of branches, for the JIT to vectorise. */
    void apply(double[] a, double[] b, int size) {
        switch (this) {
            case OR -> {
                for (int i = 0; i < size; i++) {
                    a[i] = truth(a[i]) | truth(b[i]);
                }
            }
            case AND -> {
                for (int i = 0; i < size; i++) {
                    a[i] = truth(a[i]) & truth(b[i]);
                }
            }
            case EQUAL -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] == b[i]);
                }
            }
            case UNEQUAL -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] != b[i]);
                }
            }
            case AT_MOST -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] <= b[i]);
                }
            }
            case LESS -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] < b[i]);
                }
            }
            case AT_LEAST -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] >= b[i]);
                }
            }
            case GREATER -> {
                for (int i = 0; i < size; i++) {
                    a[i] = bit(a[i] > b[i]);
                }
            }
            case ADD -> {
                for (int i = 0; i < size; i++) {
                    a[i] += b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < size; i++) {
                    a[i] -= b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < size; i++) {
                    a[i] *= b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < size; i++) {
                    a[i] /= b[i];
                }
            }
            case REMAINDER -> {
                for (int i = 0; i < size; i++) {
                    a[i] = cut(a[i]) % cut(b[i]);
                }
            }
            case POWER -> {
                for (int i = 0; i < size; i++) {
                    a[i] = StrictMath.pow(a[i], b[i]);
                }
            }
            case CHOOSE -> throw new IllegalStateException("a choice has three operands");
        }
    }

    static int bit(boolean truth) {
        return truth ? 1 : 0;
    }

    /** Returns 1 unless the value is 0. Comparing it with 0 would compile to a branch, which a cut mispredicts. */
    static int truth(double value) {
        long unsigned = Double.doubleToRawLongBits(value) << 1;
        return (int) ((unsigned | -unsigned) >>> 63);
    }

    /** Cuts towards 0. */
    static double cut(double value) {
        return (value < 0 ? Math.ceil(value) : Math.floor(value)) + 0.0;
    }
}
