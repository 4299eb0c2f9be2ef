package org.detlab.helioscope.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.helioscope.Axion;
import org.detlab.api.optics.Photons;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;

/** Axions as rows of a table: the columns of photons, and the mass. */
public final class AxionRows {
    public static final String ENERGY = "energy";
    public static final String MASS = "mass_ev";
    static final List<Heading> HEADINGS = Stream.concat(Photons.HEADINGS.stream(), Stream.of(Heading.number(MASS)))
            .toList();

    private AxionRows() {}

    /** Reads the rows that a user gave. The weight is 1 and the mass 0 where there is no such column. */
    public static List<Axion> read(Chunk chunk) {
        var photons = new Photons(
                chunk.doubles("x"),
                chunk.doubles("y"),
                chunk.doubles("z"),
                chunk.doubles("dx"),
                chunk.doubles("dy"),
                chunk.doubles("dz"),
                energies(chunk),
                column(chunk, "weight", 1));
        double[] masses = masses(chunk);
        List<Axion> axions = new ArrayList<>(chunk.size());
        chunk.forEachRow(row -> axions.add(new Axion(
                photons.position(row),
                photons.direction(row).unit(),
                photons.energy()[row],
                masses[row],
                photons.weight()[row])));
        return axions;
    }

    /** Returns the energies; one that is not positive is refused with its line. */
    public static double[] energies(Chunk chunk) {
        return checked(chunk, ENERGY, energy -> energy > 0, "above 0 keV");
    }

    public static double[] masses(Chunk chunk) {
        return checked(chunk, MASS, mass -> mass >= 0, "0 or more");
    }

    private static double[] checked(Chunk chunk, String name, DoublePredicate test, String rule) {
        double[] values = column(chunk, name, 0);
        chunk.forEachRow(row -> {
            if (!test.test(values[row])) {
                throw new InputException(name + " is " + Numbers.text(values[row]) + ", but it must be " + rule);
            }
        });
        return values;
    }

    private static double[] column(Chunk chunk, String name, double byDefault) {
        return chunk.has(name)
                ? chunk.doubles(name)
                : DoubleStream.generate(() -> byDefault).limit(chunk.size()).toArray();
    }
}
