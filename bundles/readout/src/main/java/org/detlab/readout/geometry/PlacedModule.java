package org.detlab.readout.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.PlaneFrame;
import org.detlab.api.readout.ReadoutModule;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/** A layout at its place in a plane, with the daq ids of its channels. */
final class PlacedModule implements ReadoutModule {
    private static final double UNKNOWN_ABOVE = 1e-3;

    private final Placement placement;
    private final Channel[] channels;

    /** Where a module lies and how it is wired: {@code daqIds} has one entry for each channel. */
    record Placement(long id, ModuleLayout layout, Tile rectangle, int[] daqIds) {}

    PlacedModule(int plane, PlaneFrame frame, Placement placement) {
        this.placement = placement;
        Tile rectangle = placement.rectangle;
        channels = new Channel[placement.daqIds.length];
        for (int id = 0; id < channels.length; id++) {
            ModuleLayout.Electrode electrode = placement.layout.channels().get(id);
            double u = rectangle.xAt(electrode.x(), electrode.y());
            double v = rectangle.yAt(electrode.x(), electrode.y());
            Vec3 center = frame.at(u, v);
            Vec3 along = frame.at(
                            rectangle.xAt(electrode.x() + electrode.alongX(), electrode.y() + electrode.alongY()),
                            rectangle.yAt(electrode.x() + electrode.alongX(), electrode.y() + electrode.alongY()))
                    .minus(center);
            var position =
                    new Vec3(known(center.x(), along.x()), known(center.y(), along.y()), known(center.z(), along.z()));
            channels[id] = new Channel(
                    plane,
                    placement.id,
                    id,
                    placement.daqIds[id],
                    electrode.pixels().size(),
                    u,
                    v,
                    position);
        }
    }

    private static double known(double coordinate, double changeAlongStrip) {
        return Math.abs(changeAlongStrip) > UNKNOWN_ABOVE ? Double.NaN : coordinate;
    }

    @Override
    public long id() {
        return placement.id;
    }

    @Override
    public List<Channel> channels() {
        return Collections.unmodifiableList(Arrays.asList(channels));
    }

    @Override
    public double[] outline() {
        return placement.rectangle.corners();
    }

    @Override
    public List<double[]> pixelOutlines(int channel) {
        return placement.layout.channels().get(channel).pixels().stream()
                .map(pixel -> placement.rectangle.placed(pixel.corners()))
                .toList();
    }

    int cellOf(double u, double v) {
        return placement.layout.cellOf(placement.rectangle.a(u, v), placement.rectangle.b(u, v));
    }

    /** Returns the channel at a point of the plane that is inside the module. Takes its {@link #cellOf cell}. */
    @Nullable
    Channel channelIn(int cell, double u, double v) {
        int id = placement.layout.channelIn(cell, placement.rectangle.a(u, v), placement.rectangle.b(u, v));
        return id < 0 ? null : channels[id];
    }
}
