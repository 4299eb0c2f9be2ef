package org.detlab.api.run;

import java.nio.file.Path;
import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** Checks runs and joins their shards. A service; clients call it. */
@ProviderType
public interface Runs {
    /** Checks the set-up, the inputs and the output, and builds the steps. All faults are refused together. */
    Run prepare(RunRequest request, Job job);

    /**
     * Joins the run files of all shards of a run, in any order, into a run file or a CSV file. Returns the {@link
     * Run#summary} of the whole. Parts that are missing, doubled, incomplete or of another run are refused.
     */
    Table merge(List<Path> parts, Path output, Job job);
}
