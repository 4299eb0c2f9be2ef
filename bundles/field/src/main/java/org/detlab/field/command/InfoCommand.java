package org.detlab.field.command;

import java.util.Locale;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.Fields;
import org.detlab.api.field.Region;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists a field's volumes. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("field:info")
@Command(
        description = "Lists the volumes of a magnetic field, with their shapes and grids.",
        footer = "detlab field:info examples/field/magnets.rml --name beamline")
public final class InfoCommand implements DetlabCommand {
    private final Fields fields;

    @Mixin
    FieldArgument source = new FieldArgument();

    @Activate
    public InfoCommand(@Reference Fields fields) {
        this.fields = fields;
    }

    @Override
    public Result call(Job job) {
        Rows rows = new Headings()
                .wholes("volume")
                .texts("shape")
                .flags("constant")
                .vector("center_")
                .vector("half_")
                .vector("step_")
                .wholes("nodes_x", "nodes_y", "nodes_z")
                .vector("offset_b")
                .texts("file", "gas")
                .rows();
        for (FieldVolume volume : source.open(fields, job).volumes()) {
            Region region = volume.region();
            rows.whole(volume.number())
                    .text(region.shape().name().toLowerCase(Locale.ROOT))
                    .flag(volume.isConstant());
            rows.vector(region.center()).vector(region.half()).vector(volume.step());
            volume.nodes().forEach(rows::whole);
            rows.vector(volume.offset()).text(volume.file()).text(volume.gas().name());
        }
        return Result.of(rows.toTable());
    }
}
