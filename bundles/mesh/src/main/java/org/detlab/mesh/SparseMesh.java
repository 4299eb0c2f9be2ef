package org.detlab.mesh;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.mesh.Cell;
import org.detlab.api.mesh.FilledMesh;
import org.detlab.api.mesh.Mesh;
import org.detlab.api.space.Vec3;

/** A filled mesh that stores only its occupied cells. */
final class SparseMesh implements FilledMesh {
    // A guess, which only saves the first rounds of growth.
    private static final int HITS_PER_CELL = 3;

    private final Mesh mesh;
    private final int[] located = new int[3];
    private CellIndex cells = new CellIndex();
    private Sums sums = new Sums(0);
    private Contacts contacts;

    SparseMesh(Mesh mesh) {
        this.mesh = mesh;
        contacts = new Contacts(mesh, cells);
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int[] add(Hits hits) {
        cells.expect(hits.size() / HITS_PER_CELL);
        int[] numbers = new int[hits.size()];
        for (int hit = 0; hit < numbers.length; hit++) {
            if (!counts(hits, hit)) {
                numbers[hit] = NONE;
            } else if (mesh.locate(hits.x(hit), hits.y(hit), hits.z(hit), located)) {
                numbers[hit] = cells.add(located[0], located[1], located[2]);
            } else {
                numbers[hit] = OUTSIDE;
            }
        }
        sums.expect(cells.size());
        for (int hit = 0; hit < numbers.length; hit++) {
            if (numbers[hit] >= 0) {
                sums.add(numbers[hit], 1, hits.energy(hit), hits.x(hit), hits.y(hit), hits.z(hit));
            }
        }
        return numbers;
    }

    @Override
    public int[] addPolar(Hits hits) {
        int[] numbers = new int[hits.size()];
        for (int hit = 0; hit < numbers.length; hit++) {
            numbers[hit] = counts(hits, hit) ? addPolar(hits.x(hit), hits.y(hit), hits.z(hit), hits.energy(hit)) : NONE;
        }
        return numbers;
    }

    @Override
    public int add(Vec3 position, double energy) {
        if (!(energy >= 0) || HitType.of(position.x(), position.y(), position.z()) == HitType.NONE) {
            return NONE;
        }
        return mesh.locate(position.x(), position.y(), position.z(), located) ? addLocated(position, energy) : OUTSIDE;
    }

    @Override
    public int addPolar(double r, double theta, double phi, double energy) {
        if (!(energy >= 0)) {
            return NONE;
        }

        return mesh.locatePolar(r, theta, phi, located) ? addLocated(mesh.fromPolar(r, theta, phi), energy) : OUTSIDE;
    }

    private static boolean counts(Hits hits, int hit) {
        return hits.energy(hit) > 0 && hits.type(hit) != HitType.VETO && hits.type(hit) != HitType.NONE;
    }

    private int addLocated(Vec3 place, double energy) {
        int cell = cells.add(located[0], located[1], located[2]);
        sums.expect(cells.size());
        sums.add(cell, 1, energy, place);
        return cell;
    }

    @Override
    public void clear() {
        cells = new CellIndex();
        sums = new Sums(0);
        contacts = new Contacts(mesh, cells);
    }

    @Override
    public int cellCount() {
        return cells.size();
    }

    @Override
    public int groupCount() {
        return contacts.groupCount();
    }

    @Override
    public int numberOf(Cell indices) {
        int number = cells.find(indices.i(), indices.j(), indices.k());
        return number == CellIndex.ABSENT ? NONE : number;
    }

    @Override
    public int groupOf(int cell) {
        return cell < 0 ? NONE : contacts.groupOf(cell);
    }

    @Override
    public double energyOf(int cell) {
        return cell < 0 ? 0 : sums.energy(Objects.checkIndex(cell, cells.size()));
    }

    @Override
    public Occupied cell(int number) {
        Objects.checkIndex(number, cells.size());
        var indices = new Cell(cells.index(number, 0), cells.index(number, 1), cells.index(number, 2));
        HitType type = HitType.of(nanIfUnknown(indices.i()), nanIfUnknown(indices.j()), nanIfUnknown(indices.k()));
        return new Occupied(number, indices, type, sums.hits(number), sums.energy(number), groupOf(number));
    }

    private static double nanIfUnknown(int index) {
        return index < 0 ? Double.NaN : index;
    }

    @Override
    public List<Occupied> neighbours(Cell indices) {
        return contacts.neighbours(indices).mapToObj(this::cell).toList();
    }

    @Override
    public List<Group> groups() {
        var hits = new Sums(groupCount());
        var nodes = new Sums(groupCount());
        HitType[] types = new HitType[groupCount()];
        for (int number = 0; number < cells.size(); number++) {
            Occupied cell = cell(number);
            hits.add(cell.group(), cell.hits(), cell.energy(), sums.mean(number));
            nodes.add(cell.group(), 1, cell.energy(), mesh.nodePosition(cell.indices()));
            types[cell.group()] = cell.type();
        }
        return IntStream.range(0, types.length)
                .mapToObj(group -> new Group(
                        group,
                        types[group],
                        nodes.hits(group),
                        hits.hits(group),
                        hits.energy(group),
                        hits.mean(group),
                        nodes.mean(group)))
                .toList();
    }
}
