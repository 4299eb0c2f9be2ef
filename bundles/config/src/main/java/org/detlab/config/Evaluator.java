package org.detlab.config;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;
import org.detlab.api.formula.Formulas;
import org.jspecify.annotations.Nullable;

/** Evaluates the elements of one document. Whoever calls it holds its lock, as sections are evaluated on any thread. */
final class Evaluator {
    /** The attribute that keeps a parameter's value from being evaluated. */
    static final String LITERAL = "literal";

    final Values values;
    final FileFinder finder;
    final OverrideLog overrides;
    final RmlFiles files;
    final Definer definer;
    final Set<Path> foundFiles = new LinkedHashSet<>();
    private final RmlLimits limits = new RmlLimits();
    private final Controls controls;
    private final Job job;
    private final Set<Node> globalsRead = new HashSet<>();
    private final IdentityHashMap<Node.Attribute, Setting> latest = new IdentityHashMap<>();
    private Body globals = new Content().finish();

    Evaluator(Formulas formulas, Map<String, String> overrides, Map<String, String> environment, Job job) {
        this.job = job;
        this.overrides = new OverrideLog(overrides);
        this.values = new Values(new Calculator(formulas), this.overrides, environment);
        this.finder = new FileFinder(environment);
        this.files = new RmlFiles(limits, finder, this.overrides);
        this.definer = new Definer(values);
        this.controls = new Controls(values);
    }

    Budget newBudget() {
        return new Budget(limits, job);
    }

    Body globals() {
        return globals;
    }

    /** Evaluates the globals of the main file, and returns the context that its sections start from. */
    Context start(RmlFile main) {
        var context = new Context(new Definitions(null), null, List.of(main.root), 0, newBudget());
        var content = new Content();
        for (Node node : main.globals) {
            readGlobals(node, context, content, null);
        }
        // A search path may use a variable that is defined below it.
        for (Node node : main.globals) {
            definer.addSearchPaths(node, context);
        }
        globals = content.finish();
        return context;
    }

    /** Evaluates an element. A section brings a context of its own, in which its definitions have been read ahead. */
    Body body(Node node, Context context) {
        var content = new Content();
        fill(node, context, content);
        return content.finish();
    }

    /** Takes the definitions that an element makes for the sections after it, and nothing else. */
    void takeDefinitions(Node node, Context context) {
        if (node.isDefinition()) {
            definer.define(node, context, null);
        } else if (!node.isContent() && !node.is("parameter")) {
            try {
                evaluate(node, context, null, null);
            } catch (InputException outsideTheChosenSection) {
                // What it fails to define is refused where it is used.
            }
        }
    }

    private void fill(Node node, Context context, Content content) {
        String file = values.of(node, "file", context);
        Node source = isInclude(node, file) ? sourceOf(node, file, context, content) : null;
        for (Node.Attribute attribute : node.attributes) {
            if (!content.attributes.containsKey(attribute.name())) {
                content.attributes.put(attribute.name(), settingOf(attribute, context));
            }
        }
        evaluateChildren(node, context, content, null);
        if (source != null) {
            Context inside = files.enter(source, node.location, context);
            if (Element.isSection(node.tag) || Element.isSection(source.tag)) {
                definer.readAhead(source, inside);
            }
            fill(source, inside, content);
        }
    }

    /** The turns of a loop share a setting while its text stays the same. */
    private Setting settingOf(Node.Attribute attribute, Context context) {
        String text = values.of(attribute, context);
        Setting setting = context.loop() == null ? null : latest.get(attribute);
        if (setting == null || !setting.text().equals(text)) {
            context.budget().value(attribute.location());
            setting = new Setting(attribute.name(), text, attribute.location());
            if (context.loop() != null) {
                latest.put(attribute, setting);
            }
        }
        return setting;
    }

    private static boolean isInclude(Node node, String file) {
        return !file.isBlank()
                && !file.endsWith(".root")
                && (!node.is("addMagneticVolume") || file.endsWith(".rml") || file.endsWith(".xml"));
    }

