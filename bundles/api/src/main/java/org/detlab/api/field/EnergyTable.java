package org.detlab.api.field;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.table.TextFiles;

/** A property of matter over X-ray energies in keV, interpolated linearly. Immutable. */
public final class EnergyTable {
    private final double[] energies;
    private final double[] values;

    private EnergyTable(double[] energies, double[] values) {
        this.energies = energies;
        this.values = values;
    }

    /**
     * Reads lines of an energy and a value. An energy may stand twice, as it does at an absorption edge.
     *
     * @param perKev how many of the file's units of energy make a keV
     * @param columns what the two numbers are, for messages
     * @param convert gives the value to keep for one in the file, or refuses it
     */
    public static EnergyTable read(
            Path file, TextFiles texts, double perKev, String columns, DoubleUnaryOperator convert) {
        Limit limit = Limit.of("axion.energies", 1_000_000, "lines in a table of a buffer gas or a window");
        DoubleStream.Builder energies = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        long count = 0;
        try (TextFiles.NumberLines lines = texts.numbers(file)) {
            for (double previous = 0; lines.next(); previous = lines.number(0)) {
                try {
                    if (++count > limit.value()) {
                        throw limit.exceeded();
                    }
                    check(lines, previous, columns);
                    energies.add(lines.number(0) / perKev);
                    values.add(convert.applyAsDouble(lines.number(1)));
                } catch (InputException refusal) {
                    throw refusal.at(lines.place());
                }
            }
        }
        if (count < 2) {
            throw new InputException(Location.of(file), "the table needs at least two lines, each with " + columns);
        }
        return new EnergyTable(energies.build().toArray(), values.build().toArray());
    }

    private static void check(TextFiles.NumberLines line, double previous, String columns) {
        if (line.size() != 2 || !Double.isFinite(line.number(0)) || !Double.isFinite(line.number(1))) {
            throw new InputException("the line must hold two finite numbers: " + columns);
        }
        if (line.number(0) < previous) {
            throw new InputException(
                    "the energy " + line.word(0) + " follows " + Numbers.text(previous) + ", but energies must rise");
        }
    }

    public double lowest() {
        return energies[0];
    }

    public double highest() {
        return energies[energies.length - 1];
    }

    /** Returns the value at an energy; NaN outside the table. */
    public double at(double energy) {
        int found = Arrays.binarySearch(energies, energy);
        if (found >= 0) {
            return values[found];
        }
        int below = -found - 2;
        if (below < 0 || below == energies.length - 1) {
            return Double.NaN;
        }
        double fraction = (energy - energies[below]) / (energies[below + 1] - energies[below]);
        return values[below] + fraction * (values[below + 1] - values[below]);
    }
}
