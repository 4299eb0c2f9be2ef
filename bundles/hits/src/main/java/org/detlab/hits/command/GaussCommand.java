package org.detlab.hits.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hits:gauss}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:gauss")
@Command(
        description = {
            "Widths of Gaussians fitted to each event along x, y and z.",
            "A fit that fails, or has fewer than four different places, gives nan."
        },
        footer = "detlab hits:gauss events.csv")
public final class GaussCommand implements DetlabCommand {
    private final EventFiles files;
    private final HitShapes shapes;

    @Mixin
    HitInput input = new HitInput();

    @Option(
            names = "--error",
            paramLabel = "E",
            description = "Error of the two empty points beside the hits, in their unit of energy. Default: 150.")
    double error = 150;

    @Option(
            names = "--pad-up-to",
            paramLabel = "N",
            description = "The most hits for which those points are added. Default: 100000.")
    int padUpTo = 100_000;

    @Mixin
    Call call = new Call();

    @Activate
    public GaussCommand(@Reference EventFiles files, @Reference HitShapes shapes) {
        this.files = files;
        this.shapes = shapes;
    }

    @Override
    public Result call(Job job) {
        call.number("--error", error, error > 0, "above 0");
        call.number("--pad-up-to", padUpTo, padUpTo >= 0, "0 or more");
        List<Heading> headings = new Headings().wholes("event").vector("sigma_").list();
        return Result.of(input.open(files, job)
                .table(
                        headings,
                        (id, hits, rows) -> rows.whole(id).vector(shapes.gaussianWidths(hits, error, padUpTo))));
    }
}
