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

/** The command {@code optics:plot-scatter}. */
@Component(service = DetlabCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandName("optics:plot-scatter")
@Command(
        description = "Draws photons, 1000 by default, on the entrance, the exit, a plane and the focus.",
        footer = "detlab optics:plot-scatter examples/optics/telescope.rml --z 750 --output scatter.png")
public final class PlotScatterCommand extends CrossSectionsCommand {
    @Activate
    public PlotScatterCommand(@Reference Sections sections, @Reference OpticalBench bench, @Reference Figures figures) {
        super(sections, bench, figures);
    }

    @Override
    public Result call(Job job) {
        return draw(options.drawable(1000), CrossSections::scatter, job);
    }
}
