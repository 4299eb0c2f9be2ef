package org.detlab.acts.command;

import java.util.List;
import java.util.stream.Stream;
import org.detlab.acts.material.MapTable;
import org.detlab.acts.material.Slabs;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code material:at}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("material:at")
@Command(
        description = "Looks up the material that a map gives to surfaces and volumes at points.",
        footer = "detlab material:at material-maps.root --points points.csv")
public final class MaterialAtCommand implements DetlabCommand {
    private final MaterialFiles files;
    private final Tables tables;

    @Parameters(paramLabel = "FILE", description = "A material map.")
    Input input;

    @Option(
            names = "--points",
            required = true,
            paramLabel = "P.csv",
            description = "A table of geometry_id, and x, y, z in mm.")
    Input points;

    @Activate
    public MaterialAtCommand(@Reference MaterialFiles files, @Reference Tables tables) {
        this.files = files;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        Table asked = tables.read(
                points,
                List.of(new Need(GeometryId.COLUMN, true, false), Need.number("x"), Need.number("y"), Need.number("z")),
                job);
        MaterialMap map = files.readMap(input, MapNames.ACTS, job);
        List<Heading> headings = Stream.concat(Stream.of(Heading.flag("found")), MapTable.slabHeadings().stream())
                .toList();
        return Result.of(Table.from(asked::read, headings, (chunk, rows) -> {
            long[] ids = chunk.longs(GeometryId.COLUMN.name());
            VectorColumn positions = VectorColumn.of(chunk, "");
            for (int row = 0; row < chunk.size(); row++) {
                Vec3 point = positions.get(row);
                map.find(ids[row])
                        .ifPresentOrElse(
                                grid -> MapTable.addSlab(rows.flag(true), grid, grid.at(point)),
                                () -> Slabs.addTo(rows.flag(false), null));
            }
        }));
    }
}
