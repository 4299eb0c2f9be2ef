package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Search;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geometry:approach}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:approach")
@Command(
        description = "Where straight tracks enter a layer, and the surfaces that they meet in it.",
        footer = "detlab geometry:approach modules.csv --volume 8 --layer 4 --tracks tracks.csv --resolve passive")
public final class ApproachCommand implements DetlabCommand {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    private final Tables tables;
    private final Detectors detectors;

    @Mixin
    LayerInput layers = new LayerInput();

    @Option(
            names = "--tracks",
            required = true,
            paramLabel = "T.csv",
            description = "Tracks: a point x, y, z in mm, and a direction dx, dy, dz.")
    Input tracks;

    @Option(
            names = "--resolve",
            split = ",",
            paramLabel = "S",
            description = "The surfaces that count: sensitive (default), material, passive.")
    Search.Selection[] selection = {Search.Selection.SENSITIVE};

    @Activate
    public ApproachCommand(@Reference Tables tables, @Reference Detectors detectors) {
        this.tables = tables;
        this.detectors = detectors;
    }

    @Override
    public Result call(Job job) {
        Detector detector = layers.open(detectors, job);
        Layer layer = layers.layerOf(detector);
        Detector volume = detector.select(layer.id().volume(), null);
        Search search = Search.of(selection);
        Table table = tables.read(tracks, PointColumns.TRACKS, job);
        List<Heading> headings = new Headings()
                .flags("on_layer")
                .wholes("next_layer", "approach")
                .numbers("path")
                .vector("")
                .wholes("count")
                .texts("surfaces")
                .list();
        return Result.of(Table.from(table::read, headings, (chunk, rows) -> {
            VectorColumn starts = VectorColumn.of(chunk, "");
            VectorColumn directions = VectorColumn.of(chunk, "d");
            chunk.forEachRow(row -> {
                var track = new Line(starts.get(row), directions.get(row));
                rows.flag(layer.contains(track.origin()));
                rows.whole(volume.next(layer, track.origin(), directions.get(row))
                        .map(next -> next.id().layer())
                        .orElse(0));
                layer.approach(track, search)
                        .ifPresentOrElse(
                                face -> rows.whole(face.surface().id().face())
                                        .number(face.path())
                                        .vector(face.position()),
                                () -> rows.whole(0).number(Double.NaN).vector(NOWHERE));
                List<Surface> met = layer.compatible(track, search).stream()
                        .map(Crossing::surface)
                        .toList();
                rows.whole(met.size()).text(LayerInput.names(met));
            });
        }));
    }
}
