package org.detlab.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names in messages: the one that a user has misspelt, and those of kinds. */
public final class Names {
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** Returns the known name that needs the fewest edits, if it is close enough to be what was meant. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        int allowed = Math.max(2, Math.min(typed.length() / 3, 5));
        return known.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= allowed)
                .min(Comparator.comparingInt((String name) -> edits(typed, name))
                        .thenComparing(name -> name))
                .filter(name -> edits(typed, name) <= Math.min(allowed, Math.max(1, typed.length() - 1)));
    }

    /** Returns the end of a message, from its semicolon on: the nearest name, else a short list of names, else "". */
    public static String hint(String typed, Collection<String> known) {
        boolean listable = !known.isEmpty() && known.size() <= MOST_LISTED;
        return nearest(typed, known)
                .map(name -> "; did you mean \"" + name + "\"?")
                .orElse(listable ? "; use one of " + String.join(", ", known) : "");
    }

    /** Returns what a message calls an object of a class: "magnetic field" for {@code MagneticField}. */
    public static String noun(Class<?> kind) {
        return kind.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
