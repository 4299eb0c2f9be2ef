package org.detlab.config;

import org.detlab.api.Job;
import org.detlab.api.Location;

/** Counts the work of one evaluation against the limits. */
final class Budget {
    private static final int STEPS_BETWEEN_POLLS = 1024;

    private static final int CHARACTERS_PER_STEP = 64;

    private final RmlLimits limits;
    private final Job job;
    private long elements;
    private long values;
    private long steps;
    private long characters;

    Budget(RmlLimits limits, Job job) {
        this.limits = limits;
        this.job = job;
    }

    void element(Location location) {
        limits.elements.check(++elements, location);
    }

    void value(Location location) {
        limits.values.check(++values, location);
    }

    /** Counts the evaluation of a text, which takes the longer the longer it is. */
    void step(String text, Location location) {
        steps += text.length() / CHARACTERS_PER_STEP;
        step(location);
    }

    void step(Location location) {
        limits.steps.check(++steps, location);
        if (steps % STEPS_BETWEEN_POLLS == 0) {
            job.stopIfCancelled();
        }
    }

    /** Counts a text that is about to be inserted, and returns it. */
    String inserted(String text, Location location) {
        characters += text.length();
        limits.text.check(characters, location);
        return text;
    }
}
