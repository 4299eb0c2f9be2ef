package org.detlab.readout.command;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.hits.Hits;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.readout.picture.Activity;
import org.detlab.readout.picture.PixelMap;
import org.detlab.readout.picture.Waveforms;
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
@CommandName("readout:plot")
@Command(
        description = {
            "Draws a readout's pixels, the activity of its channels, or signals against time.",
            "With --signals or --hits it counts them on each channel; what belongs to no channel is counted apart, in rows with the channel -1."
        },
        footer = {
            "detlab readout:plot examples/tpc/tpc.rml --output strips.png",
            "detlab readout:plot examples/tpc/tpc.rml --signals signals.csv --output activity.png",
            "detlab readout:plot examples/tpc/tpc.rml --signals signals.csv --waveforms --event 3 --output event.svg"
        })
public final class PlotCommand implements DetlabCommand {
    private final Sections sections;
    private final EventFiles eventFiles;
    private final Figures figures;

    @Mixin
    ReadoutArgument source;

    @Option(names = "--signals", paramLabel = "FILE", description = "Counts the signals on each channel.")
    @Nullable
    Input signals;

    @Option(names = "--hits", paramLabel = "FILE", description = "Counts the hits above each channel.")
    @Nullable
    Input hits;

    @Option(
            names = "--waveforms",
            description = "Draws the signals of one event against time: of the first, or of --event.")
    boolean waveforms;

    @Option(names = "--event", paramLabel = "ID", description = "Keeps only the event with this id.")
    @Nullable
    Long event;

    @Option(names = "--plane", paramLabel = "K", description = "Shows only this plane, counted from 0.")
    @Nullable
    Long plane;

    @Mixin
    PictureOption picture;

    @Activate
    public PlotCommand(@Reference Sections sections, @Reference EventFiles eventFiles, @Reference Figures figures) {
        this.sections = sections;
        this.eventFiles = eventFiles;
        this.figures = figures;
    }

    @Override
    public Result call(Job job) {
        refuseIdleOptions();
        Readout readout = source.load(sections, job);
        List<ReadoutPlane> planes = ReadoutArgument.planes(readout, plane);
        if (signals != null && waveforms) {
            return waveforms(signals, readout, planes, job);
        }
        Activity activity;
        if (signals != null) {
            activity = Activity.ofSignals(readout, chosen(signals, Signals.class, job)::forEach);
        } else if (hits != null) {
            activity = Activity.ofHits(readout, chosen(hits, Hits.class, job)::forEach);
        } else {
            return picture.deliver(PixelMap.summary(planes), PixelMap.byChannel(planes), figures, job);
        }
        return picture.deliver(activity.table(planes), activity.figure(planes), figures, job);
    }

    private void refuseIdleOptions() {
        if (signals != null && hits != null) {
            throw new InputException("give either --signals or --hits, not both");
        }
        if (waveforms && signals == null) {
            throw new InputException("--waveforms needs --signals; readout:signals makes them from hits");
        }
        if (event != null && signals == null && hits == null) {
            throw new InputException("--event needs --signals or --hits");
        }
    }

    private Result waveforms(Input input, Readout readout, List<ReadoutPlane> planes, Job job) {
        var rows = new Rows(SignalTable.HEADINGS);
        Figure figure = chosen(input, Signals.class, job).first((id, content) -> {
            Figure drawn = Waveforms.of(id, content, readout, planes);
            SignalTable.list(id, content, rows);
            return drawn;
        });
        return picture.deliver(rows.toTable(), figure, figures, job);
    }

    private <E> ChosenEvents<E> chosen(Input input, Class<E> kind, Job job) {
        return new ChosenEvents<>(eventFiles, input, kind, event, job);
    }
}