    /** Returns the element of a file that completes a node, after defining what the file's globals add. */
    private @Nullable Node sourceOf(Node node, String file, Context context, Content content) {
        content.completedFromFile = true;
        RmlFile library = files.included(file, node.location, context);
        String type = node.attribute("type") == null ? node.tag : values.of(node, "type", context);
        String name = values.of(node, "name", context);
        var kept = new Definitions(context.definitions());
        for (Node globalsOfFile : library.globals) {
            readGlobals(globalsOfFile, context, null, kept);
        }
        if (library.first.is(type)) {
            return library.first;
        }
        Node source = name.isEmpty() ? library.withTag(type) : library.named(name, values, context);
        if (source != null) {
            return source;
        }
        List<String> known = library.offered.stream()
                .map(child -> name.isEmpty() ? child.tag : values.label(child, "name", context))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        job.warn(
                node.location,
                file + " has no " + (name.isEmpty() ? "<" + type + ">" : "element named \"" + name + "\"")
                        + ", so nothing is taken from it" + Names.hint(name.isEmpty() ? type : name, known));
        return null;
    }

    private void readGlobals(Node node, Context context, @Nullable Content content, @Nullable Definitions kept) {
        globalsRead.add(node);
        evaluateChildren(node, context, content, kept);
        String file = values.of(node, "file", context);
        if (!file.isBlank()) {
            List<Node> sources = files.included(file, node.location, context).globals;
            if (sources.isEmpty()) {
                job.warn(node.location, file + " has no <globals>, so nothing is taken from it");
            }
            for (Node source : sources) {
                readGlobals(source, files.enter(source, node.location, context), content, kept);
            }
        }
    }

    private void evaluateChildren(Node parent, Context context, @Nullable Content content, @Nullable Definitions kept) {
        Context inside = context.deeper();
        limits.nesting.check(context.depth(), parent.location);
        for (Node child : parent.children) {
            evaluate(child, inside, content, kept);
        }
    }

    /**
     * Evaluates one child.
     *
     * @param content where the result goes; null if only definitions are wanted
     * @param kept the definitions that must not be replaced
     */
    private void evaluate(Node node, Context context, @Nullable Content content, @Nullable Definitions kept) {
        context.budget().step(node.location);
        if (node.isDefinition()) {
            definer.define(node, context, kept);
            return;
        }
        switch (node.tag) {
            case "for" -> controls.forEachTurn(node, context, turn -> evaluateChildren(node, turn, content, kept));
            case "if" -> {
                if (controls.holds(node, context)) {
                    evaluateChildren(node, context, content, kept);
                }
            }
            case "include" -> {
                Node root = files.included(values.of(node.required("file"), context), node.location, context).root;
                evaluateChildren(
                        root,
                        files.enter(root, node.location, context),
                        content == null ? null : content.include(),
                        kept);
            }
            case "searchPath" -> definer.addSearchPath(node, context);
            case "globals" -> strayGlobals(node, context);
            default -> {
                if (content != null) {
                    add(node, context, content);
                }
            }
        }
    }

    private void strayGlobals(Node node, Context context) {
        if (!globalsRead.contains(node)) {
            var content = new Content();
            readGlobals(node, context, content, null);
            globalsRead.remove(node);
            content.finish()
                    .settings()
                    .forEach(lost -> job.warn(
                            lost.location(),
                            "the parameter \"" + lost.key()
                                    + "\" has no effect; move its <globals> to the top of the main file"));
        }
    }

    private void add(Node node, Context context, Content content) {
        context.budget().element(node.location);
        if (node.is("parameter")) {
            boolean literal = values.of(node, LITERAL, context).equals("true");
            String text = literal ? node.required("value").text() : values.of(node, "value", context);
            content.parameters.add(new Setting(
                    values.of(node.required("name"), context),
                    text,
                    values.of(node, "units", context),
                    "",
                    node.location));
        } else if (Element.isSection(node.tag)) {
            content.children.add(new Section(this, node, context.inSection()));
        } else {
            content.children.add(new PlainElement(this, node, context.definitions(), body(node, context)));
        }
    }
}
