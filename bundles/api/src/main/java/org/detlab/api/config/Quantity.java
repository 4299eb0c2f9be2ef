package org.detlab.api.config;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A number or a vector as RML writes it: {@code 5cm}, {@code (1,2,3) m}. Immutable. */
public final class Quantity {
    private final double[] numbers;
    private final @Nullable Unit unit;

    private Quantity(double[] numbers, @Nullable Unit unit) {
        this.numbers = numbers;
        this.unit = unit;
    }

    /** Returns the quantity, or null unless the whole text is one. */
    static @Nullable Quantity parse(String text) {
        var scanner = new QuantityScanner(text);
        scanner.skipBlanks();
        boolean vector = scanner.take('(');
        double[] numbers = new double[vector ? 2 : 1];
        int size = 0;
        do {
            scanner.skipBlanks();
            double number = scanner.number();
            if (Double.isNaN(number)) {
                return null;
            }
            numbers = size < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * size);
            numbers[size++] = number;
            scanner.skipBlanks();
        } while (vector && scanner.take(','));
        if (vector && !scanner.take(')')) {
            return null;
        }
        var bare = new Quantity(size == numbers.length ? numbers : Arrays.copyOf(numbers, size), null);
        return bare.orIn(scanner.rest());
    }

    /** Gives bare numbers a unit, unless its text is blank. Returns null if that is no unit. */
    @Nullable
    Quantity orIn(String otherwise) {
        if (unit != null || otherwise.isBlank()) {
            return this;
        }
        Unit known = Unit.parse(otherwise).orElse(null);
        return known == null ? null : new Quantity(numbers, known);
    }

    /** Returns the unit, or null for bare numbers. */
    public @Nullable Unit unit() {
        return unit;
    }

    /** Returns the numbers in base units. */
    public double[] values() {
        return times(unit == null ? 1 : unit.factor()).clone();
    }

    /** Returns the written numbers times a factor, in an array that must not be changed. */
    double[] times(double factor) {
        if (factor == 1) {
            return numbers;
        }
        double[] values = new double[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers[i] * factor;
        }
        return values;
    }

    /** Returns the numbers if they are finite and have no unit, else null. */
    double @Nullable [] bare() {
        return unit == null && areFinite(numbers) ? numbers : null;
    }

    static boolean areFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
