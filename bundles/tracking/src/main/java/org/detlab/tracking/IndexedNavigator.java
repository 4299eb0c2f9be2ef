package org.detlab.tracking;

import java.util.Comparator;
import java.util.List;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Surface;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.CrossingCursor;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Particle;

/** Tests each piece of a track against the surfaces whose boxes it can reach. */
final class IndexedNavigator implements Navigator {
    private final List<Surface> surfaces;
    private final BoxTree tree;
    private final Targets targets;
    private final Limit mostSteps = TrackLimits.steps();
    private final Limit mostCrossings = TrackLimits.crossings();

    IndexedNavigator(List<Surface> unordered) {
        surfaces = unordered.stream().sorted(Comparator.comparing(Surface::id)).toList();
        var boxes = new Boxes(surfaces);
        tree = new BoxTree(boxes);
        targets = Targets.of(surfaces, boxes.numbers());
    }

    @Override
    public CrossingCursor cursor(Bending bending) {
        return new Follower(new Trajectories(bending, mostSteps));
    }

    private final class Follower implements CrossingCursor {
        private final Trajectories tracks;
        private final Found found = new Found(mostCrossings);
        private final Piercer piercer = new Piercer(targets, found);
        private final BoxTree.Searcher boxes = tree.new Searcher();

        Follower(Trajectories tracks) {
            this.tracks = tracks;
        }

        @Override
        public int follow(Particle particle, double limit) {
            found.clear();
            Trajectory track = tracks.begin(particle, limit, tree.reach(particle.position()));

            while (track.next()) {
                int count = boxes.near(track.start, track.end, track.sagitta());
                for (int i = 0; i < count; i++) {
                    piercer.pierce(track, boxes.place(i));
                }
            }
            return found.sort();
        }

        @Override
        public Surface surface(int index) {
            return surfaces.get(found.surface(index));
        }

        @Override
        public double path(int index) {
            return found.path(index);
        }

        @Override
        public Crossing crossing(int index) {
            return new Crossing(surface(index), path(index), found.position(index), found.direction(index));
        }
    }
}
