package org.detlab.batch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.config.Rml;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.Runs;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Input;

/**
 * What is fixed when a run goes to a farm.
 *
 * @param name marks its jobs in the queue. Unlike their numbers, it is known before they exist and never used again
 * @param request has a seed, a number of threads, files as its inputs, and the merged file as an absolute output
 * @param setupChecksum see {@link SetupChecksum}
 * @param namedFiles the checksums of the files that the set-up names, such as field maps
 */
record Submission(
        String name,
        Scheduler scheduler,
        int shards,
        RunRequest request,
        String setupChecksum,
        Map<Path, String> namedFiles,
        Resources resources) {
    enum Scheduler {
        SLURM,
        CONDOR
    }

    Submission {
        if (!name.matches("detlab-\\w+")) {
            throw new InputException("\"" + name + "\" is no name of a detlab job");
        }
        if (shards < 1) {
            throw new InputException("--shards is " + shards + ", but it must be 1 or more");
        }
        Limit limit = Limit.of("batch.shards", 100_000, "shards");
        if (shards > limit.value()) {
            throw limit.exceeded();
        }
        if (request.inputs().stream().anyMatch(Input.OfTable.class::isInstance)) {
            throw new InputException(
                    "a job on a farm cannot read the table in a variable; write it to a file, and give that as --input");
        }
        if (scheduler == Scheduler.CONDOR && resources.partition() != null) {
            throw new InputException("HTCondor has no partitions; leave --partition out");
        }
    }

    /** Checks a request as {@code run} would, and settles what it leaves open. */
    static Submission checked(
            RunRequest asked, Scheduler scheduler, int shards, Resources resources, Runs runs, Rml rml, Job job) {
        Run whole = runs.prepare(asked, job);
        Path output = whole.output()
                .orElseThrow(() ->
                        new InputException("a job on a farm must write a file; give --output FILE.root or FILE.csv"))
                .toAbsolutePath();
        Integer threads = asked.threads() == null ? Integer.valueOf(1) : asked.threads();
        var submission = new Submission(
                "detlab-" + HexFormat.of().toHexDigits(new SplittableRandom().nextLong()),
                scheduler,
                shards,
                new RunRequest(
                        asked.setup(),
                        asked.overrides(),
                        asked.inputs(),
                        output,
                        asked.events(),
                        whole.seed(),
                        threads,
                        null,
                        asked.live()),
                SetupChecksum.of(asked, rml),
                whole.namedFiles(),
                resources);
        // Some set-ups refuse only to be cut. One event is asked for, since a shard would count those of a text file.
        runs.prepare(
                new RunRequest(
                        asked.setup(),
                        asked.overrides(),
                        asked.inputs(),
                        output,
                        1L,
                        whole.seed(),
                        threads,
                        new Shard(0, shards),
                        asked.live()),
                Job.silent());
        return submission;
    }

    Path output() {
        return requireNonNull(request.output());
    }

    int threads() {
        return requireNonNull(request.threads());
    }

    Submission with(Resources changed) {
        return new Submission(name, scheduler, shards, request, setupChecksum, namedFiles, changed.over(resources));
    }

    void requireSameSetup(Rml rml) {
        if (!SetupChecksum.of(request, rml).equals(setupChecksum)) {
            throw new InputException(
                    Location.of(request.setup()),
                    "has changed since it was submitted, or a file or an environment variable that it uses has; put that back and retry, or submit it anew");
        }
    }

    /** Takes the checksums of the files that the set-up names now. */
    void requireSameFiles(Map<Path, String> now) {
        var faults = new Faults();
        Stream.concat(namedFiles.keySet().stream(), now.keySet().stream())
                .filter(file -> !Objects.equals(namedFiles.get(file), now.get(file)))
                .forEach(file -> faults.add(
                        Location.of(file),
                        "is not the file that the run was submitted with; put that back and retry, or submit it anew"));
        faults.throwIfAny();
    }
}
