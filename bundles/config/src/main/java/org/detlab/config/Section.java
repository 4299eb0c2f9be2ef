package org.detlab.config;

import java.util.Optional;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;
import org.jspecify.annotations.Nullable;

/** An element with definitions of its own, which is evaluated when it is first needed. */
class Section extends RmlElement {
    private final Supplier<Context> surroundings;
    private volatile @Nullable Evaluated evaluated;

    // Each evaluation of a label reads all definitions of the section ahead.
    private volatile @Nullable String name;
    private volatile @Nullable String type;

    private record Evaluated(Body body, Context context) {}

    Section(Evaluator evaluator, Node node, Context surroundings) {
        this(evaluator, node, () -> surroundings);
    }

    Section(Evaluator evaluator, Node node, Supplier<Context> surroundings) {
        super(evaluator, node);
        this.surroundings = surroundings;
    }

    @Override
    Body body() {
        return evaluated().body();
    }

    /** Returns the context at the end of the section. */
    Context context() {
        return evaluated().context();
    }

    @Override
    Definitions definitions() {
        return context().definitions();
    }

    @Override
    public String name() {
        String known = name;
        if (known == null) {
            known = label("name");
            name = known;
        }
        return known;
    }

    @Override
    public String type() {
        String known = type;
        if (known == null) {
            known = node.is("addProcess") ? label("type") : "";
            type = known;
        }
        return known.isEmpty() ? tag() : known;
    }

    @Override
    public Optional<Setting> setting(String key) {
        Node.Attribute onOrOff = key.equals("value") && node.is("addProcess") ? node.attribute(key) : null;
        if (onOrOff != null) {
            // A process that is switched off may be faulty in every other way.
            return Optional.of(new Setting(key, alone(onOrOff), onOrOff.location()));
        }
        Optional<Setting> own = body().setting(key);
        return own.isEmpty() && Element.isSection(tag()) ? evaluator.globals().setting(key) : own;
    }

    private String label(String key) {
        Node.Attribute written = node.attribute(key);
        try {
            if (written != null) {
                return alone(written);
            }
            return node.attribute("file") == null ? "" : body().attribute(key);
        } catch (InputException reportedWhenUsed) {
            return written == null ? "" : written.text();
        }
    }

    private String alone(Node.Attribute attribute) {
        if (Values.isVerbatim(attribute.name()) && !Values.mayHoldVariables(attribute.text())) {
            return attribute.text();
        }
        synchronized (evaluator) {
            return evaluator.values.of(attribute, open());
        }
    }

    private Context open() {
        Context context = surroundings.get().inSection();
        evaluator.definer.readAhead(node, context);
        return context;
    }

    private Evaluated evaluated() {
        Evaluated known = evaluated;
        if (known != null) {
            return known;
        }
        synchronized (evaluator) {
            known = evaluated;
            if (known == null) {
                Context context = open();
                known = new Evaluated(evaluator.body(node, context), context);
                evaluated = known;
            }
            return known;
        }
    }
}
