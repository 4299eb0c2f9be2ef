package org.detlab.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.command.Usage;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the commands by subject, or explains one. The shell prints {@link #text} unless a format is asked for. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("detlab:help")
@Command(description = "Lists the commands, or explains one.", footer = "detlab help hits:stats")
public final class HelpCommand implements DetlabCommand {
    private static final String USAGE = """
            detlab [OPTIONS]                      the interactive shell
            detlab [OPTIONS] COMMAND [ARGUMENTS]  one command
            detlab [OPTIONS] SCRIPT.gosh [ARGS]   a script

              --features A,B   start only these features
              --deploy DIR     take replacement bundles from this folder
              --version        print the version
            """;
    private static final String CLOSING = """

            Gogo's own commands work too: lb, start, stop, inspect, scr:list, each, if, echo, exit.
            "help COMMAND" gives options, units and an example. "types" lists what an RML file can hold.
            """;

    private final CommandCatalog catalog;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "A command, or a subject such as hits.")
    String topic = "";

    @Option(
            names = "--options",
            description = "Lists the commands' options in a table, as shell completion needs them.")
    boolean options;

    @Activate
    public HelpCommand(BundleContext context) {
        catalog = new CommandCatalog(new Services(context));
    }

    @Override
    public Result call(Job job) {
        if (options) {
            return optionTable();
        }
        var rows = new Rows(Heading.text("command"), Heading.text("description"));
        names().forEach(name -> rows.text(CommandCatalog.shortName(name)).text(summary(name)));
        return Result.of(rows.toTable());
    }

    private Result optionTable() {
        var rows = new Rows(
                Heading.text("command"), Heading.text("option"), Heading.text("takes"), Heading.text("choices"));
        for (String name : names()) {
            for (Usage.Argument option : about(name, CommandParser::options)) {
                rows.text(CommandCatalog.shortName(name))
                        .text(option.option())
                        .text(
                                option.kind() == Usage.Kind.FLAG
                                        ? "nothing"
                                        : option.kind().name().toLowerCase(Locale.ROOT))
                        .text(String.join(" ", option.choices()));
            }
        }
        return Result.of(rows.toTable());
    }

    String text() {
        var text = new StringBuilder(topic.isEmpty() ? USAGE : "");
        List<String> names = names();
        if (catalog.has(topic)) {
            text.append(about(topic, CommandParser::help));
            names = names.stream().filter(name -> name.startsWith(topic + ":")).toList();
        }
        String subject = "";
        for (String name : names) {
            text.append(subject(name).equals(subject) ? "" : "\n");
            subject = subject(name);
            text.append(String.format("  %-22s %s%n", CommandCatalog.shortName(name), summary(name)));
        }
        return text.append(topic.isEmpty() ? CLOSING : "").toString();
    }

    private List<String> names() {
        List<String> names = catalog.names().stream()
                .filter(name -> topic.isEmpty()
                        || subject(name).equals(topic)
                        || name.equals(topic)
                        || CommandCatalog.shortName(name).equals(topic))
                .sorted(Comparator.comparing(name -> !subject(name).equals(CommandCatalog.OWN_SCOPE)))
                .toList();
        if (names.isEmpty()) {
            throw catalog.unknown(topic);
        }
        return names;
    }

    private String summary(String name) {
        return about(name, parser -> parser.usage().summary());
    }

    private <T> T about(String name, Function<CommandParser, T> question) {
        try (Services.Held<DetlabCommand> command = catalog.open(name)) {
            return question.apply(new CommandParser(name, command.get()));
        }
    }

    private static String subject(String name) {
        return name.substring(0, name.indexOf(':'));
    }
}
