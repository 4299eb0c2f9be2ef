package org.detlab.mesh;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.hits.HitStatistics;
import org.detlab.api.mesh.Track;
import org.detlab.api.mesh.Tracks;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mesh:tracks}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("mesh:tracks")
@Command(description = "Lists the tracks that a run file stores.", footer = "detlab mesh:tracks run.root")
public final class TracksCommand implements DetlabCommand {
    private final EventFiles files;
    private final HitShapes shapes;

    @Parameters(paramLabel = "FILE", description = "A run file of a chain that ends with tracks.")
    Input input;

    @Option(names = "--event", paramLabel = "ID", description = "Keeps only the event with this id.")
    @Nullable
    Long event;

    @Activate
    public TracksCommand(@Reference EventFiles files, @Reference HitShapes shapes) {
        this.files = files;
        this.shapes = shapes;
    }

    @Override
    public Result call(Job job) {
        List<Heading> headings = new Headings()
                .wholes("event", "track", "parent")
                .texts("type")
                .wholes("n_hits")
                .numbers("energy")
                .vector("mean_")
                .numbers("length")
                .list();
        return Result.of(new ChosenEvents<>(files, input, Tracks.class, event, job)
                .table(headings, (id, tracks, rows) -> {
                    for (Track track : tracks.all()) {
                        HitStatistics hits = track.hits().statistics();
                        rows.whole(id)
                                .whole(track.id())
                                .whole(track.parentId())
                                .text(track.type().name());
                        rows.whole(hits.count()).number(hits.energy()).vector(hits.mean());
                        rows.number(shapes.maxDistance(track.hits()));
                    }
                }));
    }
}
