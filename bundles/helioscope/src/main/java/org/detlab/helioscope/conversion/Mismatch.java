package org.detlab.helioscope.conversion;

import org.detlab.api.field.BufferGas;

/**
 * How a photon's wave falls behind an axion's: over a distance s it gains the factor exp((i·phase − damping)·s).
 *
 * @param phase the momentum transfer q, in 1/mm
 * @param damping half the absorption Γ, in 1/mm
 */
record Mismatch(double phase, double damping) {
    private static final double HBAR_C_EV_MM = 1.973269804e-4;

    static Mismatch in(BufferGas gas, double energy, double massEv) {
        double transfer = (massEv * massEv - gas.photonMassSquared(energy)) / (2e3 * energy * HBAR_C_EV_MM);
        return new Mismatch(transfer, gas.absorptionPerCm(energy) / 20);
    }
}
