package org.detlab.api.config;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Names;

/**
 * A unit of RML, simple or compound: {@code cm}, {@code kV/cm}, {@code g/cm3}.
 *
 * @param factor how many base units it is
 */
public record Unit(double factor, Dimension dimension) {
    private static final double JOULE = 1 / 1.602176634e-16;
    private static final double DAY = 86_400e6;
    private static final Map<String, Unit> SIMPLE = new HashMap<>();

    static {
        define(Dimension.LENGTH, Map.of("nm", 1e-6, "um", 1e-3, "mm", 1.0, "cm", 10.0, "m", 1e3));
        define(
                Dimension.ENERGY,
                Map.of("meV", 1e-6, "eV", 1e-3, "keV", 1.0, "MeV", 1e3, "GeV", 1e6, "J", JOULE, "kJ", 1e3 * JOULE));
        define(
                Dimension.TIME,
                Map.of("ns", 1e-3, "us", 1.0, "ms", 1e3, "s", 1e6, "minu minutes", 60e6, "hr hours", 3600e6));
        define(Dimension.TIME, Map.of("day days", DAY, "mon months", 30 * DAY, "yr years", 365.25 * DAY));
        define(Dimension.NONE.times(Dimension.TIME, -1), Map.of("Hz", 1e-6));
        define(Dimension.MASS, Map.of("mg", 1e-6, "g gram", 1e-3, "kg", 1.0, "ton", 1e3));
        define(Dimension.VOLTAGE, Map.of("mV", 1e-3, "V", 1.0, "kV", 1e3));
        define(Dimension.MAGNETIC_FIELD, Map.of("G", 1e-4, "mT", 1e-3, "T", 1.0));
        define(Dimension.PRESSURE, Map.of("mPa", 1e-8, "Pa", 1e-5, "kPa", 1e-2, "MPa", 10.0, "mbar", 1e-3, "bar", 1.0));
        define(Dimension.PRESSURE, Map.of("atm", 1.01325, "torr", 1.01325 / 760));
        define(Dimension.ANGLE, Map.of("rad radian radians", 1.0, "deg degree degrees", Math.PI / 180));
        define(Dimension.ANGLE, Map.of("arcmin", Math.PI / 10_800, "arcsec", Math.PI / 648_000));
    }

    private static void define(Dimension dimension, Map<String, Double> factors) {
        for (Map.Entry<String, Double> factor : factors.entrySet()) {
            for (String name : factor.getKey().split(" ", -1)) {
                SIMPLE.put(name, new Unit(factor.getValue(), dimension));
            }
        }
    }

    /** Returns the unit; an unknown one is refused. */
    public static Unit of(String text) {
        return parse(text)
                .orElseThrow(
                        () -> new InputException("unknown unit \"" + text + "\"" + Names.hint(text, SIMPLE.keySet())));
    }

    /** Returns the unit, if the whole text is one. */
    public static Optional<Unit> parse(String text) {
        String spelling = text.strip();
        Unit plain = SIMPLE.get(spelling);
        return plain != null || spelling.isEmpty() ? Optional.ofNullable(plain) : compound(spelling);
    }

    private static Optional<Unit> compound(String spelling) {
        var scanner = new QuantityScanner(spelling);
        double factor = 1;
        Dimension dimension = Dimension.NONE;
        for (boolean first = true; !scanner.atEnd(); first = false) {
            boolean divides = scanner.take('/');
            boolean joined = divides || first || scanner.take('*') || scanner.take('-');
            scanner.skipBlanks();
            Unit simple = SIMPLE.get(scanner.letters());
            double power = scanner.take('^') || scanner.seesDigit() ? scanner.number() : 1;
            if (!joined || simple == null || !Double.isFinite(power)) {
                return Optional.empty();
            }
            double scale = Math.pow(simple.factor, power);
            factor = divides ? factor / scale : factor * scale;
            dimension = dimension.times(simple.dimension, divides ? -power : power);
            scanner.skipBlanks();
        }
        return Optional.of(new Unit(factor, dimension));
    }
}
