package org.detlab.optics.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.figure.Figures;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Optics;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.optics.picture.AreaPicture;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code optics:area}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("optics:area")
@Command(
        description = "Gives the effective area for each energy and off-axis angle.",
        footer =
                "detlab optics:area examples/optics/telescope.rml --energy 1,4,8 --off-axis-arcmin 0,5,10,15 --output area.png")
public final class AreaCommand implements DetlabCommand {
    private final Sections sections;
    private final OpticalBench bench;
    private final Figures figures;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Option(
            names = "--energy",
            paramLabel = "KEV",
            split = ",",
            defaultValue = "1",
            description = "Energies, in keV. Default: 1.")
    List<Double> energies;

    @Option(
            names = "--off-axis-arcmin",
            paramLabel = "A",
            split = ",",
            defaultValue = "0",
            description = "Turns of the beam towards +x, in arcmin. Default: 0.")
    List<Double> angles;

    @Mixin
    DrawOptions draw = new DrawOptions();

    @Mixin
    PictureOption picture = new PictureOption();

    @Activate
    public AreaCommand(@Reference Sections sections, @Reference OpticalBench bench, @Reference Figures figures) {
        this.sections = sections;
        this.bench = bench;
        this.figures = figures;
    }

    @Override
    public Result call(Job job) {
        Optics optics = section.optics(sections, job);
        Rows rows = new Headings()
                .numbers("energy", "off_axis_arcmin", "area_cm2", "error_cm2", "stray_cm2")
                .rows();
        for (double energy : energies) {
            for (double angle : angles) {
                OpticalBench.Area area = bench.area(optics, draw.beam(energy, angle, DrawOptions.USUAL_COUNT), job);
                rows.number(energy).number(angle);
                rows.number(area.focused() / 100).number(area.error() / 100).number(area.stray() / 100);
            }
        }
        Chunk areas = rows.toChunk();
        return picture.deliver(Table.of(areas), AreaPicture.of(areas), figures, job);
    }
}
