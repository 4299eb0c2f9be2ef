package org.detlab.hits.shape;

import java.util.function.ToIntFunction;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.hits.HitStatistics;
import org.detlab.api.hits.Hits;
import org.detlab.api.space.Vec3;
import org.osgi.service.component.annotations.Component;

/** Measures the shape of an event. */
@Component
public final class ShapeService implements HitShapes {
    @Override
    public double[] pathLengths(Hits event) {
        Hits hits = event.withoutVeto();
        double[] lengths = new double[hits.size()];
        for (int i = 1; i < hits.size(); i++) {
            lengths[i] = lengths[i - 1] + hits.distance(i - 1, i);
        }
        return lengths;
    }

    @Override
    public double maxDistance(Hits event) {
        return Diameter.of(event);
    }

    @Override
    public Twist twist(Hits event) {
        Hits hits = event.withoutVeto();
        int corners = 0;
        double plain = 0;
        double weighted = 0;
        for (int i = 1; i + 1 < hits.size(); i++) {
            Vec3 before = hits.difference(i, i - 1);
            Vec3 after = hits.difference(i + 1, i);
            double lengths = before.length() * after.length();
            if (lengths > 0) {
                double bend = (1 - Math.max(-1, Math.min(1, before.dot(after) / lengths))) / 2;
                corners++;
                plain += bend;
                weighted += bend
                        * (Math.abs(hits.energy(i - 1) - hits.energy(i))
                                + Math.abs(hits.energy(i) - hits.energy(i + 1)));
            }
        }
        return new Twist(HitStatistics.ratio(plain, corners), HitStatistics.ratio(weighted, corners));
    }

    @Override
    public ToIntFunction<Vec3> nearest(Hits event) {
        return new NearestHit(event.withoutVeto());
    }

    @Override
    public Vec3 gaussianWidths(Hits event, double padError, long padUpTo) {
        Hits hits = event.withoutVeto();
        return new Vec3(
                GaussianFit.width(hits, 0, padError, padUpTo),
                GaussianFit.width(hits, 1, padError, padUpTo),
                GaussianFit.width(hits, 2, padError, padUpTo));
    }
}
