package org.detlab.api.table;

import java.util.ArrayList;
import java.util.List;

/** Declares the columns of a result, run by run: {@code new Headings().wholes("event").vector("mean_").list()}. */
public final class Headings {
    private final List<Heading> all = new ArrayList<>();

    public Headings wholes(String... names) {
        return add(Scalar.INT64, names);
    }

    public Headings numbers(String... names) {
        return add(Scalar.FLOAT64, names);
    }

    public Headings flags(String... names) {
        return add(Scalar.BOOL, names);
    }

    public Headings texts(String... names) {
        return add(Scalar.STRING, names);
    }

    /** Adds the three columns that {@link Rows#vector} fills: the prefix with x, y and z. */
    public Headings vector(String prefix) {
        return numbers(prefix + "x", prefix + "y", prefix + "z");
    }

    public Headings add(Scalar scalar, String... names) {
        for (String name : names) {
            all.add(Heading.of(name, scalar));
        }
        return this;
    }

    public List<Heading> list() {
        return List.copyOf(all);
    }

    /** Starts a table under these headings. */
    public Rows rows() {
        return new Rows(all);
    }
}
