package org.detlab.geometry.command;

import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Envelope;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.ModuleChoice;
import org.detlab.api.geometry.TrackerChoice;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code geometry:extent}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:extent")
@Command(
        description = "The ranges that modules or points cover on each axis.",
        footer = {
            "detlab geometry:extent modules.csv --volume 8 --envelope r=1,z=2:5",
            "detlab geometry:extent --points points.csv --compare others.csv"
        })
public final class ExtentCommand implements DetlabCommand {
    private final Tables tables;
    private final Detectors detectors;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = TrackerChoice.FILE)
    @Nullable
    Input file;

    @Mixin
    TrackerChoice section = new TrackerChoice();

    @Mixin
    ModuleChoice modules = new ModuleChoice();

    @Option(names = "--points", paramLabel = "P.csv", description = "Points x, y, z in mm, in place of FILE.")
    @Nullable
    Input points;

    @Option(
            names = "--envelope",
            paramLabel = "ENV",
            description = "Margins in each axis's unit, like x=1:2,z=3 (default none).")
    @Nullable
    String envelope;

    @Option(
            names = "--compare",
            paramLabel = "Q.csv",
            description = "Tells whether each range contains and intersects that of these points.")
    @Nullable
    Input compare;

    @Activate
    public ExtentCommand(@Reference Tables tables, @Reference Detectors detectors) {
        this.tables = tables;
        this.detectors = detectors;
    }

    @Override
    public Result call(Job job) {
        Extent extent = extent(job);
        Extent other = compare == null ? null : around(compare, job);
        Headings headings = new Headings().texts("axis").numbers("min", "max", "medium", "interval");
        var rows = new Rows((other == null ? headings : headings.flags("contains", "intersects")).list());
        for (Coordinate axis : extent.axes()) {
            Extent.Range range = extent.range(axis);
            rows.text(axis.toString())
                    .number(range.min())
                    .number(range.max())
                    .number(range.medium())
                    .number(range.interval());
            if (other != null) {
                rows.flag(extent.contains(other, axis)).flag(extent.intersects(other, axis));
            }
        }
        return Result.of(rows.toTable());
    }

    private Extent extent(Job job) {
        if (file != null && points == null) {
            Extent bare = detectors.extent(
                    modules.of(section.open(file, detectors, job)).modules());
            return envelope == null ? bare : bare.widened(LayerInput.moduleEnvelope(envelope, job));
        }
        if (file != null || points == null) {
            throw new InputException("give either a detector's FILE or --points P.csv");
        }
        if (modules.isGiven() || section.isGiven()) {
            throw new InputException("--volume, --layer, --name and --set are for a detector's FILE, not for --points");
        }
        return around(points, job).widened(envelope == null ? Envelope.NONE : Envelope.parse(envelope));
    }

    private Extent around(Input source, Job job) {
        Extent extent = Extent.FREE;
        try (Cursor<Chunk> chunks =
                tables.read(source, PointColumns.POINTS, job).read()) {
            for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
                job.stopIfCancelled();
                extent = extent.extendedBy(IntStream.range(0, chunk.size())
                        .mapToObj(VectorColumn.of(chunk, "")::get)
                        .toList());
            }
        }
        return extent;
    }
}
