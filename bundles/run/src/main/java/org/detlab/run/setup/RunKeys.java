package org.detlab.run.setup;

import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;

/** The keys of {@code TRestRun} and {@code TRestProcessRunner}. */
public final class RunKeys {
    public static final int MOST_THREADS = 1024;

    static final Key<String> EXPERIMENT = kept("experimentName", "The experiment.");
    static final Key<String> TYPE = kept("runType", "The type of run.");
    static final Key<String> TAG = kept("runTag", "A short label.");
    static final Key<String> DESCRIPTION = kept("runDescription", "A description.");
    static final Key<String> USER = kept("user", "Who made the run.");
    static final Key<String> NUMBER = kept("runNumber", "The run's number, or \"auto\".");
    static final Key<String> INPUT = Key.text("inputFileName", "The input; * and ? are allowed.")
            .alias("inputFile")
            .optional();
    static final Key<String> INPUT_FORMAT = Key.text(
                    "inputFormat", "Marks that take values from the first input's name: R[fRunNumber].root.")
            .optional();
    static final Key<String> OUTPUT = Key.text(
                    "outputFileName", "The output, with marks such as [fRunNumber]; \"null\" for none.")
            .alias("outputFile")
            .byDefault(
                    "Run_[fExperimentName]_[fRunUser]_[fRunType]_[fRunTag]_[fRunNumber]_[fParentRunNumber]_V[fVersion].root");
    static final Key<String> FOLDER = Key.text(
                    "mainDataPath", "The folder of a relative output name, also of one from --output.")
            .byDefault(".");
    public static final Key<Boolean> OVERWRITE =
            Key.flag("overwrite", "Whether the output may replace a file.").byDefault("on");

    public static final Key<Long> EVENTS = Key.whole("eventsToProcess", "How many events enter the chain; 0 for all.")
            .byDefault("0")
            .notNegative();
    public static final Key<Long> FIRST_ENTRY = Key.whole("firstEntry", "How many events of the input are skipped.")
            .byDefault("0")
            .notNegative();
    public static final Key<Long> LAST_ENTRY = Key.whole("lastEntry", "The first entry that is left out; 0 for none.")
            .byDefault("0")
            .notNegative();
    public static final Key<Long> THREADS = Key.whole(
                    "threadNumber", "How many threads work. Default: one for each core.")
            .optional()
            .must(count -> count >= 1 && count <= MOST_THREADS, "from 1 to " + MOST_THREADS);
    public static final Key<Boolean> KEEP_OBSERVABLES = storage("inputAnalysis", "the input's observables");
    public static final Key<Boolean> KEEP_INPUT = storage("inputEvent", "the events that enter the chain");
    public static final Key<Boolean> KEEP_OUTPUT = storage("outputEvent", "the events that leave the chain");

    public static final Schema RUN = Schema.of(
                    "A run and its sections.",
                    EXPERIMENT,
                    TYPE,
                    TAG,
                    DESCRIPTION,
                    USER,
                    NUMBER,
                    INPUT,
                    INPUT_FORMAT,
                    OUTPUT,
                    FOLDER,
                    OVERWRITE,
                    Schema.VERBOSITY)
            .ignoring("addMetadata", "readOnly");
    public static final Schema RUNNER = Schema.of(
                    "A chain of processes.",
                    EVENTS,
                    FIRST_ENTRY,
                    LAST_ENTRY,
                    THREADS,
                    KEEP_OBSERVABLES,
                    KEEP_INPUT,
                    KEEP_OUTPUT)
            .ignoring(
                    "addProcess",
                    "usetestrun",
                    "sortOutputEvents",
                    "validateObservables",
                    "fileSplitSize",
                    "fileCompression");

    private RunKeys() {}

    private static Key<String> kept(String name, String description) {
        return Key.text(name, description + " \"preserve\" keeps the input's.").byDefault("preserve");
    }

    private static Key<Boolean> storage(String oldName, String what) {
        return Key.flag(oldName + "Storage", "Whether " + what + " are written.")
                .alias(oldName)
                .byDefault("on");
    }
}
