package org.detlab.run.setup;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Rml;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.run.RunRequest;
import org.detlab.api.table.Input;
import org.detlab.run.chain.Blueprint;
import org.detlab.run.store.Owner;

/**
 * A run as its RML file describes it.
 *
 * @param processes those that are switched on; none if the only task is to save the sections
 * @param sections the run's sections and {@code addMetadata} elements
 */
public record Setup(
        Rml.Document document,
        Settings run,
        Settings runner,
        List<Element> processes,
        List<Element> sections,
        List<Element> plots,
        boolean sectionsOnly) {
    private static final Set<String> OFF = Set.of("off", "false", "0");

    /** Reads the file. A bad key is added to the faults, and the defaults stand in, so that the other checks go on. */
    public static Setup read(Rml.Document document, RunRequest request, Faults faults, Job job) {
        Element run = chosen(document, Owner.RUN, request, faults);
        Element runner = chosen(document, Owner.RUNNER, request, faults);
        List<Element> tasks = document.sections().stream()
                .filter(section -> section.tag().equals("TRestManager"))
                .limit(1)
                .flatMap(manager -> switchedOn(manager, "addTask", faults, job).stream())
                .toList();
        boolean sectionsOnly = tasks.size() == 1 && text(tasks.get(0), "type").equals("saveMetadata");
        if (runner instanceof AbsentSection && !sectionsOnly) {
            throw new InputException(
                    Location.of(request.setup()),
                    "has no TRestProcessRunner, so there is nothing to run; put one with <addProcess> children into a TRestManager");
        }
        tasks.forEach(task -> warnIfSkipped(task, job));
        // A key of the user's own is read if the output's name has a mark for it.
        String[] marks = Stream.concat(
                        RunKeys.OUTPUT.names().stream().map(key -> text(run, key)),
                        Stream.of(String.valueOf(request.output())))
                .flatMap(name -> Marks.in(name).stream())
                .toArray(String[]::new);
        List<Element> processes = sectionsOnly ? List.of() : switchedOn(runner, "addProcess", faults, job);
        Limit.of("run.processes", 1_000, "processes in a chain").check(processes.size(), runner.location());
        return new Setup(
                document,
                checked(RunKeys.RUN.ignoring(marks), run, faults, job),
                checked(RunKeys.RUNNER, runner, faults, job),
                processes,
                run.children().stream().filter(Blueprint::givesAnObject).toList(),
                tasks.stream().filter(task -> text(task, "type").equals("plot")).toList(),
                sectionsOnly);
    }

    /** Warns of each {@code --set} that has served nothing, so call it last. */
    public void warnOfUnusedOverrides(Job job) {
        List<String> keys = Stream.of(run, runner)
                .flatMap(section -> section.schema().keys().stream())
                .flatMap(key -> key.names().stream())
                .toList();
        document.unusedOverrides().stream()
                .filter(name -> !keys.contains(name))
                .forEach(name -> job.warn("--set " + name
                        + " has no effect: the set-up uses no such variable, and the run has no such key"
                        + Names.nearest(name, keys)
                                .map(near -> "; did you mean \"" + near + "\"?")
                                .orElse("")));
    }

    public boolean isSilent() {
        return Set.of("silent", "0").contains(run.get(Schema.VERBOSITY));
    }

    /** Returns the inputs of the request, else those of the set-up, with patterns expanded. */
    public List<Input> inputs(RunRequest request, Faults faults) {
        if (!request.inputs().isEmpty()) {
            return request.inputs().stream()
                    .flatMap(input -> input instanceof Input.OfFile file
                            ? faults
                                    .attempt(() -> FilePattern.expand(file.path(), List.of()))
                                    .orElse(List.of())
                                    .stream()
                                    .map(Input::of)
                            : Stream.of(input))
                    .toList();
        }
        return inputName()
                .flatMap(name -> faults.attempt(() -> {
                    Path found = FilePattern.isPattern(name)
                            ? Path.of(name)
                            : run.element().findFile(name).orElse(Path.of(name));
                    return FilePattern.expand(found, List.of(request.setup().resolveSibling(found)));
                }))
                .orElse(List.of())
                .stream()
                .map(Input::of)
                .toList();
    }

    public boolean namesInput(RunRequest request) {
        return !request.inputs().isEmpty() || inputName().isPresent();
    }

    private Optional<String> inputName() {
        return run.find(RunKeys.INPUT).filter(name -> !name.equalsIgnoreCase("null"));
    }

    private static Settings checked(Schema schema, Element element, Faults faults, Job job) {
        return faults.attempt(() -> schema.read(element, job)).orElseGet(() -> {
            Map<String, String> sound = new HashMap<>(Map.of(RunKeys.EVENTS.name(), "1"));
            for (Key<?> key : schema.keys()) {
                key.names()
                        .forEach(name -> element.setting(name)
                                .filter(given -> new Faults()
                                        .attempt(() -> key.read(given))
                                        .isPresent())
                                .ifPresent(given -> sound.put(name, given.text())));
            }
            return schema.read(new AbsentSection(element.tag(), element.location(), sound), job);
        });
    }

    private static Element chosen(Rml.Document document, String tag, RunRequest request, Faults faults) {
        List<Element> found = document.sections().stream()
                .filter(section -> section.tag().equals(tag))
                .toList();
        if (found.size() > 1) {
            faults.add(
                    found.get(1).location(),
                    "a set-up has one " + tag + ", and this is a second; move it to a file of its own");
        }
        return found.isEmpty()
                ? new AbsentSection(tag, Location.of(request.setup()), request.overrides())
                : document.choosePart(tag);
    }

    private static List<Element> switchedOn(Element parent, String tag, Faults faults, Job job) {
        return parent.children().stream()
                .filter(child -> child.tag().equals(tag)
                        && faults.attempt(() -> isOn(child, job)).orElse(false))
                .toList();
    }

    private static boolean isOn(Element element, Job job) {
        String value = text(element, "value").toLowerCase(Locale.ROOT);
        boolean on = value.isEmpty() || value.equals("on");
        if (!on && !OFF.contains(value)) {
            job.warn(
                    element.location(),
                    "this " + element.tag() + " is skipped, as in REST, because its value is \""
                            + text(element, "value") + "\"; write ON or OFF");
        }
        return on;
    }

    private static void warnIfSkipped(Element task, Job job) {
        List<String> known = List.of("processEvents", "saveMetadata", "plot");
        String type = text(task, "type");
        String command = text(task, "command");
        if (type.isEmpty() ? !command.endsWith("->RunProcess()") : !known.contains(type)) {
            job.warn(
                    task.location(),
                    "the task \"" + (type.isEmpty() ? command : type) + "\" is skipped: detlab runs no ROOT macros"
                            + Names.nearest(type, known)
                                    .map(near -> "; did you mean \"" + near + "\"?")
                                    .orElse(""));
        }
    }

    private static String text(Element element, String key) {
        return element.setting(key).map(setting -> setting.text().strip()).orElse("");
    }
}
