package org.detlab.optics.command;

import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.Optics;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code optics:info}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("optics:info")
@Command(
        description = "Gives the kind, planes, radial limits and coating of an optics.",
        footer = "detlab optics:info examples/optics/telescope.rml")
public final class InfoCommand implements DetlabCommand {
    private final Sections sections;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Activate
    public InfoCommand(@Reference Sections sections) {
        this.sections = sections;
    }

    @Override
    public Result call(Job job) {
        Optics optics = section.optics(sections, job);
        Rows rows = new Headings()
                .texts("type")
                .wholes("shells")
                .numbers("entrance_z", "exit_z", "r_min", "r_max")
                .texts("coating")
                .rows();
        rows.text(optics.type())
                .whole(optics.shells().size())
                .number(optics.entranceZ())
                .number(optics.exitZ());
        rows.number(optics.minRadius())
                .number(optics.maxRadius())
                .text(optics.coating().name());
        return Result.of(rows.toTable());
    }
}
