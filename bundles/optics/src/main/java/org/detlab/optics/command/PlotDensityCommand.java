package org.detlab.optics.command;

import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.figure.Figures;
import org.detlab.api.optics.OpticalBench;
import org.detlab.optics.picture.CrossSections;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

/** The command {@code optics:plot-density}. */
@Component(service = DetlabCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandName("optics:plot-density")
@Command(
        description = "Maps photons, 100000 by default, on the entrance, the exit, a plane and the focus.",
        footer =
                "detlab optics:plot-density examples/optics/telescope.rml --z 750 --deviation 0.002 --output density.png")
public final class PlotDensityCommand extends CrossSectionsCommand {
    @Activate
    public PlotDensityCommand(@Reference Sections sections, @Reference OpticalBench bench, @Reference Figures figures) {
        super(sections, bench, figures);
    }

    @Override
    public Result call(Job job) {
        return draw(options.focusable(100_000), CrossSections::density, job);
    }
}
