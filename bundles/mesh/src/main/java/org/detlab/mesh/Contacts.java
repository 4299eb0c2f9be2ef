package org.detlab.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.api.mesh.Cell;
import org.detlab.api.mesh.Mesh;

/**
 * Which occupied cells touch, and the groups that follow. Cells are joined when groups are asked for, each only once. The
 * index -1 of an unknown coordinate is never a neighbour of 0, which keeps the hit types apart.
 */
final class Contacts {
    private static final int WHOLE_BLOCK = (1 << CellIndex.BLOCK) - 1;

    // How each place in a block differs from its middle, in i, j and k.
    private static final int[] STEPS = IntStream.range(0, CellIndex.BLOCK)
            .flatMap(place -> IntStream.of(place / 9 - 1, place / 3 % 3 - 1, place % 3 - 1))
            .toArray();

    private final CellIndex cells;
    private final boolean sphere;
    private final int lastTheta;
    private final int phiCells;
    private final DisjointSets sets = new DisjointSets();
    private final Map<Cell, Integer> firstAtHub = new HashMap<>();
    private int[] groups = {};

    Contacts(Mesh mesh, CellIndex cells) {
        this.cells = cells;
        sphere = mesh.shape() == Mesh.Shape.SPHERE;
        lastTheta = mesh.nodes().j() - 2;
        phiCells = mesh.nodes().k() - 1;
    }

    int groupCount() {
        joinNewCells();
        return sets.sets();
    }

    int groupOf(int cell) {
        if (groups.length < cells.size()) {
            joinNewCells();
            groups = sets.numbering();
        }
        return groups[cell];
    }

    /** Returns the numbers of the occupied cells that touch a cell, rising. */
    IntStream neighbours(Cell cell) {
        int self = cells.find(cell.i(), cell.j(), cell.k());
        IntStream around = IntStream.range(0, CellIndex.BLOCK).map(place -> at(cell.i(), cell.j(), cell.k(), place));
        int candidates = sphere && (cell.i() == 0 || isOnAxis(cell.j())) ? cells.size() : 0;
        IntStream acrossHub = IntStream.range(0, candidates)
                .filter(other -> meetAtHub(cell, cells.index(other, 0), cells.index(other, 1)));
        return IntStream.concat(around, acrossHub)
                .filter(other -> other != CellIndex.ABSENT && other != self)
                .distinct()
                .sorted();
    }

    private void joinNewCells() {
        int firstNew = sets.size();
        sets.growTo(cells.size());
        // When all cells are new, each pair is found from one side, so half of the block is enough.
        boolean allNew = firstNew == 0;
        for (int cell = firstNew; cell < cells.size(); cell++) {
            int i = cells.index(cell, 0);
            int j = cells.index(cell, 1);
            int k = cells.index(cell, 2);
            boolean atSeam = sphere && (k == 0 || k == phiCells - 1);
            int places = atSeam ? WHOLE_BLOCK : cells.maybeAfter(i, j, k) | (allNew ? 0 : cells.maybeBefore(i, j, k));
            for (; places != 0; places &= places - 1) {
                int other = at(i, j, k, Integer.numberOfTrailingZeros(places));
                if (other != CellIndex.ABSENT) {
                    sets.join(cell, other);
                }
            }
            if (sphere) {
                joinAtHubs(cell, i, j);
            }
        }
    }

    private int at(int i, int j, int k, int place) {
        int toI = i + STEPS[3 * place];
        int toJ = j + STEPS[3 * place + 1];
        int toK = k + STEPS[3 * place + 2];
        if (sphere) {
            toK = Math.floorMod(toK, phiCells);
        }
        boolean sameSigns = ((toI ^ i) | (toJ ^ j) | (toK ^ k)) >= 0;
        return sameSigns ? cells.find(toI, toJ, toK) : CellIndex.ABSENT;
    }

    /** All cells around the centre, or around one stretch of the axis, touch. Joining each to the first is enough. */
    private void joinAtHubs(int cell, int i, int j) {
        if (i == 0) {
            joinAtHub(cell, new Cell(0, -1, -1));
        }
        if (isOnAxis(j)) {
            // The nodes at both ends of the cell's stretch of the axis.
            joinAtHub(cell, new Cell(i, j, -1));
            joinAtHub(cell, new Cell(i + 1, j, -1));
        }
    }

    private void joinAtHub(int cell, Cell hub) {
        sets.join(cell, firstAtHub.computeIfAbsent(hub, unused -> cell));
    }

    private boolean meetAtHub(Cell cell, int i, int j) {
        return (cell.i() == 0 && i == 0) || (isOnAxis(j) && j == cell.j() && Math.abs(i - cell.i()) <= 1);
    }

    private boolean isOnAxis(int j) {
        return j == 0 || j == lastTheta;
    }
}
