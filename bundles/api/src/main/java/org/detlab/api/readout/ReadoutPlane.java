package org.detlab.api.readout;

import java.util.List;
import org.detlab.api.hits.Hits;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Modules in one plane, with the gas above them. Look-ups allocate nothing. Clients call it. */
@ProviderType
public interface ReadoutPlane {
    /** Stands for the daq id of a hit that is above no channel. */
    long NO_CHANNEL = Long.MIN_VALUE;

    /** Returns its place in the readout, from 0. */
    int number();

    /** Returns its label, or "". */
    String name();

    /** Tells whether it is a scintillator panel, in which light travels and no electrons drift. */
    boolean isVeto();

    PlaneFrame frame();

    List<ReadoutModule> modules();

    /** Returns the first module under a point of the world; null if there is none or the point is not in the gas. */
    @Nullable
    ReadoutModule moduleUnder(double x, double y, double z);

    /** Returns the channel that collects the charge of a point of the world, or null. */
    @Nullable
    Channel channelUnder(double x, double y, double z);

    /**
     * Writes the daq id under each hit from {@code from} up to {@code to}, or {@link #NO_CHANNEL}, to the start of an
     * array. It gives what {@link #channelUnder} does, and is faster for many hits.
     */
    void daqIdsUnder(Hits hits, int from, int to, long[] daqIds);
}
