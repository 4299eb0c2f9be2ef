package org.detlab.batch;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Rml;
import org.detlab.api.run.Run;
import org.detlab.api.run.Runs;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Table;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code batch:work}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("batch:work")
@Command(
        description = {
            "Does one part of a submitted run, or its merge; the jobs call it.",
            "Only the job folder's own copy of detlab may, since that has the fixed bundles."
        },
        footer = "tpc.batch/detlab/bin/detlab --deploy tpc.batch/detlab/deploy batch:work tpc.batch 0")
public final class WorkCommand implements DetlabCommand {
    private final BundleContext context;
    private final Runs runs;
    private final Rml rml;

    @Mixin
    FolderArgument argument = new FolderArgument();

    @Parameters(index = "1", paramLabel = "PART", description = "The number of a part, from 0, or \"merge\".")
    String task;

    @Activate
    public WorkCommand(BundleContext context, @Reference Runs runs, @Reference Rml rml) {
        this.context = context;
        this.runs = runs;
        this.rml = rml;
    }

    @Override
    public Result call(Job job) {
        JobFolder folder = argument.folder();
        Submission submission = folder.read();
        Snapshot.ofRunning(context).requireIn(folder.path().resolve(JobFolder.INSTALLATION));
        return task.equals(JobFolder.MERGE) ? merge(folder, submission, job) : part(folder, submission, job);
    }

    private Result part(JobFolder folder, Submission submission, Job job) {
        Shard shard = Shard.parse(task + "/" + submission.shards());
        if (Files.exists(folder.part(shard.index()))) {
            // A scheduler may start a job again after a node has failed.
            return Result.of(Task.table(List.of(new Task(task, Task.State.DONE, "", "was done before"))));
        }
        submission.requireSameSetup(rml);
        Run run = runs.prepare(submission.request().withShard(shard).withOutput(folder.part(shard.index())), job);
        submission.requireSameFiles(run.namedFiles());
        run.start().drain(rows -> {});
        job.stopIfCancelled();
        return Result.of(run.summary());
    }

    private Result merge(JobFolder folder, Submission submission, Job job) {
        if (Files.exists(submission.output())) {
            // This refuses if the set-up forbids overwriting, which the merge cannot know.
            runs.prepare(submission.request(), Job.silent());
        }
        Table counts = runs.merge(
                IntStream.range(0, submission.shards()).mapToObj(folder::part).toList(), submission.output(), job);
        folder.markMerged();
        return Result.of(counts);
    }
}
