package org.detlab.optics.command;

import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.Shell;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code optics:shells}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("optics:shells")
@Command(
        description = "Lists the shells of an optics, from the axis outwards.",
        footer = "detlab optics:shells examples/optics/telescope.rml")
public final class ShellsCommand implements DetlabCommand {
    private final Sections sections;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Activate
    public ShellsCommand(@Reference Sections sections) {
        this.sections = sections;
    }

    @Override
    public Result call(Job job) {
        Rows rows = new Headings()
                .wholes("shell")
                .numbers("r1", "r3", "r5", "alpha", "thickness", "gap", "focal_length")
                .rows();
        for (Shell shell : section.optics(sections, job).shells()) {
            rows.whole(rows.size()).number(shell.r1()).number(shell.r3()).number(shell.r5());
            rows.number(shell.alpha())
                    .number(shell.thickness())
                    .number(shell.gap())
                    .number(shell.focalLength());
        }
        return Result.of(rows.toTable());
    }
}
