package org.detlab.optics.command;

import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.Aperture;
import org.detlab.api.optics.Optics;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code optics:masks}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("optics:masks")
@Command(
        description = "Lists the open rings on the three planes of an optics.",
        footer = "detlab optics:masks examples/optics/telescope.rml")
public final class MasksCommand implements DetlabCommand {
    private final Sections sections;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Activate
    public MasksCommand(@Reference Sections sections) {
        this.sections = sections;
    }

    @Override
    public Result call(Job job) {
        Optics optics = section.optics(sections, job);
        Rows rows = new Headings()
                .texts("plane")
                .numbers("z")
                .wholes("channel")
                .numbers("r_inner", "r_outer")
                .rows();
        if (!optics.apertures().isEmpty()) {
            for (Plane plane : Plane.values()) {
                Aperture aperture = plane.of(optics);
                aperture.rings()
                        .forEach(ring -> rows.text(plane.toString())
                                .number(aperture.z())
                                .whole(ring.channel())
                                .number(ring.inner())
                                .number(ring.outer()));
            }
        }
        return Result.of(rows.toTable());
    }
}
