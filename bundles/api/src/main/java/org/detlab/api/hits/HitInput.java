package org.detlab.api.hits;

import static java.util.Objects.requireNonNull;

import org.detlab.api.Job;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.table.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's first argument, a hit file, and the option {@code --event}, as a picocli mixin. */
public final class HitInput {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Hits: CSV, REST text (*.txt), a ROOT file, or a table in a variable.")
    @Nullable
    Input input;

    @Option(names = "--event", paramLabel = "ID", description = "Keeps only the event with this id.")
    @Nullable
    Long event;

    public ChosenEvents<Hits> open(EventFiles files, Job job) {
        return new ChosenEvents<>(files, requireNonNull(input), Hits.class, event, job);
    }
}
