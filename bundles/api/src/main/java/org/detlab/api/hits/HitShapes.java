package org.detlab.api.hits;

import java.util.function.ToIntFunction;
import org.detlab.api.space.Vec3;
import org.osgi.annotation.versioning.ProviderType;

/** Measures the shape of an event. VETO hits are left out, and hit numbers count the others. A service; clients call it. */
@ProviderType
public interface HitShapes {
    /** Returns the sum of the distances between consecutive hits. */
    default double pathLength(Hits hits) {
        double[] lengths = pathLengths(hits);
        return lengths.length == 0 ? 0 : lengths[lengths.length - 1];
    }

    /** Returns, for each hit, the length of the path from the first hit to it. */
    double[] pathLengths(Hits hits);

    /** Returns the exact largest distance between any two hits; 0 with fewer than two. */
    double maxDistance(Hits hits);

    Twist twist(Hits hits);

    /**
     * Returns a search for the first of the hits that are nearest to a point, NONE hits aside; it gives -1 if there is
     * none. Keep it for many points, which then cost far less than a look at every hit. For one thread.
     */
    ToIntFunction<Vec3> nearest(Hits hits);

    /**
     * Fits a Gaussian to the energies along each axis, and returns the three sigmas; NaN where the fit fails.
     *
     * @param padError the error of the two empty points that are added beside the hits
     * @param padUpTo the most hits for which those points are added
     */
    Vec3 gaussianWidths(Hits hits, double padError, long padUpTo);

    /**
     * How much a path bends at its corners, from 0 for straight on to 1 for a U-turn; NaN with no corner.
     *
     * @param weighted the mean of each bend times the changes of energy before and after it
     */
    record Twist(double mean, double weighted) {}
}
