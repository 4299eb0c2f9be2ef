package org.detlab.mesh;

import java.util.concurrent.atomic.LongAdder;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.mesh.Cell;
import org.detlab.api.mesh.FilledMesh;
import org.detlab.api.mesh.Mesh;
import org.detlab.api.mesh.MeshOptions;
import org.detlab.api.mesh.Meshes;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mesh:groups}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("mesh:groups")
@Command(
        description = {
            "Joins the hits of each event into groups of touching cells.",
            "VETO and NONE hits, those without positive energy and those outside the mesh are left out."
        },
        footer = {
            "detlab mesh:groups events.csv --origin -50,-50,0 --size 100 --nodes 51",
            "detlab mesh:groups events.csv --process cluster.rml --by hit"
        })
public final class GroupsCommand implements DetlabCommand {
    private final EventFiles files;
    private final Meshes meshes;

    @Mixin
    HitInput input = new HitInput();

    @Mixin
    MeshOptions options = new MeshOptions();

    @Option(names = "--by", paramLabel = "group|cell|hit", description = "What each row stands for. Default: group.")
    Row by = Row.GROUP;

    @Option(
            names = "--polar",
            description = "The columns x, y and z hold r (mm), theta and phi (rad) about the mesh's centre.")
    boolean polar;

    enum Row {
        GROUP,
        CELL,
        HIT
    }

    @Activate
    public GroupsCommand(@Reference EventFiles files, @Reference Meshes meshes) {
        this.files = files;
        this.meshes = meshes;
    }

    @Override
    public Result call(Job job) {
        Mesh mesh = options.mesh(meshes, job);
        LongAdder outside = Clustering.outside(job, polar || mesh.shape() == Mesh.Shape.SPHERE);
        return Result.of(input.open(files, job).table(headings().list(), (id, hits, rows) -> {
            FilledMesh filled = meshes.empty(mesh);
            int[] cells = polar ? filled.addPolar(hits) : filled.add(hits);
            outside.add(Clustering.countOutside(cells));
            switch (by) {
                case GROUP -> groups(id, filled, rows);
                case CELL -> cells(id, filled, rows);
                case HIT -> hits(id, filled, cells, rows);
            }
        }));
    }

    private Headings headings() {
        return switch (by) {
            case GROUP ->
                new Headings()
                        .wholes("event", "group")
                        .texts("type")
                        .wholes("n_cells", "n_hits")
                        .numbers("energy")
                        .vector("mean_")
                        .vector("node_");
            case CELL ->
                new Headings()
                        .wholes("event", "group")
                        .texts("type")
                        .wholes("i", "j", "k", "n_hits")
                        .numbers("energy")
                        .vector("node_");
            case HIT -> new Headings().wholes("event", "hit", "group", "i", "j", "k");
        };
    }

    private static void groups(long id, FilledMesh filled, Rows rows) {
        for (FilledMesh.Group group : filled.groups()) {
            rows.whole(id)
                    .whole(group.number())
                    .text(group.type().name())
                    .whole(group.cells())
                    .whole(group.hits());
            rows.number(group.energy()).vector(group.hitMean()).vector(group.nodeMean());
        }
    }

    private static void cells(long id, FilledMesh filled, Rows rows) {
        for (int number = 0; number < filled.cellCount(); number++) {
            FilledMesh.Occupied cell = filled.cell(number);
            Cell at = cell.indices();
            rows.whole(id)
                    .whole(cell.group())
                    .text(cell.type().name())
                    .whole(at.i())
                    .whole(at.j())
                    .whole(at.k());
            rows.whole(cell.hits()).number(cell.energy()).vector(filled.mesh().nodePosition(at));
        }
    }

    private static void hits(long id, FilledMesh filled, int[] cells, Rows rows) {
        for (int hit = 0; hit < cells.length; hit++) {
            Cell at = cells[hit] < 0 ? Cell.UNKNOWN : filled.cell(cells[hit]).indices();
            rows.whole(id)
                    .whole(hit)
                    .whole(filled.groupOf(cells[hit]))
                    .whole(at.i())
                    .whole(at.j())
                    .whole(at.k());
        }
    }
}
