package org.detlab.api.config;

import java.util.Arrays;
import java.util.List;
import org.detlab.api.Numbers;
import org.jspecify.annotations.Nullable;

/** The powers of the base quantities. As in RML, each of them is independent of the others. Immutable. */
public final class Dimension {
    private static final List<String> NAMES =
            List.of("length", "energy", "time", "mass", "voltage", "magnetic field", "pressure", "angle");
    private static final List<String> UNITS = List.of("mm", "keV", "us", "kg", "V", "T", "bar", "rad");

    public static final Dimension NONE = new Dimension(new double[UNITS.size()]);
    public static final Dimension LENGTH = measuredIn("mm");
    public static final Dimension ENERGY = measuredIn("keV");
    public static final Dimension TIME = measuredIn("us");
    public static final Dimension MASS = measuredIn("kg");
    public static final Dimension VOLTAGE = measuredIn("V");
    public static final Dimension MAGNETIC_FIELD = measuredIn("T");
    public static final Dimension PRESSURE = measuredIn("bar");
    public static final Dimension ANGLE = measuredIn("rad");
    public static final Dimension SPEED = LENGTH.times(TIME, -1);
    public static final Dimension ELECTRIC_FIELD = VOLTAGE.times(LENGTH, -1);
    public static final Dimension DENSITY = MASS.times(LENGTH, -3);

    private final double[] powers;

    private Dimension(double[] powers) {
        this.powers = powers;
    }

    private static Dimension measuredIn(String unit) {
        double[] powers = new double[UNITS.size()];
        powers[UNITS.indexOf(unit)] = 1;
        return new Dimension(powers);
    }

    /** Returns this times a power of another. */
    public Dimension times(Dimension other, double power) {
        double[] product = powers.clone();
        for (int i = 0; i < product.length; i++) {
            product[i] += other.powers[i] * power;
        }
        return new Dimension(product);
    }

    /** Returns the base unit, such as {@code mm/us}; "" for a plain number. */
    public String unit() {
        return spell(UNITS);
    }

    /** Returns the name, such as {@code length/time}. */
    @Override
    public String toString() {
        return equals(NONE) ? "plain number" : spell(NAMES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension dimension && Arrays.equals(powers, dimension.powers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }

    private String spell(List<String> words) {
        var above = new StringBuilder();
        var below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] != 0) {
                StringBuilder side = powers[i] < 0 ? below.append('/') : above.append(above.length() == 0 ? "" : "*");
                side.append(words.get(i));
                if (Math.abs(powers[i]) != 1) {
                    side.append('^').append(Numbers.text(Math.abs(powers[i])));
                }
            }
        }
        return above.append(below).toString();
    }
}
