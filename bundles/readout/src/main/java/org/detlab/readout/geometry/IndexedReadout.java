package org.detlab.readout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.jspecify.annotations.Nullable;

/** Planes, and their channels by daq id. */
final class IndexedReadout implements Readout {
    private final List<ReadoutPlane> planes;
    private final Channel[] channels;
    private final int[] daqIds;

    IndexedReadout(List<ReadoutPlane> planes, Location location, Job job) {
        if (planes.isEmpty()) {
            throw new InputException(location, "the readout has no plane; add a <readoutPlane>");
        }
        this.planes = List.copyOf(planes);
        List<Channel> all = new ArrayList<>();
        planes.forEach(plane -> plane.modules().forEach(module -> all.addAll(module.channels())));
        // The sort is stable, so the last of the channels with one daq id stays the last.
        all.sort(Comparator.comparingInt(Channel::daqId));
        List<Channel> last = new ArrayList<>(all.size());
        var repeated = new TreeSet<Integer>();
        for (int i = 0; i < all.size(); i++) {
            if (i + 1 < all.size() && all.get(i + 1).daqId() == all.get(i).daqId()) {
                repeated.add(all.get(i).daqId());
            } else {
                last.add(all.get(i));
            }
        }
        channels = last.toArray(new Channel[0]);
        daqIds = new int[channels.length];
        Arrays.setAll(daqIds, i -> channels[i].daqId());
        if (!repeated.isEmpty()) {
            job.warn(
                    location,
                    "daq ids repeat (" + repeated.size() + " of them, from " + repeated.first()
                            + "): their channels share one signal, which is placed at the last; firstDaqChannel sets them apart");
        }
    }

    @Override
    public List<ReadoutPlane> planes() {
        return planes;
    }

    @Override
    public @Nullable Channel channel(int daqId) {
        int place = Arrays.binarySearch(daqIds, daqId);
        return place < 0 ? null : channels[place];
    }
}
