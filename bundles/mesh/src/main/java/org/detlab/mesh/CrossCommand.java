package org.detlab.mesh;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.mesh.Mesh;
import org.detlab.api.mesh.MeshOptions;
import org.detlab.api.mesh.Meshes;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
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

/** {@code mesh:cross}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("mesh:cross")
@Command(
        description = {
            "Where straight tracks enter and leave the volume of a mesh.",
            "A track that only touches it misses. A particle that starts inside enters where it starts."
        },
        footer = "detlab mesh:cross --shape cylinder --size 100,100,80 --tracks tracks.csv")
public final class CrossCommand implements DetlabCommand {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    private final Tables tables;
    private final Meshes meshes;

    @Mixin
    MeshOptions options = new MeshOptions();

    @Option(
            names = "--tracks",
            required = true,
            paramLabel = "T.csv",
            description = "Tracks: a point x, y, z in mm, and a direction dx, dy, dz of any length.")
    Input tracks;

    @Option(names = "--line", description = "Follows each track backwards too, as a whole line.")
    boolean wholeLine;

    @Activate
    public CrossCommand(@Reference Tables tables, @Reference Meshes meshes) {
        this.tables = tables;
        this.meshes = meshes;
    }

    @Override
    public Result call(Job job) {
        Mesh mesh = options.mesh(meshes, job);
        Table table = tables.read(tracks, Need.numbers("x", "y", "z", "dx", "dy", "dz"), job);
        List<Heading> headings = new Headings()
                .flags("crosses")
                .vector("in_")
                .vector("out_")
                .numbers("length")
                .list();
        return Result.of(Table.from(table::read, headings, (chunk, rows) -> {
            VectorColumn points = VectorColumn.of(chunk, "");
            VectorColumn directions = VectorColumn.of(chunk, "d");
            job.stopIfCancelled();
            chunk.forEachRow(row -> cross(mesh, new Line(points.get(row), directions.get(row)), rows));
        }));
    }

    private void cross(Mesh mesh, Line line, Rows rows) {
        Span chord = mesh.chord(line).intersect(wholeLine ? Span.WHOLE : Span.AHEAD);
        boolean crosses = !chord.isEmpty();
        rows.flag(crosses)
                .vector(crosses ? line.at(chord.from()) : NOWHERE)
                .vector(crosses ? line.at(chord.to()) : NOWHERE)
                .number(chord.length());
    }
}
