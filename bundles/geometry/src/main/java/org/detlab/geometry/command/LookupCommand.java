package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.SurfaceArray;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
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

/** {@code geometry:lookup}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:lookup")
@Command(
        description = "The bin of each point in a layer, its modules, and those of the bins around it.",
        footer = "detlab geometry:lookup modules.csv --volume 8 --layer 4 --points points.csv")
public final class LookupCommand implements DetlabCommand {
    private final Tables tables;
    private final Detectors detectors;

    @Mixin
    LayerInput layers = new LayerInput();

    @Option(names = "--points", required = true, paramLabel = "P.csv", description = "Points x, y, z in mm.")
    Input points;

    @Activate
    public LookupCommand(@Reference Tables tables, @Reference Detectors detectors) {
        this.tables = tables;
        this.detectors = detectors;
    }

    @Override
    public Result call(Job job) {
        SurfaceArray array = LayerInput.arrayOf(layers.layerOf(layers.open(detectors, job)));
        Table table = tables.read(points, PointColumns.POINTS, job);
        List<Heading> headings = new Headings()
                .wholes("bin0", "bin1")
                .texts("modules", "neighbors")
                .list();
        return Result.of(Table.from(table::read, headings, (chunk, rows) -> {
            VectorColumn positions = VectorColumn.of(chunk, "");
            chunk.forEachRow(row -> {
                int bin0 = array.bin(0, positions.get(row));
                int bin1 = array.bin(1, positions.get(row));
                rows.whole(bin0)
                        .whole(bin1)
                        .text(LayerInput.names(array.modules(bin0, bin1)))
                        .text(LayerInput.names(array.neighbors(bin0, bin1)));
            });
        }));
    }
}
