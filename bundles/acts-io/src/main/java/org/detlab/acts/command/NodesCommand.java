package org.detlab.acts.command;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.detlab.acts.file.Cursors;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.space.Rotation;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.tgeo.TGeoFiles;
import org.detlab.api.tgeo.TGeoGeometry;
import org.detlab.api.tgeo.TGeoNode;
import org.detlab.api.tgeo.TGeoSelection;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tgeo:nodes}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("tgeo:nodes")
@Command(
        description = "Lists the selected sensors of a ROOT geometry, with their paths and global placements.",
        footer = "detlab tgeo:nodes panda.root --sensors 'PixelActiveo?' --range 'r=0:40'")
public final class NodesCommand implements DetlabCommand {
    private static final Set<String> EFFECTIVE = Set.of("sensors", "inside", "range", "unit", "identifiers");

    private final TGeoFiles geometries;
    private final Tables tables;

    @Mixin
    SelectionOptions options = new SelectionOptions();

    @Mixin
    Call call = new Call();

    private record Sensor(long identifier, TGeoNode node) {}

    @Activate
    public NodesCommand(@Reference TGeoFiles geometries, @Reference Tables tables) {
        this.geometries = geometries;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        List<TGeoSelection> selections = options.selections(call, geometries, tables, job);
        options.given().keySet().stream()
                .filter(name -> !EFFECTIVE.contains(name))
                .forEach(name ->
                        job.warn("--" + name.replace('_', '-') + " counts for surfaces and layers, but not for nodes"));
        TGeoGeometry geometry = geometries.open(options.file, job);
        // A selection that keeps nothing is refused before the first row is printed.
        selections.forEach(selection -> geometry.nodes(selection.nodes(), job).close());
        Headings headings = new Headings()
                .wholes("identifier")
                .texts("volume", "node", "path", "shape")
                .vector("c");
        Stream.of("rot_x", "rot_y", "rot_z").forEach(row -> headings.numbers(row + "u", row + "v", row + "w"));
        return Result.of(Table.from(
                () -> sensors(geometry, selections, job),
                headings.list(),
                (batch, rows) -> batch.forEach(sensor -> add(sensor, rows))));
    }

    private static Cursor<List<Sensor>> sensors(TGeoGeometry geometry, List<TGeoSelection> selections, Job job) {
        var count = new AtomicLong();
        return Cursors.batched(Cursor.over(selections)
                .flatMap(selection -> geometry.nodes(selection.nodes(), job)
                        .map(node -> new Sensor(
                                selection.conversion().identifiers().identify(node, count.incrementAndGet()), node))));
    }

    private static void add(Sensor sensor, Rows rows) {
        TGeoNode node = sensor.node;
        Rotation transposed = node.placement().rotation().inverse();
        rows.whole(sensor.identifier)
                .text(node.volume())
                .text(node.name())
                .text(node.path())
                .text(node.shape().className());
        rows.vector(node.placement().translation())
                .vector(transposed.u())
                .vector(transposed.v())
                .vector(transposed.w());
    }
}
