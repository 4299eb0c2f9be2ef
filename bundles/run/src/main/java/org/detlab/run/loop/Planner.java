package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Rml;
import org.detlab.api.config.Sections;
import org.detlab.api.event.EventCodec;
import org.detlab.api.process.NoEvent;
import org.detlab.api.root.StoredRun;
import org.detlab.api.run.RunRequest;
import org.detlab.run.chain.Blueprint;
import org.detlab.run.chain.Chain;
import org.detlab.run.chain.ProcessKeys;
import org.detlab.run.chain.Types;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.plot.PlotTask;
import org.detlab.run.setup.Description;
import org.detlab.run.setup.RunKeys;
import org.detlab.run.setup.RunLabel;
import org.detlab.run.setup.SavedSections;
import org.detlab.run.setup.Setup;
import org.detlab.run.store.Destination;
import org.detlab.run.store.StoredKind;

/** Checks one request from end to end, gathering its faults, and turns it into a run. */
public final class Planner {
    private static final long DRAWN_SEEDS = 1L << 48;

    private final RunRequest request;
    private final Whiteboard whiteboard;
    private final Job job;
    private final Faults faults = new Faults();
    private final Setup setup;
    private final SavedSections saved;

    public Planner(RunRequest request, Whiteboard whiteboard, Job job) {
        this.request = request;
        this.whiteboard = whiteboard;
        this.job = job;
        saved = new SavedSections(whiteboard, job);
        setup = Setup.read(
                whiteboard.need(Rml.class).read(request.setup(), request.overrides(), job), request, faults, job);
    }

    public Execution plan() {
        faults.attempt(this::checkOptions);
        var written = new Blueprint(setup.processes(), 0, setup.sections(), whiteboard, job);
        Blueprint blueprint =
                setup.namesInput(request) || request.live().follow() != null ? written.fedByInput() : written;
        EventOrigin origin = EventOrigin.of(setup, request, blueprint, faults);
        Optional<OpenInput> first = origin.inputs().stream().findFirst();
        var label = new RunLabel(
                setup,
                first.flatMap(OpenInput::file).orElse(null),
                first.flatMap(OpenInput::run).map(StoredRun::header).orElse(null),
                whiteboard.self().version(),
                faults,
                job);
        blueprint = new Blueprint(
                label.amend(blueprint.processes()), blueprint.firstPlace(), label.amend(sections()), whiteboard, job);
        Class<?> lastKind = blueprint.followKinds(origin.kind(), faults);
        Optional<Chain> built = faults.attempt(blueprint::build);
        built.ifPresent(chain -> chain.checkColumns(origin.carried(), faults));

        List<Path> inputFiles =
                origin.inputs().stream().flatMap(input -> input.file().stream()).toList();
        warnOfRepeats(inputFiles);
        List<Path> namedFiles = namedFiles(inputFiles);
        Optional<Destination> destination =
                faults.attempt(() -> label.destination(request)).flatMap(found -> found);
        destination.ifPresent(output -> output.check(
                Stream.concat(inputFiles.stream(), namedFiles.stream()).toList(), faults));
        if (setup.sectionsOnly() && destination.filter(Destination::isRunFile).isEmpty()) {
            faults.add(
                    Location.of(request.setup()),
                    "its only task is saveMetadata, which needs an output that ends in .root");
        }
        var layout = new Layout(
                origin.carried(),
                built.map(Chain::headings).orElse(List.of()),
                built.map(Chain::units).orElse(Map.of()),
                label.number());
        List<PlotTask> plots = plots(layout, built.isPresent());
        long seed = faults.attempt(this::seed).orElse(0L);
        faults.throwIfAny();

        Chain chain = built.orElseThrow();
        List<Element> sections = blueprint.sections();
        Optional<Description> description = destination
                .filter(Destination::isRunFile)
                .map(output -> Description.of(
                        setup, sections, label, output.file(), chain, whiteboard.need(Sections.class), job));
        List<StoredKind<?>> kinds =
                description.isEmpty() || setup.sectionsOnly() ? List.of() : storedKinds(origin.kind(), lastKind);
        setup.warnOfUnusedOverrides(job);
        return new Execution(
                new Plan(
                        request.setup(),
                        seed,
                        threads(),
                        request.live(),
                        origin,
                        layout,
                        namedFiles,
                        destination,
                        description,
                        kinds,
                        request.shard() == null ? plots : List.of(),
                        setup.isSilent()),
                chain,
                whiteboard,
                job);
    }

