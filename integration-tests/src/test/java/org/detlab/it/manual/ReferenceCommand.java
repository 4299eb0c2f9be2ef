package org.detlab.it.manual;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.Commands;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.command.Session;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

/** Writes the two reference pages into the working folder. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("manual:reference")
@Command
public final class ReferenceCommand implements DetlabCommand {
    private final Commands commands;

    @Activate
    public ReferenceCommand(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public Result call(Job job) {
        write("commands.md", CommandReference.of(commands));
        try (Session session = commands.openSession(OutputStream.nullOutputStream(), figure -> {})) {
            write("types.md", TypeReference.of(session));
        }
        return new Result(null, null);
    }

    private static void write(String name, Markdown page) {
        OutputFile.write(Path.of(name), temporary -> Files.writeString(temporary, page.toString()));
    }
}
