package org.detlab.api.hits;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.detlab.api.Job;
import org.detlab.api.command.Result;
import org.detlab.api.table.Cursor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --output} of a command whose result is hits, as a picocli mixin. */
public final class HitOutput {
    @Option(
            names = "--output",
            paramLabel = "OUT",
            description = "Writes the hits as CSV, or as REST text for *.txt, and prints how many.")
    @Nullable
    Path file;

    /** Lists the hits, or writes them if the user asked for that. */
    public Result deliver(Supplier<Cursor<HitEvent>> passes, HitFiles files, Job job) {
        return Result.of(file == null ? files.list(passes) : files.write(passes, file, job));
    }
}
