package org.detlab.readout.command;

import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitEvent;
import org.detlab.api.hits.HitFiles;
import org.detlab.api.hits.HitOutput;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.Processes;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Input;
import org.detlab.api.table.TextFiles;
import org.detlab.readout.process.PulseFinder;
import org.detlab.readout.process.PulseFinders;
import org.detlab.readout.process.SignalToHits;
import org.detlab.readout.process.SignalToHitsType;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("readout:hits")
@Command(
        description = {
            "Turns signals into hits above their channels.",
            "The drift velocity comes from --drift-velocity, --gas or --process; options win over a process's keys."
        },
        footer = "detlab readout:hits examples/tpc/tpc.rml --signals signals.csv --drift-velocity 40 --method all")
public final class HitsCommand implements DetlabCommand {
    private final Sections sections;
    private final Processes processes;
    private final TextFiles textFiles;
    private final EventFiles eventFiles;
    private final HitFiles hitFiles;

    @Mixin
    ReadoutArgument readout;

    @Option(
            names = "--signals",
            required = true,
            paramLabel = "FILE",
            description = "A table of event, daq_id, time (us) and charge, or a run file with signals.")
    Input signals;

    @Mixin
    DriftOptions drift;

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "onlyMax, tripleMax, tripleMaxAverage (the default), qCenter, all, intwindow, gaussFit, landauFit or agetFit.")
    @Nullable
    String method;

    @Option(names = "--window", paramLabel = "W", description = "For intwindow: the length of a window, in us (5).")
    @Nullable
    Double window;

    @Option(
            names = "--threshold",
            paramLabel = "T",
            description = "For intwindow: the least mean charge that gives a hit (100).")
    @Nullable
    Double threshold;

    @Mixin
    HitOutput output;

    @Activate
    public HitsCommand(
            @Reference Sections sections,
            @Reference Processes processes,
            @Reference TextFiles textFiles,
            @Reference EventFiles eventFiles,
            @Reference HitFiles hitFiles) {
        this.sections = sections;
        this.processes = processes;
        this.textFiles = textFiles;
        this.eventFiles = eventFiles;
        this.hitFiles = hitFiles;
    }

    @Override
    public Result call(Job job) {
        DriftOptions.Choice choice = drift.choose(processes, textFiles, readout.overrides(), job);
        PulseFinder finder = finder(choice, job);
        var step = new SignalToHits(readout.load(sections, job), choice.velocity(), finder, job);
        var events = new ChosenEvents<>(eventFiles, signals, Signals.class, null, job);
        return output.deliver(
                () -> events.read((id, event) -> {
                    Hits hits = step.reconstruct(event);
                    return hits.isEmpty() ? null : new HitEvent(id, hits);
                }),
                hitFiles,
                job);
    }

    private PulseFinder finder(DriftOptions.Choice choice, Job job) {
        String name = choice.value(SignalToHitsType.METHOD, "--method", method);
        if (!name.equals(PulseFinders.WINDOWS) && (window != null || threshold != null)) {
            throw new InputException("--window and --threshold have no effect with the method " + name
                    + "; add --method intwindow or leave them out");
        }
        return PulseFinders.named(
                name,
                choice.value(SignalToHitsType.WINDOW, "--window", window),
                choice.value(SignalToHitsType.THRESHOLD, "--threshold", threshold),
                job);
    }
}
