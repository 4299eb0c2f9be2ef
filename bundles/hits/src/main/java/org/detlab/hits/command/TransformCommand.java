package org.detlab.hits.command;

import java.util.Optional;
import java.util.function.Function;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Overrides;
import org.detlab.api.command.ProcessOptions;
import org.detlab.api.command.Result;
import org.detlab.api.event.ChosenEvents;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.HitEvent;
import org.detlab.api.hits.HitFiles;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.HitOutput;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.Processes;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hits:transform}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:transform")
@Command(
        description = {
            "Lists, edits, moves or converts hits.",
            "However they are typed, the steps run in the order merge, swap, remove, rotate, euler, mirror, translate, sort, process."
        },
        footer = {
            "detlab hits:transform events.csv --event 7",
            "detlab hits:transform events.csv --rotate 0.5 --translate 0,0,-90 --output moved.csv"
        })
public final class TransformCommand implements DetlabCommand {
    private final EventFiles files;
    private final HitFiles hitFiles;
    private final Processes processes;

    @Mixin
    HitInput input = new HitInput();

    @Mixin
    Edits edits = new Edits();

    @Mixin
    ProcessOptions process = new ProcessOptions();

    @Mixin
    Overrides overrides = new Overrides();

    @Mixin
    HitOutput output = new HitOutput();

    @Mixin
    Call call = new Call();

    @Activate
    public TransformCommand(@Reference EventFiles files, @Reference HitFiles hitFiles, @Reference Processes processes) {
        this.files = files;
        this.hitFiles = hitFiles;
        this.processes = processes;
    }

    @Override
    public Result call(Job job) {
        Function<Hits, Hits> steps = edits.steps(call, job);
        Optional<Processes.Configured> configured =
                call.process(process, overrides).map(address -> processes.configure(address, job));
        ChosenEvents<Hits> events = input.open(files, job);
        return output.deliver(
                () -> {
                    // Each pass has its own step, so that a seeded process starts its random streams anew.
                    Processes.Standalone<Hits, Hits> last = configured
                            .map(chosen -> chosen.build(Hits.class, Hits.class))
                            .orElse(null);
                    return events.read((id, hits) -> {
                        Hits edited = steps.apply(hits);
                        Hits result = last == null ? edited : last.apply(id, edited);
                        return result == null ? null : new HitEvent(id, result);
                    });
                },
                hitFiles,
                job);
    }
}
