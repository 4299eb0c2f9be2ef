package org.detlab.mesh;

import java.util.List;
import java.util.Optional;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.mesh.Cell;
import org.detlab.api.mesh.Mesh;
import org.detlab.api.mesh.MeshOptions;
import org.detlab.api.mesh.Meshes;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mesh:locate}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("mesh:locate")
@Command(
        description = "The cell of a mesh that each point is in, and its node.",
        footer = "detlab mesh:locate --shape sphere --size 80 --nodes 9,13,17 --points points.csv")
public final class LocateCommand implements DetlabCommand {
    private final Tables tables;
    private final Meshes meshes;

    @Mixin
    MeshOptions options = new MeshOptions();

    @Option(
            names = "--points",
            required = true,
            paramLabel = "P.csv",
            description = "Points, with the columns x, y and z in mm. An empty cell is an unknown coordinate.")
    Input points;

    @Activate
    public LocateCommand(@Reference Tables tables, @Reference Meshes meshes) {
        this.tables = tables;
        this.meshes = meshes;
    }

    @Override
    public Result call(Job job) {
        Mesh mesh = options.mesh(meshes, job);
        Table table = tables.read(
                points, Need.numbers("x", "y", "z").stream().map(Need::withGaps).toList(), job);
        List<Heading> headings = new Headings()
                .flags("inside", "in_box")
                .wholes("i", "j", "k")
                .vector("node_")
                .list();
        return Result.of(Table.from(table::read, headings, (chunk, rows) -> {
            job.stopIfCancelled();
            VectorColumn column = VectorColumn.of(chunk, "");
            for (int row = 0; row < chunk.size(); row++) {
                Vec3 point = column.get(row);
                Optional<Cell> cell = mesh.cellOf(point);
                Cell at = cell.orElse(Cell.UNKNOWN);
                rows.flag(cell.isPresent()).flag(mesh.inBox(point.x(), point.y(), point.z()));
                rows.whole(at.i()).whole(at.j()).whole(at.k()).vector(mesh.nodePosition(at));
            }
        }));
    }
}
