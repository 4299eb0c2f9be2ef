package org.detlab.optics.command;

import java.util.function.Function;
import org.detlab.api.Job;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.figure.Figures;
import org.detlab.api.optics.Beam;
import org.detlab.api.optics.OpticalBench;
import org.detlab.optics.picture.CrossSections;
import org.detlab.optics.picture.Drawing;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that draws a beam on four planes of an optics. */
abstract class CrossSectionsCommand implements DetlabCommand {
    private final Sections sections;
    private final OpticalBench bench;
    private final Figures figures;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Mixin
    BeamOptions options = new BeamOptions();

    @Option(names = "--z", paramLabel = "Z", required = true, description = "The plane of the third panel, in mm.")
    double z;

    @Mixin
    PictureOption picture = new PictureOption();

    CrossSectionsCommand(Sections sections, OpticalBench bench, Figures figures) {
        this.sections = sections;
        this.bench = bench;
        this.figures = figures;
    }

    final Result draw(Beam beam, Function<CrossSections, Drawing> style, Job job) {
        return style.apply(new CrossSections(bench, section.optics(sections, job), beam, z, job))
                .deliver(picture, figures, job);
    }
}
