package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.detlab.api.run.RunRequest;
import org.detlab.run.plot.PlotTask;
import org.detlab.run.setup.Description;
import org.detlab.run.store.Destination;
import org.detlab.run.store.StoredKind;

/**
 * All that is settled about a run before its first event, apart from its chain, which may be replaced.
 *
 * @param namedFiles what the sections and processes have read
 * @param description present if the output is a run file
 * @param kinds what its {@code EventTree} holds
 * @param silent whether the user wants no notes
 */
record Plan(
        Path setup,
        long seed,
        int threads,
        RunRequest.Live live,
        EventOrigin origin,
        Layout layout,
        List<Path> namedFiles,
        Optional<Destination> destination,
        Optional<Description> description,
        List<StoredKind<?>> kinds,
        List<PlotTask> plots,
        boolean silent) {}
