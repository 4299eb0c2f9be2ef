package org.detlab.optics.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.optics.bench.BenchService;
import org.detlab.optics.files.PhotonRows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An optics and the light on it, which is a beam or a list, as a picocli mixin. */
final class ImageOptions {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandLine.Model.CommandSpec command;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Mixin
    BeamOptions beam = new BeamOptions();

    @Option(
            names = "--photons",
            paramLabel = "FILE",
            description = "Takes these photons, CSV or MCPL, in place of a beam.")
    @Nullable
    Input photons;

    OpticalBench.Image image(Sections sections, OpticalBench bench, PhotonFiles files, Job job) {
        if (photons != null && beam.anyGiven()) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "--photons replaces the beam, so the options of a beam cannot go with it");
        }
        Optics optics = section.optics(sections, job);
        if (photons == null) {
            return bench.image(optics, bench.draw(optics, beam.focusable(DrawOptions.USUAL_COUNT), job), job);
        }
        Table list = files.read(photons, List.of(), job);
        PhotonRows.count(list, BenchService.spotLimit(), photons.location());
        return bench.image(optics, list.read().map(Photons::of), job);
    }

    static Table spots(OpticalBench.Image image, List<Double> planes) {
        Rows rows = new Headings()
                .numbers("z", "mean_x", "mean_y", "size", "hpd")
                .wholes("photons")
                .rows();
        for (double z : planes) {
            OpticalBench.Spot spot = image.spot(z);
            rows.number(z)
                    .number(spot.meanX())
                    .number(spot.meanY())
                    .number(spot.size())
                    .number(spot.hpd())
                    .whole(spot.photons());
        }
        return rows.toTable();
    }
}
