package org.detlab.api.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that a reader asks for by name.
 *
 * @param required whether a table without it is refused; otherwise it is left out
 * @param gaps whether a number may be empty or not finite; an empty one reads as NaN
 */
public record Need(Heading heading, boolean required, boolean gaps) {
    /** Asks for a required column of finite numbers. */
    public static Need number(String name) {
        return new Need(Heading.number(name), true, false);
    }

    public static List<Need> numbers(String... names) {
        List<Need> needs = new ArrayList<>();
        for (String name : names) {
            needs.add(number(name));
        }
        return List.copyOf(needs);
    }

    public static Need whole(String name) {
        return new Need(Heading.whole(name), true, false);
    }

    public static Need text(String name) {
        return new Need(Heading.text(name), true, false);
    }

    public Need optional() {
        return new Need(heading, false, gaps);
    }

    public Need withGaps() {
        return new Need(heading, required, true);
    }
}
