package org.detlab.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.root.RootFiles;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.run.store.RunFile;
import org.detlab.run.store.RunRecord;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code run:provenance}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("run:provenance")
@Command(
        description = {
            "Shows how a run file was made: seed, inputs, data files, bundle versions and settings.",
            "Runs are numbered from the oldest of its history; the last is the file's own."
        },
        footer = {
            "detlab run:provenance run.root",
            "detlab run:provenance run.root --subject process",
            "detlab run:provenance run.root --output resolved.rml"
        })
public final class ProvenanceCommand implements DetlabCommand {
    private static final List<Heading> HEADINGS = List.of(
            Heading.whole("run"),
            Heading.text("subject"),
            Heading.text("name"),
            Heading.text("value"),
            Heading.text("checksum"),
            Heading.number("first_entry"),
            Heading.number("events"));
    private static final List<String> SUBJECTS =
            List.of("run", "remark", "input", "file", "loop", "process", "section", "setting");

    private final RootFiles rootFiles;

    @Parameters(paramLabel = "FILE", description = "A run file of detlab.")
    Path file;

    @Option(
            names = "--subject",
            split = ",",
            paramLabel = "SUBJECT",
            description = "Keeps these rows: run, remark, input, file, loop, process, section, setting.")
    List<String> subjects = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "FILE.rml",
            description = "Writes the resolved configuration of the file's own run, which runs as it is.")
    @Nullable
    Path output;

    @Activate
    public ProvenanceCommand(@Reference RootFiles rootFiles) {
        this.rootFiles = rootFiles;
    }

    @Override
    public Result call(Job job) {
        subjects.stream()
                .filter(subject -> !SUBJECTS.contains(subject))
                .findFirst()
                .ifPresent(subject -> {
                    throw new InputException("there is no subject \"" + subject + "\"" + Names.hint(subject, SUBJECTS));
                });
        RunFile run = RunFile.open(file, rootFiles, job);
        if (output != null) {
            if (!OutputFile.ending(output).equals("rml")) {
                throw new InputException(Location.of(output), "the name of the configuration must end in .rml");
            }
            OutputFile.write(output, temporary -> Files.writeString(temporary, run.configuration()));
            job.note("wrote " + output);
        }
        List<RunRecord> records = Stream.concat(run.history().runs().stream(), Stream.of(run.record()))
                .toList();
        var rows = new Rows(HEADINGS);
        for (int i = 0; i < records.size(); i++) {
            for (Line line : lines(records.get(i))) {
                if (subjects.isEmpty() || subjects.contains(line.subject)) {
                    rows.whole(i + 1L)
                            .text(line.subject)
                            .text(line.name)
                            .text(line.value)
                            .text(line.checksum)
                            .number(line.first)
                            .number(line.events);
                }
            }
        }
        return Result.of(rows.toTable());
    }

    private record Line(String subject, String name, String value, String checksum, double first, double events) {
        Line(String subject, String name, Object value, String checksum) {
            this(subject, name, value.toString(), checksum, Double.NaN, Double.NaN);
        }

        Line(String subject, RunRecord.Source source) {
            this(subject, source.name(), source.bytes() + " bytes", source.checksum());
        }
    }

    private static List<Line> lines(RunRecord run) {
        List<Line> lines = new ArrayList<>(List.of(new Line("run", "status", run.status(), "")));
        if (run.status() != RunRecord.Status.FOREIGN) {
            lines.add(new Line("run", "seed", run.identity().seed(), ""));
            lines.add(new Line("run", "configuration", "", run.identity().configuration()));
        }
        if (!run.shard().equals(Shard.WHOLE)) {
            lines.add(new Line("run", "shard", run.shard(), ""));
        }
        run.remarks().forEach(remark -> lines.add(new Line("remark", "", remark, "")));
        run.inputs().forEach(input -> lines.add(new Line("input", input)));
        run.namedFiles().forEach(file -> lines.add(new Line("file", file)));
        run.duties()
                .forEach(duty -> lines.add(new Line(
                        duty.subject(),
                        duty.name(),
                        duty.origin().bundle() + " " + duty.origin().version(),
                        duty.origin().checksum(),
                        (double) duty.first(),
                        (double) duty.events())));
        run.owners()
                .forEach(owner -> owner.members().forEach((member, value) -> {
                    if (!value.equals("")
                            && !member.equals("fName")
                            && !member.equals("configBuffer")
                            && !member.equals("messageBuffer")) {
                        lines.add(new Line(
                                "setting",
                                (owner.name().isEmpty() ? owner.type() : owner.name()) + "::" + member,
                                text(value),
                                ""));
                    }
                }));
        return lines;
    }

    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(ProvenanceCommand::text).collect(Collectors.joining(",", "(", ")"));
        }
        return value instanceof Double number ? Numbers.text(number, 15) : value.toString();
    }
}
