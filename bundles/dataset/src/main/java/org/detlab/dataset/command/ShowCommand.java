package org.detlab.dataset.command;

import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.dataset.Datasets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the rows of a dataset. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("dataset:show")
@Command(
        description = "Shows the rows of a dataset.",
        footer = "detlab dataset:show 'runs/*.root' --cut 'reco_energy > 5' --columns 'eventID,reco_*' --limit 10")
public final class ShowCommand implements DetlabCommand {
    private final Datasets datasets;

    @Mixin
    DatasetInput input = new DatasetInput();

    @Option(names = "--limit", paramLabel = "N", description = "The most rows to show. Default: all.")
    long limit = Long.MAX_VALUE;

    @Activate
    public ShowCommand(@Reference Datasets datasets) {
        this.datasets = datasets;
    }

    @Override
    public Result call(Job job) {
        if (limit < 0) {
            throw new InputException("--limit is " + limit + ", but must be 0 or more");
        }
        return Result.of(input.open(datasets, job).range(0, limit).numbered("row", 0));
    }
}
