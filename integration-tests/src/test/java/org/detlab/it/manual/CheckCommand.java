package org.detlab.it.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.config.Sections;
import org.detlab.api.process.Processes;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Checks the sections and processes in pieces of RML against their types. It builds none, so their files may be absent. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("manual:check")
@Command
public final class CheckCommand implements DetlabCommand {
    private final Rml rml;
    private final Sections sections;
    private final Processes processes;

    @Parameters
    List<Path> files = new ArrayList<>();

    @Activate
    public CheckCommand(@Reference Rml rml, @Reference Sections sections, @Reference Processes processes) {
        this.rml = rml;
        this.sections = sections;
        this.processes = processes;
    }

    @Override
    public Result call(Job job) {
        var faults = new Faults();
        files.forEach(file -> faults.attempt(() -> check(file, job)));
        faults.throwIfAny();
        return new Result(null, null);
    }

    private boolean check(Path file, Job job) {
        Rml.Document document = rml.read(file, Map.of(), job);
        document.sections().forEach(section -> sections.check(section, job));
        for (Element piece : document.first().children()) {
            if (piece.tag().equals("addProcess")) {
                processes.configure(SectionAddress.of(file, piece.name()), job);
            }
        }
        return true;
    }
}
