package org.detlab.helioscope.sun;

import java.util.List;
import org.detlab.api.Limit;

/**
 * The flux at the Earth from each ring of the solar disc. Nobody changes the arrays.
 *
 * @param continuum for each ring and column, in 1/(cm²·s·keV)
 * @param coupling the one that the values hold for; NaN if it is not known
 */
public record SolarFlux(List<double[]> continuum, List<SpectralLine> lines, double coupling) {
    public static final int RINGS = 100;
    public static final int COLUMNS = 200;
    private static final double COLUMNS_PER_KEV = 10;

    /** Axions of one energy, with their flux from each ring in 1/(cm²·s). */
    public record SpectralLine(double energy, double[] rings) {}

    /** Receives the parts of a flux. Only a line has equal energies at both ends. */
    @FunctionalInterface
    public interface PartSink {
        void accept(int ring, double from, double to, double flux);
    }

    static Limit sourceLimit() {
        return Limit.of("axion.sources", 10_000, "lines and formulas in a solar flux");
    }

    /** Returns the energy at which a column starts. */
    public static double edge(int column) {
        return column / COLUMNS_PER_KEV;
    }

    /** Hands over what lies between two energies, ends included: each ring's part of each column, and its lines. */
    public void forEachPart(double from, double to, PartSink sink) {
        for (int ring = 0; ring < RINGS; ring++) {
            for (int column = 0; column < COLUMNS; column++) {
                double low = Math.max(from, edge(column));
                double high = Math.min(to, edge(column + 1));
                if (high > low) {
                    sink.accept(ring, low, high, continuum.get(ring)[column] * (high - low));
                }
            }
            for (SpectralLine line : lines) {
                if (line.energy >= from && line.energy <= to) {
                    sink.accept(ring, line.energy, line.energy, line.rings[ring]);
                }
            }
        }
    }
}
