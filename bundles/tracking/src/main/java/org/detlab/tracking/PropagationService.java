package org.detlab.tracking;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Propagation;
import org.osgi.service.component.annotations.Component;

/** Follows tracks through surfaces. */
@Component
public final class PropagationService implements Propagation {
    @Override
    public Navigator navigator(List<Surface> surfaces) {
        return new IndexedNavigator(surfaces);
    }

    @Override
    public List<Vec3> points(Particle particle, Bending bending, double limit, double deviation) {
        if (!(deviation > 0)) {
            throw new IllegalArgumentException("the deviation must be above 0, not " + deviation);
        }
        Limit most = TrackLimits.points();
        Trajectory track =
                new Trajectories(bending, TrackLimits.steps()).begin(particle, limit, Double.POSITIVE_INFINITY);
        List<Vec3> points = new ArrayList<>(List.of(particle.position()));
        double[] state = new double[6];
        while (track.next()) {
            int parts = 1 + (int) Math.min(Math.sqrt(track.sagitta() / deviation), 1e9);
            if ((long) points.size() + parts > most.value()) {
                throw most.exceeded();
            }
            for (int i = 1; i <= parts; i++) {
                track.at(track.from + (track.to - track.from) * i / parts, state);
                points.add(new Vec3(state[0], state[1], state[2]));
            }
        }
        return points;
    }
}
