package org.detlab.hits.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.hits.shape.GapBins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hits:bins}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:bins")
@Command(
        description = "Histogram bins as wide as the smallest gap between an event's hits.",
        footer = "detlab hits:bins events.csv --axis x --margin 3")
public final class BinsCommand implements DetlabCommand {
    private final EventFiles files;

    @Mixin
    HitInput input = new HitInput();

    @Option(names = "--axis", required = true, paramLabel = "x|y|z", description = "The coordinate.")
    Coordinate axis;

    @Option(names = "--margin", paramLabel = "M", description = "Empty bins on each side. Default: 10.")
    double margin = 10;

    @Mixin
    Call call = new Call();

    enum Coordinate {
        X(0),
        Y(1),
        Z(2);

        final int index;

        Coordinate(int index) {
            this.index = index;
        }
    }

    @Activate
    public BinsCommand(@Reference EventFiles files) {
        this.files = files;
    }

    @Override
    public Result call(Job job) {
        call.number("--margin", margin, margin >= 0, "0 or more");
        List<Heading> headings = new Headings()
                .wholes("event")
                .numbers("min", "max")
                .wholes("bins")
                .list();
        return Result.of(input.open(files, job).table(headings, (id, hits, rows) -> {
            GapBins bins = GapBins.around(hits.withoutVeto().coordinates(axis.index), margin);
            rows.whole(id).number(bins.min()).number(bins.max()).whole(bins.count());
        }));
    }
}
