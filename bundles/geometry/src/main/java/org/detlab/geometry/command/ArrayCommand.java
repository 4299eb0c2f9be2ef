package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.figure.Figures;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.SurfaceArray;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Table;
import org.detlab.geometry.picture.LayerPicture;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code geometry:array}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:array")
@Command(
        description = "The bins of a layer with their modules, as a table and a picture.",
        footer = "detlab geometry:array examples/tracker/tracker.rml --volume 1 --layer 2 --output bins.png")
public final class ArrayCommand implements DetlabCommand {
    private final Detectors detectors;
    private final Figures figures;

    @Mixin
    LayerInput layers = new LayerInput();

    @Mixin
    PictureOption picture = new PictureOption();

    @Activate
    public ArrayCommand(@Reference Detectors detectors, @Reference Figures figures) {
        this.detectors = detectors;
        this.figures = figures;
    }

    @Override
    public Result call(Job job) {
        Layer layer = layers.layerOf(layers.open(detectors, job));
        SurfaceArray array = LayerInput.arrayOf(layer);
        Binning first = array.binning(0);
        Binning second = array.binning(1);
        List<Heading> headings = new Headings()
                .wholes("bin0", "bin1")
                .numbers("low0", "high0", "low1", "high1")
                .texts("modules")
                .flags("completed")
                .list();
        Table table = LongTables.ofRows(first.bins() * second.bins(), headings, (rows, cell) -> {
            int bin0 = cell / second.bins();
            int bin1 = cell % second.bins();
            rows.whole(bin0).whole(bin1);
            rows.number(first.low(bin0))
                    .number(first.high(bin0))
                    .number(second.low(bin1))
                    .number(second.high(bin1));
            rows.text(LayerInput.names(array.modules(bin0, bin1))).flag(array.isCompleted(bin0, bin1));
        });
        return picture.deliver(table, LayerPicture.of(layer, array), figures, job);
    }
}
