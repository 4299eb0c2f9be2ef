package org.detlab.readout.command;

import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.Processes;
import org.detlab.api.table.Input;
import org.detlab.api.table.TextFiles;
import org.detlab.readout.process.HitsToSignal;
import org.detlab.readout.process.HitsToSignalType;
import org.detlab.readout.signals.SignalTable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("readout:signals")
@Command(
        description = {
            "Turns hits into signals: charge by daq id and time.",
            "The drift velocity comes from --drift-velocity, --gas or --process; options win over a process's keys."
        },
        footer =
                "detlab readout:signals examples/tpc/tpc.rml --hits examples/tpc/hits.csv --drift-velocity 40 --sampling 0.02")
public final class SignalsCommand implements DetlabCommand {
    private final Sections sections;
    private final Processes processes;
    private final TextFiles textFiles;
    private final EventFiles eventFiles;

    @Mixin
    ReadoutArgument readout;

    @Option(names = "--hits", required = true, paramLabel = "FILE", description = "Hits, in a file or a variable.")
    Input hits;

    @Mixin
    DriftOptions drift;

    @Option(names = "--sampling", paramLabel = "S", description = "Width of a time bin, in us (1).")
    @Nullable
    Double sampling;

    @Activate
    public SignalsCommand(
            @Reference Sections sections,
            @Reference Processes processes,
            @Reference TextFiles textFiles,
            @Reference EventFiles eventFiles) {
        this.sections = sections;
        this.processes = processes;
        this.textFiles = textFiles;
        this.eventFiles = eventFiles;
    }

    @Override
    public Result call(Job job) {
        DriftOptions.Choice choice = drift.choose(processes, textFiles, readout.overrides(), job);
        double bin = choice.value(HitsToSignalType.SAMPLING, "--sampling", sampling);
        var step = new HitsToSignal(readout.load(sections, job), choice.velocity(), bin);
        return Result.of(new ChosenEvents<>(eventFiles, hits, Hits.class, null, job)
                .table(SignalTable.HEADINGS, (id, event, rows) -> SignalTable.list(id, step.collect(event), rows)));
    }
}
