package org.detlab.helioscope.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunOptions;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.Runs;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a chain and keeps only the moments of its observables. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("axion:summary")
@Command(
        description = {
            "Runs a set-up and gives the mean and standard deviation of its observables.",
            "Each event counts once, whatever its weight. No file is written."
        },
        footer =
                "detlab axion:summary examples/helioscope/helioscope.rml --events 2000 --observables magnet_probability,hit_weight")
public final class SummaryCommand implements DetlabCommand {
    private static final Set<String> IDS = Set.of("eventID", "subEventID");

    private final Runs runs;

    @Mixin
    RunOptions options = new RunOptions();

    @Option(
            names = "--observables",
            split = ",",
            paramLabel = "NAME",
            description = "The observables, in order. Default: all.")
    List<String> chosen = new ArrayList<>();

    @Activate
    public SummaryCommand(@Reference Runs runs) {
        this.runs = runs;
    }

    @Override
    public Result call(Job job) {
        Run run = runs.prepare(options.request().withOutput(RunRequest.NO_FILE), job);
        List<Spread> spreads = names(run.headings()).stream().map(Spread::new).toList();
        run.start().drain(chunk -> spreads.forEach(spread -> spread.add(chunk.doubles(spread.name))));
        job.stopIfCancelled();
        Rows rows = new Headings()
                .texts("observable")
                .numbers("mean", "sigma")
                .wholes("events")
                .rows();
        for (Spread spread : spreads) {
            rows.text(spread.name).number(spread.count == 0 ? Double.NaN : spread.mean);
            rows.number(Math.sqrt(spread.squares / spread.count)).whole(spread.count);
        }
        return Result.of(rows.toTable());
    }

    private List<String> names(List<Heading> headings) {
        List<String> numbers = headings.stream()
                .filter(heading -> heading.depth() == 0 && heading.scalar() != Scalar.STRING)
                .map(Heading::name)
                .toList();
        if (chosen.isEmpty()) {
            return numbers.stream().filter(name -> !IDS.contains(name)).toList();
        }
        List<String> names = chosen.stream().map(String::strip).toList();
        for (String name : names) {
            if (!numbers.contains(name)) {
                throw new InputException("the run has no observable \"" + name + "\"" + Names.hint(name, numbers));
            }
        }
        return names;
    }

    /** Welford's sums, which keep the spread of positions that lie an astronomical unit away. */
    private static final class Spread {
        final String name;
        long count;
        double mean;
        double squares;

        Spread(String name) {
            this.name = name;
        }

        void add(double[] values) {
            for (double value : values) {
                if (!Double.isNaN(value)) {
                    double step = value - mean;
                    mean += step / ++count;
                    squares += step * (value - mean);
                }
            }
        }
    }
}
