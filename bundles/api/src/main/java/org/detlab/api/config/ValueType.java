package org.detlab.api.config;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.detlab.api.InputException;
import org.detlab.api.space.Vec3;

/** Turns a setting into a value. A refusal's message completes {@code KEY is "TEXT", …}. */
sealed interface ValueType {
    String form();

    Object read(Setting setting);

    /** Returns the unit of a bare number, or "". */
    default String bareUnit() {
        return "";
    }

    static InputException mustBe(String rule) {
        return new InputException("but it must be " + rule);
    }

    record Text() implements ValueType {
        @Override
        public String form() {
            return "text";
        }

        @Override
        public String read(Setting setting) {
            return setting.text();
        }
    }

    record Choice(List<String> words) implements ValueType {
        @Override
        public String form() {
            return String.join("|", words);
        }

        @Override
        public String read(Setting setting) {
            for (String word : words) {
                if (word.equalsIgnoreCase(setting.text().strip())) {
                    return word;
                }
            }
            throw mustBe("one of " + String.join(", ", words));
        }
    }

    record Flag() implements ValueType {
        @Override
        public String form() {
            return "true|false";
        }

        @Override
        public Boolean read(Setting setting) {
            return switch (setting.text().strip().toLowerCase(Locale.ROOT)) {
                case "true", "on", "1" -> true;
                case "false", "off", "0" -> false;
                default -> throw mustBe("true or false (or on, off, 1, 0)");
            };
        }
    }

    record Whole() implements ValueType {
        @Override
        public String form() {
            return "whole number";
        }

        @Override
        public Long read(Setting setting) {
            Quantity written = setting.written();
            double[] numbers = written == null || written.unit() != null ? new double[0] : written.times(1);
            boolean whole = numbers.length == 1 && numbers[0] == Math.rint(numbers[0]);
            if (whole && Math.abs(numbers[0]) < 0x1p53) {
                return (long) numbers[0];
            }
            String text = setting.text().strip();
            try {
                if (text.regionMatches(true, 0, "0x", 0, 2) && !text.contains("-") && !text.contains("+")) {
                    return Long.parseLong(text.substring(2), 16);
                }
                if (whole && Double.isFinite(numbers[0])) {
                    return new BigDecimal(text).longValueExact();
                }
            } catch (NumberFormatException | ArithmeticException tooLong) {
                // Refused below.
            }
            throw mustBe("a whole number");
        }
    }

    /** A number, a pair or a vector in base units. {@code bareFactor} is that of {@code bareUnit}. */
    record Measure(Dimension dimension, int size, @Override String bareUnit, double bareFactor) implements ValueType {
        Measure(Dimension dimension, int size) {
            this(dimension, size, dimension.unit(), 1);
        }

        Measure bareIn(String text) {
            Unit unit = Unit.of(text);
            if (!unit.dimension().equals(dimension)) {
                throw new IllegalArgumentException(text + " is no unit of " + dimension);
            }
            return new Measure(dimension, size, text, unit.factor());
        }

        @Override
        public String form() {
            return dimension + shape();
        }

        @Override
        public Object read(Setting setting) {
            double[] bare = setting.bare();
            double[] values = bare != null && bare.length == size && bareFactor == 1 ? bare : inBaseUnits(setting);
            return size == 1 ? (Object) values[0] : size == 2 ? values : new Vec3(values[0], values[1], values[2]);
        }

        private double[] inBaseUnits(Setting setting) {
            Quantity quantity = setting.written();
            if (quantity != null && !setting.units().isEmpty() && !isMeantForOthers(setting)) {
                quantity = quantity.orIn(setting.units());
            }
            if (quantity == null) {
                throw malformed(setting);
            }
            Unit unit = quantity.unit();
            double[] values = quantity.times(unit == null ? bareFactor : unit.factor());
            if (values.length != size || !Quantity.areFinite(values)) {
                throw malformed(setting);
            }
            if (unit != null && !unit.dimension().equals(dimension)) {
                throw new InputException("of dimension " + unit.dimension() + ", but " + dimension + " is needed"
                        + (bareUnit.isEmpty() ? "; leave the unit out" : "; use a unit such as " + bareUnit));
            }
            return values;
        }

        // An element's `units="mm"` is meant for its lengths, not for the angles and counts beside them.
        private boolean isMeantForOthers(Setting setting) {
            Unit owners = Unit.parse(setting.ownerUnits()).orElse(null);
            return setting.parameterUnits().isEmpty()
                    && owners != null
                    && !owners.dimension().equals(dimension);
        }

        private String shape() {
            return size == 1 ? "" : size == 2 ? " (a,b)" : " (x,y,z)";
        }

        private InputException malformed(Setting setting) {
            return mustBe((size == 1 ? "a number" : size + " numbers, as in" + shape() + ",")
                    + (bareUnit.isEmpty() ? " without a unit" : " with a known unit such as " + bareUnit + ", or none")
                    + (size == 1 && setting.text().contains(",") ? "; RML has decimal points, not commas" : ""));
        }
    }
}
