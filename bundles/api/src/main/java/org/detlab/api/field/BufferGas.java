package org.detlab.api.field;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;

/** A mixture of gases that gives a photon a mass and absorbs it. Energies are in keV and densities in g/cm³. */
public record BufferGas(List<Part> parts) {
    public static final BufferGas VACUUM = new BufferGas(List.of());

    private static final double PLASMA_EV = 28.816;
    private static final double HBAR_C_EV_CM = 1.973269804e-5;

    /** One gas of a mixture. */
    public record Part(Gas gas, double density) {
        public Part {
            if (!(density >= 0) || Double.isInfinite(density)) {
                throw new InputException("the density of " + gas.name() + " is " + Numbers.text(density)
                        + " g/cm^3, but it must be 0 or more");
            }
        }
    }

    public BufferGas {
        parts = List.copyOf(parts);
    }

    /** Returns the names joined by {@code +}, or {@code vacuum}. */
    public String name() {
        return parts.isEmpty()
                ? "vacuum"
                : parts.stream().map(part -> part.gas.name()).collect(Collectors.joining("+"));
    }

    /** Returns the photon's mass in eV; NaN where negative form factors prevail. */
    public double photonMass(double energy) {
        return PLASMA_EV * Math.sqrt(electrons(energy));
    }

    /** Returns the square of the photon's mass in eV², which is negative where negative form factors prevail. */
    public double photonMassSquared(double energy) {
        return PLASMA_EV * PLASMA_EV * electrons(energy);
    }

    /** Returns the moles of scattering electrons in a cm³. */
    private double electrons(double energy) {
        double electrons = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            electrons += part.density * part.gas.formFactor(energy) / part.gas.atomicWeight();
        }
        return electrons;
    }

    /** Returns Γ, the inverse of the absorption length, in 1/cm. */
    public double absorptionPerCm(double energy) {
        double sum = 0;
        for (int i = 0; i < parts.size(); i++) {
            sum += parts.get(i).density * parts.get(i).gas.massAttenuation(energy);
        }
        return sum;
    }

    public double absorptionEv(double energy) {
        return absorptionPerCm(energy) * HBAR_C_EV_CM;
    }

    /** Returns the total density at which the photon has a mass in eV, with the proportions kept. */
    public double densityFor(double mass, double energy) {
        if (!(mass >= 0) || Double.isInfinite(mass)) {
            throw new InputException("the mass is " + Numbers.text(mass) + " eV, but it must be 0 or more");
        }
        BufferGas shares = parts.size() == 1 ? withDensities(1) : this;
        double total = shares.parts.stream().mapToDouble(Part::density).sum();
        if (total == 0) {
            throw new InputException(
                    "no density of " + name() + " gives a mass; name one gas, or a mixture with densities above 0");
        }
        double ratio = mass / shares.photonMass(energy);
        return total * ratio * ratio;
    }

    /** Returns the same gases with other densities, one for each. */
    public BufferGas withDensities(double... densities) {
        if (densities.length != parts.size()) {
            throw new InputException(name() + " needs " + parts.size() + " densities, not " + densities.length);
        }
        return new BufferGas(IntStream.range(0, densities.length)
                .mapToObj(i -> new Part(parts.get(i).gas, densities[i]))
                .toList());
    }
}
