package org.detlab.hits.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Overrides;
import org.detlab.api.command.ProcessOptions;
import org.detlab.api.command.Result;
import org.detlab.api.config.Element;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.HitShapes;
import org.detlab.api.hits.HitStatistics;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.Observable;
import org.detlab.api.process.Processes;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hits:stats}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:stats")
@Command(
        description = {
            "Counts, energies, position and shape of each event.",
            "VETO hits are left out. With --process, the observables of an analysis process."
        },
        footer = {"detlab hits:stats events.csv", "detlab hits:stats events.csv --process analysis.rml"})
public final class StatsCommand implements DetlabCommand {
    private final EventFiles files;
    private final Processes processes;
    private final HitShapes shapes;

    @Mixin
    HitInput input = new HitInput();

    @Option(
            names = "--range",
            paramLabel = "I,J",
            converter = HitPair.Converter.class,
            description = "Keeps the hits I to J of each event, both included.")
    @Nullable
    HitPair range;

    @Mixin
    ProcessOptions process = new ProcessOptions();

    @Mixin
    Overrides overrides = new Overrides();

    @Mixin
    Call call = new Call();

    @Activate
    public StatsCommand(@Reference EventFiles files, @Reference Processes processes, @Reference HitShapes shapes) {
        this.files = files;
        this.processes = processes;
        this.shapes = shapes;
    }

    @Override
    public Result call(Job job) {
        Optional<SectionAddress> address = call.process(process, overrides);
        call.require(range == null || address.isEmpty(), "--range cannot be used with --process");
        call.require(range == null || range.first() <= range.second(), "--range I,J needs an I that is not above J");
        return Result.of(
                address.isPresent()
                        ? observables(address.get(), job)
                        : input.open(files, job).table(headings(), this::statistics));
    }

    private static List<Heading> headings() {
        return new Headings()
                .wholes("event")
                .texts("type")
                .wholes("n_hits", "n_hits_x", "n_hits_y")
                .numbers("energy", "energy_x", "energy_y", "min_energy", "max_energy", "mean_energy")
                .wholes("max_energy_hit")
                .vector("mean_")
                .vector("sigma_")
                .numbers("sigma_xy2", "skew_xy", "skew_z")
                .numbers("path_length", "max_distance", "twist", "twist_weighted")
                .flags("energy_ascending", "energy_descending")
                .list();
    }

    private void statistics(long id, Hits event, Rows rows) {
        HitPair kept = range;
        Hits hits = kept == null
                ? event.withoutVeto()
                : event.withoutVeto().filter(hit -> hit >= kept.first() && hit <= kept.second());
        int skipped = kept == null || hits.isEmpty() ? 0 : Math.max(0, kept.first());
        HitStatistics all = hits.statistics();
        HitShapes.Twist twist = shapes.twist(hits);
        rows.whole(id).text(hits.sharedType().map(HitType::name).orElse("MIXED"));
        rows.whole(all.count()).whole(all.x().count()).whole(all.y().count());
        rows.number(all.energy()).number(all.x().energy()).number(all.y().energy());
        rows.number(all.minEnergy()).number(all.maxEnergy()).number(all.meanEnergy());
        rows.whole((long) skipped + all.mostEnergetic()).vector(all.mean());
        rows.number(all.x().sigma()).number(all.y().sigma()).number(all.z().sigma());
        rows.number(all.varianceXy()).number(all.skewXy()).number(all.z().skew());
        rows.number(shapes.pathLength(hits)).number(shapes.maxDistance(hits));
        rows.number(twist.mean()).number(twist.weighted());
        rows.flag(IntStream.range(1, hits.size()).allMatch(hit -> hits.energy(hit) >= hits.energy(hit - 1)));
        rows.flag(IntStream.range(1, hits.size()).allMatch(hit -> hits.energy(hit) <= hits.energy(hit - 1)));
    }

    private Table observables(SectionAddress address, Job job) {
        Processes.Configured configured = processes.configure(address, job);
        Processes.Standalone<Hits, Hits> step = configured.build(Hits.class, Hits.class);
        List<Observable> observables = step.observables();
        if (observables.isEmpty()) {
            Element element = configured.settings().element();
            throw new InputException(
                    element.location(),
                    element.type()
                            + " has no observables; choose an analysis process, or apply this one with hits:transform");
        }
        var headings = new Headings().wholes("event");
        observables.forEach(observable -> headings.add(observable.scalar(), observable.name()));
        return input.open(files, job).table(headings.list(), (id, hits, rows) -> {
            // Every process drops an event without hits, but its observables are defined, so it keeps its row.
            if (step.apply(id, hits) == null && !hits.isEmpty()) {
                return;
            }
            rows.whole(id);
            for (int i = 0; i < observables.size(); i++) {
                if (observables.get(i).scalar().isFloating()) {
                    rows.number(step.value(i));
                } else {
                    rows.whole((long) step.value(i));
                }
            }
        });
    }
}
