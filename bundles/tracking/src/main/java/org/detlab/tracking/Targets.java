package org.detlab.tracking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.detlab.api.geometry.Bounds;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Vec3;

/**
 * Surfaces by their places in a tree, packed so that those near a track take few fetches from memory.
 *
 * @param frames 12 numbers for each: its origin, e_u, e_v and e_w
 * @param shapes with equal bounds as one object
 */
record Targets(int[] numbers, double[] frames, Bounds[] shapes) {
    static Targets of(List<Surface> surfaces, int[] numbers) {
        var targets = new Targets(numbers, new double[12 * numbers.length], new Bounds[numbers.length]);
        Map<Bounds, Bounds> distinct = new HashMap<>();
        int next = 0;
        for (int place = 0; place < numbers.length; place++) {
            Surface surface = surfaces.get(numbers[place]);
            targets.shapes[place] = distinct.computeIfAbsent(surface.bounds(), first -> first);
            Rotation axes = surface.frame().rotation();
            for (Vec3 vector : List.of(surface.frame().translation(), axes.u(), axes.v(), axes.w())) {
                targets.frames[next++] = vector.x();
                targets.frames[next++] = vector.y();
                targets.frames[next++] = vector.z();
            }
        }
        return targets;
    }
}
