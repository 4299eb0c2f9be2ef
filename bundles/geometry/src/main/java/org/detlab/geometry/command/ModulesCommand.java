package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Surface;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code geometry:modules}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("geometry:modules")
@Command(
        description = "The modules of a tracker, as a module table in ACTS's layout.",
        footer = "detlab geometry:modules examples/tracker/tracker.rml --volume 2 --format csv")
public final class ModulesCommand implements DetlabCommand {
    private final Detectors detectors;

    @Mixin
    DetectorInput input = new DetectorInput();

    @Activate
    public ModulesCommand(@Reference Detectors detectors) {
        this.detectors = detectors;
    }

    @Override
    public Result call(Job job) {
        List<Surface> modules = input.modules.of(input.open(detectors, job)).modules();
        return Result.of(
                LongTables.ofChunks(modules.size(), (from, to) -> detectors.moduleTable(modules.subList(from, to))));
    }
}
