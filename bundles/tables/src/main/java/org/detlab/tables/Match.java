package org.detlab.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.detlab.api.Faults;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;

/** A needed column, and its position in the table that has it. */
record Match(Need need, int index) {
    private static final int MOST_LISTED = 12;

    /** Finds the needs by name. An exact spelling goes before a {@link #folded} one. */
    static List<Match> all(List<Need> needs, List<String> names, Location header) {
        var faults = new Faults();
        List<String> needed = names(needs);
        Set<String> claimed = new HashSet<>(needed);
        Map<String, List<Integer>> exact = new HashMap<>();
        Map<String, List<Integer>> alike = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            boolean asked = claimed.contains(name);
            Map<String, List<Integer>> places = asked ? exact : alike;
            String key = asked ? name : folded(name);
            List<Integer> earlier = places.get(key);
            places.put(key, earlier == null ? List.of(i) : List.of(earlier.get(0), i));
        }
        List<Match> matches = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Need need : needs) {
            String name = need.heading().name();
            List<Integer> found = exact.getOrDefault(name, alike.getOrDefault(folded(name), List.of()));
            if (found.size() > 1) {
                faults.add(
                        header,
                        "columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both named "
                                + CellParser.shown(name) + "; rename one");
            } else if (found.size() == 1) {
                matches.add(new Match(need, found.get(0)));
            } else if (need.required()) {
                missing.add(name);
            }
        }
        if (!missing.isEmpty()) {
            faults.add(header, lacks(missing, names, claimed));
        }
        faults.throwIfAny();
        return matches;
    }

    /** Returns a name without what people vary: padding, letter case and what joins its words. */
    static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    private static String lacks(List<String> missing, List<String> names, Set<String> needed) {
        Set<String> used = needed.stream().map(Match::folded).collect(Collectors.toSet());
        List<String> spare =
                names.stream().filter(name -> !used.contains(folded(name))).toList();
        String hint = missing.size() == 1 && missing.get(0).length() > 2
                ? Names.nearest(missing.get(0), spare)
                        .map(near -> " (the nearest is " + CellParser.shown(near) + ")")
                        .orElse("")
                : "";
        return "there is no column " + listed(missing, missing.size()) + hint + "; the table has "
                + listed(names, MOST_LISTED);
    }

    static List<String> names(List<Need> needs) {
        List<String> names = new ArrayList<>();
        for (Need need : needs) {
            names.add(need.heading().name());
        }
        return names;
    }

    static List<Heading> headings(List<Match> matches) {
        List<Heading> headings = new ArrayList<>();
        for (Match match : matches) {
            headings.add(match.need().heading());
        }
        return List.copyOf(headings);
    }

    /** Returns the matches with these names, in that order. */
    static List<Match> select(List<Match> matches, List<String> names) {
        List<Match> chosen = new ArrayList<>();
        for (int index : Table.indicesOf(names, headings(matches))) {
            chosen.add(matches.get(index));
        }
        return chosen;
    }

    private static String listed(List<String> names, int most) {
        return names.stream().limit(most).map(CellParser::shown).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
