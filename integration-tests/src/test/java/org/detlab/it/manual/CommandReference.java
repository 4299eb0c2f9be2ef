package org.detlab.it.manual;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.detlab.it.manual.Markdown.code;
import static org.detlab.it.manual.Markdown.plain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.detlab.api.command.Commands;
import org.detlab.api.command.Usage;

/** The page of all commands. */
final class CommandReference {
    private CommandReference() {}

    static Markdown of(Commands commands) {
        var page = new Markdown("Commands");
        page.add("""
                `detlab help COMMAND` prints the same. Every command also takes `--format table|csv|json`, `--debug` and
                `--help`. An argument in bold is required, and one with `…` may be repeated. [The shell](../shell.md) has the
                conventions for units, vectors and output files.""");
        Map<String, List<Usage>> subjects = commands.names().stream()
                .filter(name -> !name.startsWith("manual:"))
                .map(commands::describe)
                .collect(groupingBy(usage -> usage.name().replaceFirst(":.*|^[^:]*$", ""), TreeMap::new, toList()));
        page.table(
                List.of("Subject", "Commands"),
                subjects.entrySet().stream()
                        .map(subject -> List.of(
                                subject.getKey().isEmpty() ? "general" : subject.getKey(),
                                subject.getValue().stream()
                                        .map(usage -> Markdown.link(usage.name()))
                                        .collect(joining(", "))))
                        .toList());
        subjects.values().stream().flatMap(List::stream).forEach(usage -> describe(usage, page));
        return page;
    }

    private static void describe(Usage usage, Markdown page) {
        page.add("## " + usage.name());
        page.add(usage.description().stream().map(Markdown::plain).collect(joining("\n")));
        page.table(
                List.of("Argument", "Meaning"),
                usage.arguments().stream()
                        .map(argument -> List.of(spelling(argument), meaning(argument)))
                        .toList());
        if (!usage.examples().isEmpty()) {
            page.add("<!-- not run: the example of a help text -->\n```sh\n" + String.join("\n", usage.examples())
                    + "\n```");
        }
    }

    private static String spelling(Usage.Argument argument) {
        String words =
                code((argument.option() + (argument.kind() == Usage.Kind.FLAG ? "" : " " + argument.label())).strip()
                        + (argument.repeats() ? " …" : ""));
        return argument.required() ? "**" + words + "**" : words;
    }

    private static String meaning(Usage.Argument argument) {
        String said = (argument.label() + argument.description()).toLowerCase(Locale.ROOT);
        return plain(argument.description())
                + (argument.choices().stream().allMatch(said::contains)
                        ? ""
                        : argument.choices().stream().map(Markdown::code).collect(joining(", ", " One of ", ".")));
    }
}
