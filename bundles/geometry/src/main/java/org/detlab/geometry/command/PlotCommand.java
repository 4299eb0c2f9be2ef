package org.detlab.geometry.command;

import java.util.List;
import java.util.LongSummaryStatistics;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.field.Fields;
import org.detlab.api.figure.Figures;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Tables;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Propagation;
import org.detlab.api.tracking.TrackOptions;
import org.detlab.geometry.picture.DetectorPicture;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geometry:plot}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:plot")
@Command(
        description = "Draws a tracker's modules, with tracks and their crossings.",
        footer = {
            "detlab geometry:plot examples/tracker/tracker.rml --output rz.png",
            "detlab geometry:plot modules.csv --volume 8 --view xy --tracks tracks.csv --bz 2 --output xy.svg"
        })
public final class PlotCommand implements DetlabCommand {
    private final Tables tables;
    private final Detectors detectors;
    private final Propagation propagation;
    private final Fields fields;
    private final Figures figures;

    @Mixin
    TrackOptions input = new TrackOptions();

    @Option(
            names = "--view",
            paramLabel = "rz|xy",
            description = "z across and r upwards (default), or x across and y upwards.")
    DetectorPicture.View view = DetectorPicture.View.RZ;

    @Option(names = "--tracks", paramLabel = "T.csv", description = TrackOptions.TRACKS)
    @Nullable
    Input tracks;

    @Mixin
    PictureOption output = new PictureOption();

    @Activate
    public PlotCommand(
            @Reference Tables tables,
            @Reference Detectors detectors,
            @Reference Propagation propagation,
            @Reference Fields fields,
            @Reference Figures figures) {
        this.tables = tables;
        this.detectors = detectors;
        this.propagation = propagation;
        this.fields = fields;
        this.figures = figures;
    }

    @Override
    public Result call(Job job) {
        if (tracks == null && input.concernsTracks()) {
            throw new InputException("a field and --max-path are for tracks; add --tracks T.csv");
        }
        List<Surface> modules =
                input.modules().of(input.detector(detectors, job)).modules();
        Extent extent = detectors.extent(modules);
        var picture = new DetectorPicture(modules, extent, view);
        LongSummaryStatistics crossings =
                tracks == null ? new LongSummaryStatistics() : draw(tracks, modules, extent, picture, job);
        var rows = new Rows(new Headings()
                .texts("view")
                .wholes("modules", "tracks", "crossings")
                .list());
        rows.text(view.toString())
                .whole(modules.size())
                .whole(crossings.getCount())
                .whole(crossings.getSum());
        String name = input.file() instanceof Input.OfFile file
                ? String.valueOf(file.path().getFileName())
                : "Tracker";
        return output.deliver(rows.toTable(), picture.figure(name + ": " + modules.size() + " modules"), figures, job);
    }

    /** Returns the summary of the tracks' numbers of crossings. */
    private LongSummaryStatistics draw(
            Input source, List<Surface> modules, Extent extent, DetectorPicture picture, Job job) {
        double limit = input.limit();
        Bending bending = input.bending(fields, job);
        Navigator navigator = propagation.navigator(modules);
        Extent.Range z = extent.range(Coordinate.Z);
        double reach = extent.range(Coordinate.R).max() + Math.max(-z.min(), z.max());
        var counts = new LongSummaryStatistics();
        input.read(source, tables, job)
                .read()
                .drain(chunk -> input.forEach(chunk, job, particle -> {
                    List<Vec3> crossings = navigator.cross(particle, bending, limit).stream()
                            .map(Crossing::position)
                            .toList();
                    double length = Double.isFinite(limit)
                            ? limit
                            : 4 * (particle.position().length() + reach);
                    picture.addTrack(propagation.points(particle, bending, length, picture.deviation()), crossings);
                    counts.accept(crossings.size());
                }));
        return counts;
    }
}
