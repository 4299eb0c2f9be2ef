package org.detlab.helioscope.conversion;

import java.util.Optional;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.CubicPieces;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.MagneticField;
import org.detlab.api.helioscope.Axion;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;

/**
 * What a field does to one axion, at the {@link #COUPLING}.
 *
 * @param error an estimate of the probability's numerical error
 * @param length of the chord
 */
public record Conversion(double probability, double error, double length) {
    /** The coupling to photons that probabilities hold for, in 1/GeV. They go with its square. */
    public static final double COUPLING = 1e-10;

    private static final Conversion MISS = new Conversion(0, 0, 0);
    private static final double AMPLITUDE_PER_T_MM = 0.98999524e-3 * COUPLING / 2;
    private static final double FAR = 1e6;

    /** Returns the probability in a constant transverse field and gas. */
    public static double inConstantField(double tesla, double length, BufferGas gas, double energy, double massEv) {
        var moments = new WaveMoments();
        moments.prepare(Mismatch.in(gas, energy, massEv), length);
        double coherent = AMPLITUDE_PER_T_MM * tesla * length;
        return coherent * coherent * (moments.re[0] * moments.re[0] + moments.im[0] * moments.im[0]);
    }

    /** Follows an axion through a field. Without a buffer gas, each volume has its own and the gaps are empty. */
    public static Conversion of(Axion axion, MagneticField field, Optional<BufferGas> bufferGas) {
        Line track = near(field, axion.track());
        var pieces = new CubicPieces(field, track, Double.POSITIVE_INFINITY);
        if (!pieces.next()) {
            return MISS;
        }
        var wave = new PhotonWave();
        double entry = pieces.start();
        double reached = entry;
        int volume = -1;
        do {
            if (pieces.start() > reached) {
                wave.enter(Mismatch.in(bufferGas.orElse(BufferGas.VACUUM), axion.energy(), axion.massEv()));
                wave.coast(pieces.start() - reached);
                volume = -1;
            }
            FieldVolume owner = pieces.volume();
            if (owner.number() != volume) {
                wave.enter(Mismatch.in(bufferGas.orElse(owner.gas()), axion.energy(), axion.massEv()));
                volume = owner.number();
            }
            reached = pieces.end();
            wave.cross(pieces.cubics(), reached - pieces.start(), pieces.misfit());
        } while (pieces.next());
        double amplitude = AMPLITUDE_PER_T_MM * wave.across(track.direction());
        double error = AMPLITUDE_PER_T_MM * wave.error();
        return new Conversion(amplitude * amplitude, error * (2 * amplitude + error), reached - entry);
    }

    // Distances from the Sun come in steps of 0.03 mm, which would scramble the phase of a heavy axion.
    private static Line near(MagneticField field, Line track) {
        Span chord = track.origin().length() > FAR ? field.chord(track) : Span.EMPTY;
        return chord.isEmpty() || chord.from() < FAR
                ? track
                : new Line(track.at(chord.from() - FAR / 100), track.direction());
    }
}
