package org.detlab.run;

import java.nio.file.Path;
import java.util.List;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.run.Runs;
import org.detlab.run.setup.FilePattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code run:merge}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("run:merge")
@Command(
        description = {
            "Joins the shards of a run into what the single run would have written.",
            "Parts that are missing, doubled, incomplete or of another run are refused."
        },
        footer = "detlab run:merge part0.root part1.root --output whole.root")
public final class MergeCommand implements DetlabCommand {
    private final Runs runs;

    @Parameters(
            arity = "1..*",
            paramLabel = "PART",
            description = "The run files of the shards, in any order; * and ? are allowed.")
    List<Path> parts;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "A run file (.root) or the observables (.csv).")
    Path output;

    @Activate
    public MergeCommand(@Reference Runs runs) {
        this.runs = runs;
    }

    @Override
    public Result call(Job job) {
        var faults = new Faults();
        List<Path> files = parts.stream()
                .flatMap(part -> faults.attempt(() -> FilePattern.expand(part, List.of())).orElse(List.of()).stream())
                .toList();
        faults.throwIfAny();
        return Result.of(runs.merge(files, output, job));
    }
}
