package org.detlab.hits.shape;

import java.util.Collection;
import java.util.Map;
import org.detlab.api.Limit;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;

/**
 * Merges close hits of one type, at a growing distance, in the order of REST's reduction process.
 *
 * @param minimum the distance that is always reached
 * @param mostHits the distance grows further while more hits than this remain, VETO hits aside
 */
public record Reduction(double start, double minimum, double factor, long mostHits, Limit limit) {
    public Reduction(double start, double minimum, double factor, long mostHits) {
        this(
                start,
                minimum,
                factor,
                mostHits,
                Limit.of("hits.reduction", 10_000, "steps of distanceStepFactor in the reduction of one event"));
    }

    public Hits apply(Hits event) {
        Hits hits = event;
        long steps = 0;
        Map<HitType, HitBox> boxes = HitBox.byType(hits);
        for (double distance = start; goesOn(distance, boxes.values()); distance *= factor) {
            if (++steps > limit.value()) {
                throw limit.exceeded();
            }
            for (Hits merged = new MergePass(hits, boxes, distance).run();
                    merged.size() < hits.size();
                    merged = new MergePass(hits, boxes, distance).run()) {
                hits = merged;
                boxes = HitBox.byType(hits);
            }
        }
        return hits;
    }

    private boolean goesOn(double distance, Collection<HitBox> boxes) {
        int count = boxes.stream().mapToInt(HitBox::size).sum();
        boolean canMerge = count > boxes.size() && Double.isFinite(distance);
        return canMerge && (distance < minimum || count > mostHits);
    }
}
