package org.detlab.hits.shape;

import java.util.Map;
import java.util.function.ToIntFunction;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.space.Vec3;

/** Finds the first of the hits that are nearest to a point, looking only into the boxes that could hold it. */
final class NearestHit implements ToIntFunction<Vec3> {
    private final Hits hits;
    private final HitBox[] boxes;
    private double best;
    private int nearest;

    NearestHit(Hits hits) {
        this.hits = hits;
        Map<HitType, HitBox> byType = HitBox.byType(hits);
        byType.remove(HitType.NONE);
        boxes = byType.values().toArray(new HitBox[0]);
    }

    @Override
    public int applyAsInt(Vec3 point) {
        best = Double.POSITIVE_INFINITY;
        nearest = -1;
        for (HitBox box : boxes) {
            search(box, point, gap(box, point));
        }
        return nearest;
    }

    private void search(HitBox box, Vec3 point, double gap) {
        if (!beatsBest(gap, box.lowestNumber())) {
            return;
        }
        if (box.width() == 0) {
            compare(box.lowestNumber(), point);
        } else if (box.isLeaf()) {
            for (int i = 0; i < box.size(); i++) {
                compare(box.hit(i), point);
            }
        } else {
            double low = gap(box.half(0), point);
            double high = gap(box.half(1), point);
            int nearer = low <= high ? 0 : 1;
            search(box.half(nearer), point, Math.min(low, high));
            search(box.half(1 - nearer), point, Math.max(low, high));
        }
    }

    private void compare(int hit, Vec3 point) {
        double squared = hits.squaredDistance(hit, point.x(), point.y(), point.z());
        if (beatsBest(squared, hit)) {
            best = squared;
            nearest = hit;
        }
    }

    private boolean beatsBest(double squared, int hit) {
        return squared < best || (squared == best && hit < nearest);
    }

    private static double gap(HitBox box, Vec3 point) {
        return box.squaredGap(point.x(), point.y(), point.z());
    }
}
