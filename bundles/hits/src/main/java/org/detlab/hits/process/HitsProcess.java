package org.detlab.hits.process;

import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.hits.Hits;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;

/** A process from hits to hits, which drops an event that is left without any. */
abstract class HitsProcess implements ProcessType<Hits, Hits> {
    private final Schema schema;

    /** The work on one event. */
    @FunctionalInterface
    interface Change {
        Hits apply(Hits hits, EventContext context);
    }

    HitsProcess(Schema schema) {
        this.schema = schema;
    }

    abstract Change change(Settings settings, StepSetup setup);

    @Override
    public final Class<Hits> input() {
        return Hits.class;
    }

    @Override
    public final Class<Hits> output() {
        return Hits.class;
    }

    @Override
    public final Schema schema() {
        return schema;
    }

    @Override
    public final Step<Hits, Hits> create(Settings settings, StepSetup setup) {
        Change change = change(settings, setup);
        return (hits, context) -> {
            Hits changed = change.apply(hits, context);
            return changed.isEmpty() ? null : changed;
        };
    }
}
