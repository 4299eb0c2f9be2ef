package org.detlab.readout.geometry;

import java.util.List;
import org.detlab.api.hits.Hits;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.PlaneFrame;
import org.detlab.api.readout.ReadoutModule;
import org.detlab.api.readout.ReadoutPlane;
import org.jspecify.annotations.Nullable;

/** A plane that finds its modules as they find their pixels. */
final class IndexedPlane implements ReadoutPlane {
    // Keeps the edges of a turned module inside it, in spite of rounding.
    private static final double EDGE_SLACK = 1e-9;

    private final int number;
    private final String name;
    private final boolean veto;
    private final PlaneFrame frame;
    private final PlacedModule[] modules;
    private final TileIndex index;

    IndexedPlane(int number, String name, String type, PlaneFrame frame, List<PlacedModule.Placement> placements) {
        this.number = number;
        this.name = name;
        this.veto = type.strip().equalsIgnoreCase("veto");
        this.frame = frame;
        modules = placements.stream()
                .map(placement -> new PlacedModule(number, frame, placement))
                .toArray(PlacedModule[]::new);
        List<Tile> rectangles =
                placements.stream().map(PlacedModule.Placement::rectangle).toList();
        index = new TileIndex(rectangles, Box.around(rectangles), EDGE_SLACK);
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isVeto() {
        return veto;
    }

    @Override
    public PlaneFrame frame() {
        return frame;
    }

    @Override
    public List<ReadoutModule> modules() {
        return List.<ReadoutModule>of(modules);
    }

    @Override
    public @Nullable PlacedModule moduleUnder(double x, double y, double z) {
        int module = placeOfModule(x, y, z);
        return module < 0 ? null : modules[module];
    }

    @Override
    public @Nullable Channel channelUnder(double x, double y, double z) {
        return channelIn(addressOf(x, y, z), x, y, z);
    }

    // A whole look-up is too long for the processor to overlap with the next, but each half is short enough.
    @Override
    public void daqIdsUnder(Hits hits, int from, int to, long[] daqIds) {
        for (int hit = from; hit < to; hit++) {
            daqIds[hit - from] = addressOf(hits.x(hit), hits.y(hit), hits.z(hit));
        }
        for (int hit = from; hit < to; hit++) {
            Channel channel = channelIn(daqIds[hit - from], hits.x(hit), hits.y(hit), hits.z(hit));
            daqIds[hit - from] = channel == null ? NO_CHANNEL : channel.daqId();
        }
    }

    private int placeOfModule(double x, double y, double z) {
        return frame.reaches(frame.distance(x, y, z)) ? index.firstAt(frame.u(x, y, z), frame.v(x, y, z)) : -1;
    }

    /** Returns the place of the module under a point in the upper half, and its cell there in the lower; else -1. */
    private long addressOf(double x, double y, double z) {
        int module = placeOfModule(x, y, z);
        return module < 0 ? -1 : ((long) module << 32) | modules[module].cellOf(frame.u(x, y, z), frame.v(x, y, z));
    }

    private @Nullable Channel channelIn(long address, double x, double y, double z) {
        return address < 0
                ? null
                : modules[(int) (address >> 32)].channelIn((int) address, frame.u(x, y, z), frame.v(x, y, z));
    }
}
