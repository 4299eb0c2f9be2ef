package org.detlab.helioscope.sun;

import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.helioscope.sun.SolarFlux.SpectralLine;

/** The children of a flux section that stand in for tables. */
final class FluxFormulas {
    private static final Key<Double> NORM =
            Key.number("norm", "The factor in front, in 1/(cm^2 s keV).").positive();
    private static final Key<Double> POWER =
            Key.number("power", "The power of the energy in keV.").notNegative();
    private static final Key<Double> CUTOFF = Key.quantity(
                    "cutoff", Dimension.ENERGY, "The energy over which the tail falls by e.")
            .positive();
    private static final Key<Double> ENERGY =
            Key.quantity("energy", Dimension.ENERGY, "The line's energy.").positive();
    private static final Key<Double> FLUX =
            Key.number("flux", "The line's flux, in 1/(cm^2 s).").positive();
    private static final Key<Double> WIDTH = Key.number("width", "The sigma of the Gaussian source, in solar radii.")
            .byDefault("0.1")
            .must(width -> width >= 1e-6 && width <= 1e3, "from 1e-6 to 1000");
    private static final int STEPS_IN_COLUMN = 100;

    static final Schema CONTINUUM =
            Schema.of("A continuum of norm * (E/keV)^power * exp(-E/cutoff).", NORM, POWER, CUTOFF, WIDTH);
    static final Schema LINE = Schema.of("Axions of one energy.", ENERGY, FLUX, WIDTH);

    private FluxFormulas() {}

    /** Adds the mean of the formula over each column. */
    static void addContinuum(Settings settings, List<double[]> rings) {
        double norm = settings.get(NORM);
        double power = settings.get(POWER);
        double cutoff = settings.get(CUTOFF);
        double[] shares = ringFluxes(1, settings.get(WIDTH));
        for (int column = 0; column < SolarFlux.COLUMNS; column++) {
            double mean = 0;
            for (int step = 0; step < STEPS_IN_COLUMN; step++) {
                double energy = SolarFlux.edge(column) + SolarFlux.edge(1) * (step + 0.5) / STEPS_IN_COLUMN;
                mean += norm * Math.exp(power * Math.log(energy) - energy / cutoff) / STEPS_IN_COLUMN;
            }
            if (Double.isInfinite(mean)) {
                throw new InputException(settings.location(POWER), "the flux overflows; lower the power or the norm");
            }
            for (int ring = 0; ring < SolarFlux.RINGS; ring++) {
                rings.get(ring)[column] += mean * shares[ring];
            }
        }
    }

    static SpectralLine line(Settings settings) {
        return new SpectralLine(settings.get(ENERGY), ringFluxes(settings.get(FLUX), settings.get(WIDTH)));
    }

    /** Shares a flux among the rings as a round Gaussian that ends at the limb. */
    private static double[] ringFluxes(double total, double width) {
        double scale = total / within(SolarFlux.RINGS, width);
        return IntStream.range(0, SolarFlux.RINGS)
                .mapToDouble(ring -> scale * (within(ring + 1, width) - within(ring, width)))
                .toArray();
    }

    private static double within(int rings, double width) {
        double sigmas = rings / (SolarFlux.RINGS * width);
        return -Math.expm1(-sigmas * sigmas / 2);
    }
}
