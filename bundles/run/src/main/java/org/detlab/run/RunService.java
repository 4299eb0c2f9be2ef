package org.detlab.run;

import java.nio.file.Path;
import java.util.List;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.root.RootFiles;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.Runs;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.run.loop.Planner;
import org.detlab.run.osgi.FrameworkWhiteboard;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.store.Destination;
import org.detlab.run.store.Merge;
import org.detlab.run.store.RunFile;
import org.detlab.run.store.RunRecord;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Prepares and merges runs. It keeps nothing: the registry lists the runs, so they outlive this bundle's replacement. */
@Component
public final class RunService implements Runs {
    private final Whiteboard whiteboard;

    @Activate
    public RunService(BundleContext context) {
        this(new FrameworkWhiteboard(context));
    }

    RunService(Whiteboard whiteboard) {
        this.whiteboard = whiteboard;
    }

    @Override
    public Run prepare(RunRequest request, Job job) {
        return new Planner(request, whiteboard, job).plan();
    }

    @Override
    public Table merge(List<Path> parts, Path output, Job job) {
        RootFiles rootFiles = whiteboard.need(RootFiles.class);
        var faults = new Faults();
        var destination = new Destination(output, true);
        destination.check(parts, faults);
        List<RunFile> opened = parts.stream()
                .flatMap(file -> faults.attempt(() -> RunFile.open(file, rootFiles, Job.silent())).stream())
                .toList();
        faults.throwIfAny();
        var merge = new Merge(opened);
        merge.mixedBundles()
                .forEach(bundle -> job.warn(
                        "the shards were made with several versions of " + bundle + "; run:provenance shows which"));
        if (destination.isRunFile()) {
            merge.write(output, rootFiles, job);
        } else {
            whiteboard.need(Tables.class).write(merge.observables(), output, job);
        }
        RunRecord record = merge.record(output);
        job.note("wrote " + output + ": " + record.entered() + " events in, "
                + record.run().number("fEntriesSaved") + " out");
        return RunRecord.Count.table(record.counts());
    }
}