    private boolean checkOptions() {
        Integer threads = request.threads();
        if (threads != null && (threads < 1 || threads > RunKeys.MOST_THREADS)) {
            throw new InputException("--threads is " + threads + ", but it must be from 1 to " + RunKeys.MOST_THREADS);
        }
        boolean following = request.live().follow() != null;
        if (following && (!request.inputs().isEmpty() || request.shard() != null)) {
            throw new InputException(
                    "--follow takes its files as they come, so it goes with neither --input nor --shard");
        }
        if (setup.sectionsOnly() && (following || request.events() != null || request.shard() != null)) {
            throw new InputException(
                    Location.of(request.setup()),
                    "its only task is saveMetadata, so --events, --follow and --shard have no effect");
        }
        return true;
    }

    private List<PlotTask> plots(Layout layout, boolean observablesKnown) {

        List<PlotTask> plots = setup.plots().stream()
                .flatMap(task -> faults.attempt(() -> new PlotTask(task, layout.units(), job)).stream())
                .toList();
        Set<Path> pictures = new HashSet<>();
        for (PlotTask plot : plots) {
            if (observablesKnown) {
                plot.check(layout.observables(), faults);
            }
            if (!pictures.add(plot.picture(request.setup()))) {
                faults.add(
                        plot.location(),
                        "an earlier plot has the same picture; give this one its own picture=\"NAME.png\"");
            }
        }
        return plots;
    }

    private List<Element> sections() {
        return setup.sections().stream()
                .flatMap(section -> faults.attempt(() -> saved.resolve(section)).stream())
                .toList();
    }

    private void warnOfRepeats(List<Path> inputs) {
        Set<Path> seen = new HashSet<>();
        inputs.stream()
                .filter(file -> !seen.add(file.toAbsolutePath().normalize()))
                .findFirst()
                .ifPresent(file -> job.warn(Location.of(file), "is given more than once, so its events are too"));
    }

    /** Returns the files that were read to build the chain. */
    private List<Path> namedFiles(List<Path> inputs) {
        return Stream.concat(setup.document().foundFiles().stream(), saved.foundFiles())
                .filter(file -> !inputs.contains(file))
                .distinct()
                .toList();
    }

    private int threads() {
        Integer option = request.threads();
        return option != null
                ? option
                : setup.runner()
                        .find(RunKeys.THREADS)
                        .map(Long::intValue)
                        .orElse(Runtime.getRuntime().availableProcessors());
    }

    private long seed() {
        Long option = request.seed();
        return option != null
                ? option
                : ProcessKeys.seedOf(setup.processes()).orElseGet(() -> {
                    if (request.shard() != null) {
                        throw new InputException("--shard needs --seed, the same for all shards");
                    }
                    return new SplittableRandom().nextLong(1, DRAWN_SEEDS);
                });
    }

    /** As in REST, each kind is stored once: if the chain gives the kind that it takes, its output is what is kept. */
    private List<StoredKind<?>> storedKinds(Class<?> input, Class<?> output) {
        boolean keepsOutput = setup.runner().get(RunKeys.KEEP_OUTPUT);
        List<StoredKind<?>> kinds = new ArrayList<>();
        if (setup.runner().get(RunKeys.KEEP_INPUT) && input != NoEvent.class && !(keepsOutput && input == output)) {
            codecOf(input, RunKeys.KEEP_INPUT).ifPresent(codec -> kinds.add(new StoredKind<>(codec, true)));
        }
        if (keepsOutput) {
            codecOf(output, RunKeys.KEEP_OUTPUT).ifPresent(codec -> kinds.add(new StoredKind<>(codec, false)));
        }
        return kinds;
    }

    private Optional<EventCodec<?>> codecOf(Class<?> kind, Key<Boolean> storage) {
        Optional<EventCodec<?>> codec = whiteboard
                .all(EventCodec.class)
                .<EventCodec<?>>map(found -> found)
                .filter(found -> found.kind() == kind)
                .findFirst();
        if (codec.isEmpty()) {
            job.warn("no bundle can store " + Types.describe(kind) + ", so the run file goes without them; "
                    + storage.name() + "=off says that this is meant");
        }
        return codec;
    }
}
