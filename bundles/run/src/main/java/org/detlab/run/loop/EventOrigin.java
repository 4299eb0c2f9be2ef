package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventSource;
import org.detlab.api.process.NoEvent;
import org.detlab.api.root.RootFiles;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.run.chain.Blueprint;
import org.detlab.run.chain.Types;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.setup.RunKeys;
import org.detlab.run.setup.Setup;

/**
 * Where a run's events come from.
 *
 * @param kind {@link NoEvent} for a generator, {@code Object} if it is not known
 * @param inputs for a live run, only the first file that is there already
 * @param carried the observables of the input that are kept
 * @param whole the entries of all shards together
 */
record EventOrigin(Class<?> kind, List<OpenInput> inputs, List<Heading> carried, Window whole, Shard shard) {
    static EventOrigin of(Setup setup, RunRequest request, Blueprint blueprint, Faults faults) {
        Path folder = request.live().follow();
        Class<?> needed = blueprint.neededKind().orElse(Object.class);
        List<OpenInput> inputs = List.of();
        Window window = faults.attempt(() -> Window.of(setup.runner(), request.events()))
                .orElse(new Window(0, 1));
        if (folder != null) {
            inputs = faults.attempt(() -> Follower.present(folder)).orElse(List.of()).stream()
                    .flatMap(file -> new Faults()
                                    .attempt(() ->
                                            OpenInput.of(Input.of(file), needed, blueprint.whiteboard(), Job.silent()))
                                    .stream())
                    .limit(1)
                    .toList();
        } else if (setup.namesInput(request)) {
            inputs = setup.inputs(request, faults).stream()
                    .flatMap(
                            input -> faults
                                    .attempt(() -> OpenInput.of(input, needed, blueprint.whiteboard(), blueprint.job()))
                                    .stream())
                    .toList();
            window = clipped(window, inputs, request.shard() != null, blueprint.job());
        } else if (!setup.sectionsOnly()) {
            checkGenerator(setup, blueprint, window, faults);
        }
        boolean carrying = setup.runner().get(RunKeys.KEEP_OBSERVABLES);
        List<Heading> carried = carrying && !inputs.isEmpty() ? inputs.get(0).observables() : List.of();
        for (OpenInput input : inputs) {
            String difference =
                    difference(input, inputs.get(0).events().kind(), carrying ? carried : input.observables());
            if (!difference.isEmpty()) {
                faults.add(
                        input.input().location(),
                        "cannot follow " + inputs.get(0).input().location() + ": " + difference);
            }
        }
        return new EventOrigin(
                inputs.isEmpty() ? needed : inputs.get(0).events().kind(),
                inputs,
                carried,
                setup.sectionsOnly() ? new Window(0, 0) : window,
                request.shard() == null ? Shard.WHOLE : request.shard());
    }

    /** Returns why an input does not fit a run that has begun with another, or "". */
    static String difference(OpenInput input, Class<?> kind, List<Heading> carried) {
        if (!kind.isAssignableFrom(input.events().kind())) {
            return "it holds " + Types.describe(input.events().kind()) + ", not " + Types.describe(kind);
        }
        List<Heading> own = input.observables();
        return Stream.concat(carried.stream(), own.stream())
                .filter(heading -> !carried.contains(heading) || !own.contains(heading))
                .findFirst()
                .map(heading -> "they differ in the column " + heading.name()
                        + "; run them apart, or set inputAnalysisStorage=off")
                .orElse("");
    }

    Window window() {
        return whole.part(shard);
    }

    /** Returns how many events will enter the chain at most, or 0 if that is open. */
    long total() {
        return whole.end() == Window.ENDLESS ? 0 : window().size();
    }

    private static void checkGenerator(Setup setup, Blueprint blueprint, Window window, Faults faults) {
        Location place = setup.runner().element().location();
        if (blueprint.startsWithGenerator() && window.end() == Window.ENDLESS) {
            faults.add(place, "the chain starts with a generator, so it needs --events N or the key eventsToProcess");
        }
        blueprint
                .neededKind()
                .filter(kind -> kind != NoEvent.class)
                .ifPresent(kind -> faults.add(
                        place,
                        "the chain needs " + Types.describe(kind)
                                + "; give --input FILE, or start it with a generator"));
    }

    /** Cuts the window to the inputs' length, which shards must know even if it takes a pass to count. */
    private static Window clipped(Window window, List<OpenInput> inputs, boolean needed, Job job) {
        long entries = 0;
        for (OpenInput input : inputs) {
            OptionalLong count = input.events().eventCount();
            if (entries >= window.end() || (count.isEmpty() && !needed)) {
                return window;
            }
            long enough = window.end() - entries;
            entries += count.orElseGet(() -> count(input.events(), enough, job));
        }
        return window.within(entries);
    }

    private static long count(EventSource<?> source, long enough, Job job) {
        long count = 0;
        try (Cursor<? extends EventBatch<?>> batches = source.read()) {
            for (EventBatch<?> batch = batches.next(); batch != null && count < enough; batch = batches.next()) {
                job.stopIfCancelled();
                count += batch.size();
            }
        }
        return count;
    }

    /** Starts to read. {@code arrival} hears of each input before its first event. */
    Feed open(Plan plan, Consumer<OpenInput> arrival, Whiteboard whiteboard, Job job) {
        Path folder = plan.live().follow();
        if (folder == null && inputs.isEmpty()) {
            return Feed.generated(window());
        }
        Cursor<OpenInput> files = folder == null
                ? Cursor.over(inputs)
                : new Follower(
                        folder,
                        plan.live().settle(),
                        file -> plan.destination()
                                .filter(output -> output.isSameFile(file))
                                .isPresent(),
                        file -> openIfClosed(file, whiteboard, job),
                        job);
        return new InputFeed(
                files.map(input -> {
                    arrival.accept(input);
                    return input;
                }),
                folder != null,
                window(),
                plan.threads());
    }

    private Optional<OpenInput> openIfClosed(Path file, Whiteboard whiteboard, Job job) {
        if (whiteboard
                .find(RootFiles.class)
                .filter(root ->
                        root.isRootFile(file) && root.open(file, Job.silent()).isRecovered())
                .isPresent()) {
            return Optional.empty();
        }
        OpenInput input = OpenInput.of(Input.of(file), kind, whiteboard, job);
        if (!input.observables().containsAll(carried)) {
            throw new InputException(
                    Location.of(file), "does not fit the first file: " + difference(input, kind, carried));
        }
        if (inputs.isEmpty() && !input.observables().isEmpty()) {
            job.warn("the observables of the followed files are not kept, because none was there when the run began");
        }
        return Optional.of(input);
    }
}
