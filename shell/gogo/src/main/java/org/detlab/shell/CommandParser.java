package org.detlab.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.api.Names;
import org.detlab.api.Numbers;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Usage;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Fills one command from the words of a call, with the options and value types that all commands share. */
final class CommandParser {
    private static final int HELP_WIDTH = 110;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final CommandLine line;
    private final Map<String, Table> tables = new HashMap<>();
    private final OptionSpec format = OptionSpec.builder("--format")
            .type(Tables.Notation.class)
            .paramLabel("table|csv|json")
            .description("How the result is printed (default: table).")
            .build();
    private final OptionSpec debug = OptionSpec.builder("--debug")
            .description("Adds the stack to an error.")
            .build();

    CommandParser(String name, DetlabCommand command) {
        line = new CommandLine(command);
        CommandSpec spec = line.getCommandSpec()
                .name(CommandCatalog.shortName(name))
                .addOption(format)
                .addOption(debug)
                .addOption(OptionSpec.builder("--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(32)
                .sortOptions(false)
                .sortSynopsis(false)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .footerHeading(spec.usageMessage().footer().length == 0 ? "" : "%nExample:%n");
        line.setExpandAtFiles(false)
                .setSeparator("=")
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(double.class, CommandParser::number)
                .registerConverter(Double.class, CommandParser::number)
                .registerConverter(Vec3.class, CommandParser::vector)
                .registerConverter(Path.class, this::path)
                .registerConverter(Input.class, this::input);
    }

    /** Loads picocli, which takes a tenth of a second, on a second core while the features start. */
    static void loadInBackground(DetlabCommand any) {
        var thread = new Thread(() -> new CommandParser("", any).parse(List.of()), "detlab-load");
        thread.setDaemon(true);
        thread.start();
    }

    /** Parses words, and results of earlier commands in the place of files. */
    void parse(List<?> arguments) {
        line.parseArgs(arguments.stream().map(this::word).toArray(String[]::new));
    }

    boolean helpWanted() {
        return line.isUsageHelpRequested();
    }

    boolean hasOutputFile() {
        return line.getParseResult().hasMatchedOption("--output");
    }

    Optional<Tables.Notation> notation() {
        return Optional.ofNullable(format.getValue());
    }

    CommandSpec spec() {
        return line.getCommandSpec();
    }

    /** Describes the command's own arguments, without the options that the front end adds. */
    Usage usage() {
        return new Usage(
                spec().name(),
                plain(spec().usageMessage().description()),
                plain(spec().usageMessage().footer()),
                Stream.<ArgSpec>concat(
                                spec().positionalParameters().stream(),
                                spec().options().stream()
                                        .filter(option ->
                                                !option.usageHelp() && !option.equals(format) && !option.equals(debug)))
                        .filter(argument -> !argument.hidden())
                        .map(CommandParser::describe)
                        .toList());
    }

    /** Describes every option, those that the front end adds included. */
    List<Usage.Argument> options() {
        return spec().options().stream()
                .filter(option -> !option.hidden())
                .map(CommandParser::describe)
                .toList();
    }

    private static Usage.Argument describe(ArgSpec argument) {
        Class<?> type = argument.auxiliaryTypes()[0];
        List<String> choices = new ArrayList<>();
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(word -> choices.add(word.toLowerCase(Locale.ROOT)));
        }
        return new Usage.Argument(
                argument instanceof OptionSpec option ? option.longestName() : "",
                argument.paramLabel(),
                String.join(" ", plain(argument.description())),
                argument.arity().max() == 0
                        ? Usage.Kind.FLAG
                        : type == Path.class || type == Input.class ? Usage.Kind.FILE : Usage.Kind.WORD,
                argument.required() && argument.group() == null,
                argument.isMultiValue(),
                choices);
    }

    private static List<String> plain(String[] lines) {
        return Stream.of(lines).map(text -> text.replace("%%", "%")).toList();
    }

    String help() {
        return withoutEquals(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
    }

    Failure wrongCall(CommandLine.ParameterException cause) {
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String typed = unmatched.getUnmatched().get(0);
            message = "unknown option " + typed
                    + Names.hint(typed, spec().optionsMap().keySet());
        }
        String usage = new CommandLine.Help(spec(), CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .fullSynopsis();
        return Failure.wrongCall(withoutEquals(message + "\n" + usage) + "\"help " + spec().name() + "\" explains it.");
    }

    // picocli shows "--name=VALUE"; the manual writes "--name VALUE", and both are accepted.
    private static String withoutEquals(String text) {
        return text.replaceAll("(--[a-z0-9-]+)=", "$1 ");
    }

    private String word(Object argument) {
        if (argument instanceof KeptResult kept) {
            String standIn = "<result " + (tables.size() + 1) + ">";
            tables.put(standIn, kept.table());
            return standIn;
        }
        return argument instanceof Double number ? Numbers.text(number) : argument.toString();
    }

    private Input input(String word) {
        Table table = tables.get(word);
        return table == null ? Input.of(path(word)) : new Input.OfTable(table);
    }

    private Path path(String word) {
        if (tables.containsKey(word)) {
            throw new TypeConversionException("a file is needed here, not the result of a command");
        }
        return Path.of(word);
    }

    private static double number(String word) {
        if (!NUMBER.matcher(word.strip()).matches() || Double.isInfinite(Double.parseDouble(word))) {
            throw new TypeConversionException(
                    "\"" + word + "\" is not a number; write it like 1.5 or 2e-3, without a unit");
        }
        return Double.parseDouble(word);
    }

    private static Vec3 vector(String word) {
        String[] parts = word.split(",", -1);
        if (parts.length != 3) {
            throw new TypeConversionException("\"" + word + "\" is not a vector; write it as x,y,z");
        }
        return new Vec3(number(parts[0]), number(parts[1]), number(parts[2]));
    }
}
