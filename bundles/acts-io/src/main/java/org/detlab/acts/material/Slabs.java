package org.detlab.acts.material;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.material.Material;
import org.detlab.api.material.Slab;
import org.detlab.api.table.Rows;
import org.jspecify.annotations.Nullable;

/** A material's five numbers, as files and tables hold them. */
public final class Slabs {
    /** The names in ROOT files; the last is in ACTS's unit. */
    static final List<String> STORED = List.of("x0", "l0", "A", "Z", "rho");

    /** The names in tables. */
    public static final List<String> COLUMNS = List.of("x0", "l0", "atomic_mass", "atomic_number", "density_g_cm3");

    /** One GeV/mm³, ACTS's unit, in g/cm³. */
    static final double DENSITY_UNIT = 1.782662e-21;

    private Slabs() {}

    /** Returns the five numbers, with the density in a unit given in g/cm³. */
    static double[] numbers(Material material, double densityUnit) {
        return new double[] {
            material.x0(),
            material.l0(),
            material.atomicMass(),
            material.atomicNumber(),
            material.density() / densityUnit
        };
    }

    /** Makes the material of one item of five columns. */
    static Material material(List<double[]> five, int item, double densityUnit) {
        var material = new Material(
                five.get(0)[item],
                five.get(1)[item],
                five.get(2)[item],
                five.get(3)[item],
                five.get(4)[item] * densityUnit);
        double[] numbers = numbers(material, 1);
        for (int i = 0; i < numbers.length; i++) {
            // Only the two lengths can be infinite.
            if (Double.isNaN(numbers[i]) || (i >= 2 && Double.isInfinite(numbers[i]))) {
                throw new InputException("the material's " + COLUMNS.get(i) + " is " + Numbers.text(numbers[i])
                        + ", but must be a number; vacuum has the atomic mass 0");
            }
        }
        return material;
    }

    /** Adds the thickness and the five numbers to a row; all are NaN without a slab. */
    public static void addTo(Rows rows, @Nullable Slab slab) {
        if (slab == null) {
            IntStream.rangeClosed(0, COLUMNS.size()).forEach(column -> rows.number(Double.NaN));
        } else {
            addTo(rows, slab.thickness(), slab.material());
        }
    }

    static void addTo(Rows rows, double thickness, Material material) {
        rows.number(thickness);
        Arrays.stream(numbers(material, 1)).forEach(rows::number);
    }
}
