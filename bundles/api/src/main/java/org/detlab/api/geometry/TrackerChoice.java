package org.detlab.api.geometry;

import org.detlab.api.Job;
import org.detlab.api.command.Overrides;
import org.detlab.api.table.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options {@code --name} and {@code --set} of a detector's file, which may be a table, as a picocli mixin. */
public final class TrackerChoice {
    /** The description of the file, which the command declares itself. */
    public static final String FILE = "A module table, or an RML file with a tracker.";

    @Option(names = "--name", paramLabel = "NAME", description = "The tracker's section, if the RML file has several.")
    @Nullable
    String name;

    @Mixin
    Overrides overrides = new Overrides();

    public boolean isGiven() {
        return name != null || !overrides.values().isEmpty();
    }

    public Detector open(Input file, Detectors detectors, Job job) {
        return detectors.open(file, name, overrides.values(), job);
    }
}
