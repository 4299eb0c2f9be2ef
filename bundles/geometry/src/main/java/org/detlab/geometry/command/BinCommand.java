package org.detlab.geometry.command;

import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.Binning;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code geometry:bin}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:bin")
@Command(
        description = "Lists the bins of a binning, or finds the bins of points.",
        footer = {
            "detlab geometry:bin --axis z --range -100,100 --bins 8",
            "detlab geometry:bin --axis phi --edges -3.1416,0,1,3.1416 --closed --points points.csv"
        })
public final class BinCommand implements DetlabCommand {
    /** How a second binning refines the first. */
    enum SubMode {
        ADDITIVE,
        MULTIPLICATIVE
    }

    private final Tables tables;

    @Option(
            names = "--axis",
            required = true,
            paramLabel = "A",
            description = "x, y, z, r, rphi or mag in mm; phi or theta in rad; or eta.")
    Coordinate axis;

    @Option(names = "--edges", split = ",", paramLabel = "E", description = "Rising edges, in the axis's unit.")
    double @Nullable [] edges;

    @Option(
            names = "--range",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "MIN,MAX",
            description = "The range of equal bins.")
    double @Nullable [] range;

    @Option(names = "--bins", paramLabel = "N", description = "With --range: the number of bins (default 1).")
    @Nullable
    Integer bins;

    @Option(names = "--closed", description = "Moves a value into the range by whole periods.")
    boolean closed;

    @Option(
            names = "--sub-edges",
            split = ",",
            paramLabel = "E",
            description = "The edges of a binning that refines the first.")
    double @Nullable [] subEdges;

    @Option(
            names = "--sub-range",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "MIN,MAX",
            description = "The range of that binning.")
    double @Nullable [] subRange;

    @Option(names = "--sub-bins", paramLabel = "N", description = "With --sub-range: its number of bins (default 1).")
    @Nullable
    Integer subBins;

    @Option(
            names = "--sub-mode",
            paramLabel = "additive|multiplicative",
            description = "Whether it replaces one bin (default), or divides all like the first.")
    @Nullable
    SubMode subMode;

    @Option(
            names = "--points",
            paramLabel = "P.csv",
            description = "Points x, y, z in mm, perhaps with dx, dy, dz; or loc0, loc1.")
    @Nullable
    Input points;

    @Activate
    public BinCommand(@Reference Tables tables) {
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        Binning binning = binning("--", edges, range, bins);
        if (subEdges != null || subRange != null || subBins != null || subMode != null) {
            Binning sub = binning("--sub-", subEdges, subRange, subBins);
            binning = subMode == SubMode.MULTIPLICATIVE ? binning.multiplied(sub) : binning.refined(sub);
        }
        binning = closed ? binning.closed() : binning;
        return Result.of(points == null ? list(binning) : search(binning, points, job));
    }

    private Binning binning(
            String prefix, double @Nullable [] given, double @Nullable [] ends, @Nullable Integer count) {
        if (given != null && ends == null && count == null) {
            return Binning.arbitrary(axis, given);
        }
        if (given != null || ends == null || ends.length != 2) {
            throw new InputException(
                    "give either " + prefix + "edges E,E,… or " + prefix + "range MIN,MAX with " + prefix + "bins N");
        }
        return Binning.equidistant(axis, count == null ? 1 : count, ends[0], ends[1]);
    }

    private static Table list(Binning binning) {
        return LongTables.ofRows(
                binning.bins(),
                new Headings()
                        .wholes("bin")
                        .numbers("low", "high", "center", "width")
                        .list(),
                (rows, bin) -> rows.whole(bin)
                        .number(binning.low(bin))
                        .number(binning.high(bin))
                        .number(binning.center(bin))
                        .number(binning.width(bin)));
    }

    private Table search(Binning binning, Input source, Job job) {
        List<Need> localNeeds = Need.numbers("loc0", "loc1");
        List<String> present = tables.read(
                        source,
                        Stream.concat(PointColumns.TRACKS.stream(), localNeeds.stream())
                                .map(Need::optional)
                                .toList(),
                        job)
                .names();
        boolean local =
                !present.containsAll(List.of("x", "y", "z")) && (present.contains("loc0") || present.contains("loc1"));
        boolean directed = !local && Stream.of("dx", "dy", "dz").anyMatch(present::contains);
        Table table =
                tables.read(source, local ? localNeeds : directed ? PointColumns.TRACKS : PointColumns.POINTS, job);
        Headings headings = new Headings()
                .numbers("value")
                .wholes("bin")
                .numbers("center", "width")
                .flags("inside");
        return Table.from(
                table::read, (directed ? headings.wholes("next_direction") : headings).list(), (chunk, rows) -> {
                    if (local) {
                        double[] loc0 = chunk.doubles("loc0");
                        double[] loc1 = chunk.doubles("loc1");
                        chunk.forEachRow(row -> add(binning, axis.ofLocal(loc0[row], loc1[row]), rows));
                        return;
                    }
                    VectorColumn positions = VectorColumn.of(chunk, "");
                    VectorColumn directions = directed ? VectorColumn.of(chunk, "d") : null;
                    chunk.forEachRow(row -> {
                        add(binning, axis.of(positions.get(row)), rows);
                        if (directions != null) {
                            rows.whole(binning.nextDirection(positions.get(row), directions.get(row)));
                        }
                    });
                });
    }

    private static void add(Binning binning, double value, Rows rows) {
        int bin = binning.bin(value);
        rows.number(value)
                .whole(bin)
                .number(binning.center(bin))
                .number(binning.width(bin))
                .flag(binning.isInside(value));
    }
}
