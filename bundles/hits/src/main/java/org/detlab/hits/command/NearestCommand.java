package org.detlab.hits.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.hits.Hits;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hits:nearest}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:nearest")
@Command(
        description = "For each event and point, the nearest hit and the place along a line of two hits.",
        footer = "detlab hits:nearest events.csv --points probes.csv --between 0,5")
public final class NearestCommand implements DetlabCommand {
    private final EventFiles files;
    private final Tables tables;
    private final HitShapes shapes;

    @Mixin
    HitInput input = new HitInput();

    @Option(
            names = "--points",
            required = true,
            paramLabel = "P.csv",
            description = "Points, with the columns x, y and z in mm.")
    Input points;

    @Option(
            names = "--between",
            paramLabel = "I,J",
            converter = HitPair.Converter.class,
            description = "The hits that the line runs through. Default: the first and the last.")
    @Nullable
    HitPair between;

    @Activate
    public NearestCommand(@Reference EventFiles files, @Reference Tables tables, @Reference HitShapes shapes) {
        this.files = files;
        this.tables = tables;
        this.shapes = shapes;
    }

    @Override
    public Result call(Job job) {
        List<Probes> probes = probes(job);
        ChosenEvents<Hits> events = input.open(files, job);
        List<Heading> headings = new Headings()
                .wholes("event", "point", "hit")
                .numbers("distance", "path_length", "longitudinal", "transversal")
                .list();
        return Result.of(Table.of(
                headings,
                () -> events.read(Search::new)
                        .flatMap(search -> Cursor.over(probes).map(some -> {
                            job.stopIfCancelled();
                            var rows = new Rows(headings);
                            search.addRows(some, rows);
                            return rows.toChunk();
                        }))));
    }

    /** Every event needs all the points, so they stay in memory. */
    private List<Probes> probes(Job job) {
        Limit limit = Limit.of("hits.points", 2_000_000, "points to find the nearest hit for");
        List<Probes> all = new ArrayList<>();
        tables.read(points, Need.numbers("x", "y", "z"), job).read().drain(chunk -> {
            job.stopIfCancelled();
            long first = all.isEmpty() ? 0 : all.get(all.size() - 1).end();
            all.add(new Probes(first, first + chunk.size(), VectorColumn.of(chunk, "")));
            limit.check(first + chunk.size(), points.location());
        });
        return all;
    }

    /** Consecutive points, numbered from {@code first} up to {@code end}. */
    private record Probes(long first, long end, VectorColumn positions) {}

    /** What is prepared once for an event. */
    private final class Search {
        private final long id;
        private final Hits hits;
        private final ToIntFunction<Vec3> nearest;
        private final double[] path;
        private final int start;
        private final @Nullable Line axis;

        Search(long id, Hits event) {
            this.id = id;
            hits = event.withoutVeto();
            nearest = shapes.nearest(hits);
            path = shapes.pathLengths(hits);
            HitPair ends = between == null ? new HitPair(0, hits.size() - 1) : between;
            start = ends.first();
            Vec3 along = hits.isEmpty() && between == null
                    ? Vec3.ZERO
                    : hits.get(ends.second()).offsetFrom(hits.get(start).position());
            axis = along.length() == 0 ? null : new Line(Vec3.ZERO, along);
        }

        void addRows(Probes probes, Rows rows) {
            for (long point = probes.first; point < probes.end; point++) {
                Vec3 probe = probes.positions.get((int) (point - probes.first));
                int hit = nearest.applyAsInt(probe);
                rows.whole(id).whole(point).whole(hit);
                rows.number(
                        hit < 0 ? Double.NaN : hits.get(hit).offsetFrom(probe).length());
                rows.number(hit < 0 ? Double.NaN : path[hit]);
                if (axis == null) {
                    rows.number(Double.NaN).number(Double.NaN);
                } else {
                    Vec3 offset = hits.get(start).offsetFrom(probe).times(-1);
                    rows.number(offset.dot(axis.direction())).number(axis.distanceTo(offset));
                }
            }
        }
    }
}
