package org.detlab.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;

/**
 * Finds the connected sets of hits that are closer than a distance. The hits go into cubes so small that all in one cube
 * are linked; then only the cubes up to two steps apart need one linked pair.
 */
final class Linkage {
    // A cube's diagonal is 0.95 distances and two sides are 1.1, so neither limit depends on rounding.
    private static final double SIDE = 0.55;
    private static final int REACH = 2;
    private static final int UNKNOWN = Integer.MIN_VALUE;
    private static final int FARTHEST = Integer.MAX_VALUE - 2 * REACH;

    private final Hits hits;
    private final double distance;
    private final CellIndex cubes = new CellIndex();

    private Linkage(Hits hits, double distance) {
        this.hits = hits;
        this.distance = distance;
        cubes.expect(hits.size());
    }

    /** Returns the set of each hit, numbered in the order of their first hits; -1 for VETO and NONE hits. */
    static int[] label(Hits hits, double distance) {
        if (!(distance > 0)) {
            throw new InputException("the cluster distance is " + Numbers.text(distance) + ", but it must be above 0");
        }
        return new Linkage(hits, distance).label();
    }

    private int[] label() {
        int[] cubeOfHit = IntStream.range(0, hits.size()).map(this::addToCube).toArray();
        int[][] members = Buckets.of(cubeOfHit);
        var sets = new DisjointSets();
        sets.growTo(cubes.size());
        var pairs = new ClosePair(hits, distance);
        for (int cube = 0; cube < cubes.size(); cube++) {
            int i = cubes.index(cube, 0);
            int j = cubes.index(cube, 1);
            int k = cubes.index(cube, 2);
            // Only the offsets after (0,0,0): the cubes before it find this one.
            for (int di = 0; di <= reach(i); di++) {
                for (int dj = di == 0 ? 0 : -reach(j); dj <= reach(j); dj++) {
                    for (int dk = di == 0 && dj == 0 ? 1 : -reach(k); dk <= reach(k); dk++) {
                        int other = cubes.find(i + di, j + dj, k + dk);
                        if (other != CellIndex.ABSENT
                                && !sets.areJoined(cube, other)
                                && pairs.exists(members[cube], members[other])) {
                            sets.join(cube, other);
                        }
                    }
                }
            }
        }
        int[] numbers = sets.numbering();
        return Arrays.stream(cubeOfHit)
                .map(cube -> cube < 0 ? -1 : numbers[cube])
                .toArray();
    }

    private static int reach(int index) {
        return index == UNKNOWN ? 0 : REACH;
    }

    private int addToCube(int hit) {
        boolean placed = hits.type(hit) != HitType.VETO && hits.type(hit) != HitType.NONE;
        return placed ? cubes.add(index(hits.x(hit)), index(hits.y(hit)), index(hits.z(hit))) : -1;
    }

    private int index(double coordinate) {
        double index = Math.floor(coordinate / (SIDE * distance));
        if (Math.abs(index) > FARTHEST) {
            throw new InputException(
                    "a hit at " + Numbers.text(coordinate) + " mm is more than a billion cluster distances ("
                            + Numbers.text(distance) + " mm) from the origin; check their units");
        }
        return Double.isNaN(index) ? UNKNOWN : (int) index;
    }
}
