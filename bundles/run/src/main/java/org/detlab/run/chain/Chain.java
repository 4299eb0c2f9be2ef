package org.detlab.run.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.config.Element;
import org.detlab.api.config.Scope;
import org.detlab.api.config.Sections;
import org.detlab.api.deploy.Leases.Lease;
import org.detlab.api.process.ProcessType;
import org.detlab.api.table.Heading;
import org.detlab.run.osgi.Origin;
import org.detlab.run.osgi.Whiteboard.Offer;
import org.jspecify.annotations.Nullable;

/** The steps of a run, as one set of bundle versions builds them. Immutable; many threads use it at once. */
public final class Chain {
    private final Blueprint blueprint;
    private final Map<Part, Offer> lineup;
    private final Map<Part, Origin> origins = new LinkedHashMap<>();
    private final List<Lease> leases;
    private final Scope scope;
    private final List<Stage> stages = new ArrayList<>();

    /** Builds the steps, but takes over those of an earlier chain whose providers are unchanged. */
    Chain(Blueprint blueprint, Map<Part, Offer> lineup, @Nullable Chain earlier, List<Lease> leases) {
        this.blueprint = blueprint;
        this.lineup = lineup;
        this.leases = leases;
        lineup.forEach((part, offer) -> origins.put(part, offer.origin()));
        List<Part> changed = earlier == null ? List.of() : earlier.changesIn(lineup);
        boolean newSections = changed.stream().anyMatch(part -> !part.isProcess());
        scope = earlier != null && !newSections
                ? earlier.scope
                : blueprint.whiteboard().need(Sections.class).scope(blueprint.sections(), blueprint.job());
        var faults = new Faults();
        for (int i = 0; i < blueprint.processes().size(); i++) {
            Part part = blueprint.part(i);
            Element process = blueprint.processes().get(i);
            if (earlier != null
                    && !changed.contains(part)
                    && !(newSections && earlier.stages.get(i).usesSections())) {
                stages.add(earlier.stages.get(i));
            } else {
                faults.attempt(() -> stage(process, lineup.get(part))).ifPresent(stages::add);
            }
        }
        faults.throwIfAny();
    }

    private Stage stage(Element process, @Nullable Offer offer) {
        ProcessType<?, ?> type =
                Types.activate(offer == null ? Types.offerFor(process, blueprint.whiteboard()) : offer, process);
        return new Stage(type, ProcessKeys.read(type, process, blueprint.job()), scope, false);
    }

    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    /** Returns the bundle version behind each process and section. It refers to no code. */
    public Map<Part, Origin> origins() {
        return Collections.unmodifiableMap(origins);
    }

    public List<Heading> headings() {
        return written().map(Slots.Written::heading).toList();
    }

    /** Returns the unit of each column, by its name. */
    public Map<String, String> units() {
        return written()
                .collect(Collectors.toMap(
                        column -> column.heading().name(), Slots.Written::unit, (first, second) -> first));
    }

    /** Refuses columns that have the name of an earlier one or of one of the input's. */
    public void checkColumns(List<Heading> ofInput, Faults faults) {
        Set<String> carried = ofInput.stream().map(Heading::name).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>(carried);
        for (Stage stage : stages) {
            stage.written().stream()
                    .map(column -> column.heading().name())
                    .filter(name -> !seen.add(name))
                    .toList()
                    .stream()
                    .findFirst()
                    .ifPresent(name -> faults.add(
                            stage.settings().element().location(),
                            carried.contains(name)
                                    ? "the input already has the column " + name
                                            + "; rename this process, or set inputAnalysisStorage=off"
                                    : "an earlier process also gives the column " + name + "; rename one of them"));
        }
    }

    public Outcome process(Batch batch, long seed) {
        long[] streamKeys = new long[stages.size()];
        Arrays.setAll(
                streamKeys,
                i -> EventRandom.combine(
                        EventRandom.combine(seed, blueprint.firstPlace() + (long) i),
                        stages.get(i).seed()));
        return new Passage(batch, stages, streamKeys).outcome();
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Map<Part, Offer> lineup() {
        return lineup;
    }

    /** Returns the parts that another lineup gives to other providers. */
    List<Part> changesIn(Map<Part, Offer> other) {
        return other.entrySet().stream()
                .filter(entry -> requireNonNull(lineup.get(entry.getKey())).id()
                        != entry.getValue().id())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Lets go of the bundles. No batch may be in this chain any more. */
    void release() {
        leases.forEach(Lease::close);
    }

    private Stream<Slots.Written> written() {
        return stages.stream().flatMap(stage -> stage.written().stream());
    }
}
