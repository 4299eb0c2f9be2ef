package org.detlab.acts.command;

import org.detlab.acts.material.Scan;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.figure.Bins;
import org.detlab.api.figure.Figures;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.ModuleChoice;
import org.detlab.api.geometry.TrackerChoice;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialRecorders;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code material:scan}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("material:scan")
@Command(
        description = "Draws the radiation and interaction lengths that straight tracks cross against eta.",
        footer =
                "detlab material:scan examples/tracker/tracker.rml --material examples/acts/material.csv --output scan.png")
public final class ScanCommand implements DetlabCommand {
    private final Detectors detectors;
    private final MaterialFiles files;
    private final MaterialRecorders recorders;
    private final Figures figures;

    @Parameters(paramLabel = "FILE", description = TrackerChoice.FILE)
    Input file;

    @Mixin
    TrackerChoice section = new TrackerChoice();

    @Mixin
    ModuleChoice modules = new ModuleChoice();

    @Mixin
    MaterialOption material = new MaterialOption();

    @Option(
            names = "--eta",
            split = ",",
            paramLabel = "MIN,MAX",
            hideParamSyntax = true,
            description = "The range of eta (default -3,3).")
    double[] eta = {-3, 3};

    @Option(names = "--bins", paramLabel = "N", description = "The number of bins in eta (default 60).")
    int bins = 60;

    @Option(
            names = "--tracks-per-bin",
            paramLabel = "N",
            description = "The tracks of each bin, spread evenly in phi and eta (default 360).")
    int tracks = 360;

    @Option(names = "--origin", paramLabel = "X,Y,Z", description = "Where the tracks start, in mm (default 0,0,0).")
    Vec3 origin = Vec3.ZERO;

    @Mixin
    PictureOption picture = new PictureOption();

    @Mixin
    Call call = new Call();

    @Activate
    public ScanCommand(
            @Reference Detectors detectors,
            @Reference MaterialFiles files,
            @Reference MaterialRecorders recorders,
            @Reference Figures figures) {
        this.detectors = detectors;
        this.files = files;
        this.recorders = recorders;
        this.figures = figures;
    }

    @Override
    public Result call(Job job) {
        call.require(eta.length == 2, "--eta needs two numbers, as in -3,3");
        call.require(tracks > 0, "--tracks-per-bin must be at least 1");
        Bins steps = Bins.of(bins, eta[0], eta[1]);
        Detector detector = modules.of(material.attachTo(section.open(file, detectors, job), files, job));
        Scan scan = Scan.of(recorders.recorder(detector, job), origin, steps, tracks, job);
        return picture.deliver(scan.table(), scan.figure("Material seen from " + origin + " mm"), figures, job);
    }
}
