package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.hits.Hits;
import org.detlab.api.run.RunStatus.State;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.plot.PlotTask;
import org.detlab.run.store.Destination;
import org.jspecify.annotations.Nullable;

/** Tells the user how a run starts and ends, what it wrote, and what to try next. */
final class Report {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./+,@-]+");

    private final Plan plan;
    private final Job job;
    private long start;

    Report(Plan plan, Job job) {
        this.plan = plan;
        this.job = job;
    }

    void started() {
        start = System.nanoTime();
        note("running with seed " + plan.seed() + " on " + plan.threads()
                + (plan.threads() == 1 ? " thread" : " threads")
                + (plan.live().follow() == null
                        ? ""
                        : "; following " + plan.live().follow() + " until the run is stopped"));
    }

    void ended(State state, Ledger ledger, @Nullable Path file, Whiteboard whiteboard) {
        String counts = ledger.entered() + " events in, " + ledger.passed() + " out, in "
                + Numbers.text((System.nanoTime() - start) / 1e9, 2) + " s";
        if (state != State.COMPLETE) {
            if (ledger.entered() > 0) {
                job.warn("the run is partial: " + counts + (file == null ? "" : "; they are kept in " + file));
            }
            return;
        }
        if (ledger.entered() == 0
                && !plan.origin().inputs().isEmpty()
                && plan.origin().shard().count() == 1) {
            job.warn("no event entered the chain: the input has none"
                    + (plan.origin().whole().first() > 0 ? " from firstEntry on" : ""));
        }
        note(file == null ? counts : "wrote " + file + ": " + counts);
        plan.destination().ifPresent(output -> drawPlots(output, whiteboard));
        if (file != null && plan.description().isPresent()) {
            // The shell and the window take a command without the launcher's name.
            String launcher = "command".equals(System.getProperty("detlab.mode")) ? "detlab " : "";
            note(suggestions(file).stream()
                    .map(command -> "\n  " + launcher + command)
                    .collect(Collectors.joining("", "try next:", "")));
        }
    }

    /** Says where the rest is, after the output could not be closed. */
    void abandoned(@Nullable Path file) {
        if (file != null) {
            job.warn("what the run had saved is in " + file);
        }
    }

    private void drawPlots(Destination output, Whiteboard whiteboard) {
        for (PlotTask plot : plan.plots()) {
            try {
                // A live run is complete when it is stopped, and its job could then read nothing.
                note("wrote " + plot.draw(output, plan.threads(), whiteboard, job.isCancelled() ? Job.silent() : job));
            } catch (InputException | CancellationException e) {
                job.warn("the run is complete, but has no picture: " + e.getMessage());
            }
        }
    }

    private List<String> suggestions(Path file) {
        String name = quoted(file);
        if (plan.origin().shard().count() > 1) {
            return List.of("run:merge " + name + " THE_OTHER_SHARDS --output FILE.root");
        }
        List<String> commands = new ArrayList<>(List.of("root:dump " + name + " --tree AnalysisTree --limit 5"));
        if (plan.kinds().stream().anyMatch(kind -> kind.codec().kind() == Hits.class)) {
            commands.add("hits:stats " + name);
        }
        commands.add("run:provenance " + name);
        return commands;
    }

    private static String quoted(Path file) {
        String name = file.toString().startsWith("-") ? "./" + file : file.toString();
        return PLAIN_WORD.matcher(name).matches() ? name : "'" + name.replace("'", "'\\''") + "'";
    }

    private void note(String message) {
        if (!plan.silent()) {
            job.note(message);
        }
    }
}
