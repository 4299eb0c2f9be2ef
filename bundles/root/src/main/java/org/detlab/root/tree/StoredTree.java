package org.detlab.root.tree;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.root.RootObject;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Heading;
import org.detlab.root.layout.Layouts;
import org.detlab.root.record.Recovery;
import org.jspecify.annotations.Nullable;

/** The columns of a tree, under names that tell them apart. Immutable. */
public final class StoredTree {
    private final Origin origin;
    private final List<String> branches;
    private final Map<String, TreeColumn> columns = new LinkedHashMap<>();
    private final List<Heading> headings;
    private final long entries;

    /**
     * Where a tree is stored.
     *
     * @param own whether detlab wrote the file
     * @param looseBaskets for each branch, those that were saved after the tree's record
     */
    public record Origin(
            Path path,
            String name,
            Layouts layouts,
            boolean own,
            Map<String, List<Recovery.LooseBasket>> looseBaskets) {
        Location location() {
            return Location.of(path);
        }
    }

    /**
     * What a listing says about a column.
     *
     * @param problem why it cannot be read, or null
     */
    public record Listed(Heading heading, @Nullable String problem) {}

    public StoredTree(RootObject tree, Origin origin) {
        this.origin = origin;
        List<TreeColumn> found = BranchWalk.columns(tree, origin);
        Map<String, List<TreeColumn>> namesakes = found.stream().collect(Collectors.groupingBy(TreeColumn::name));
        for (TreeColumn column : found) {
            String name = column.nameAmong(requireNonNull(namesakes.get(column.name())));
            columns.put(columns.containsKey(name) ? name + ";" + columns.size() : name, column);
        }
        Set<String> counters = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (RootObject branch : tree.objects("fBranches")) {
            names.add(branch.has("fName") ? branch.text("fName") : branch.className());
            if (origin.own()) {
                branch.objects("fLeaves")
                        .forEach(leaf ->
                                leaf.pointer("fLeafCount").ifPresent(count -> counters.add(count.text("fName"))));
            }
        }
        names.removeAll(counters);
        branches = List.copyOf(names);
        headings = listing().stream()
                .filter(column -> column.problem() == null
                        && !counters.contains(column.heading().name()))
                .map(Listed::heading)
                .toList();
        entries = countEntries(tree.whole("fEntries"), found);
    }

    private long countEntries(long stored, List<TreeColumn> found) {
        var held = found.stream()
                .flatMap(column -> Stream.ofNullable(column.branch()))
                .mapToLong(branch -> branch.baskets().entries())
                .summaryStatistics();
        if (held.getCount() > 0 && !origin.looseBaskets().isEmpty()) {
            return held.getMin();
        }
        // Where no basket vouches for the count, a damaged one would make a pass without end.
        if (stored < 0 || stored > (held.getCount() > 0 ? held.getMax() : Integer.MAX_VALUE)) {
            throw refusal("is damaged: it claims " + stored + " entries, which its branches do not hold");
        }
        return stored;
    }

    /** Returns all entries as a table. */
    public RootTree table() {
        return new TreeTable(this, 0, entries, Runtime.getRuntime().availableProcessors());
    }

    /** Returns every column, also the counters and those that cannot be read. */
    public List<Listed> listing() {
        return columns.entrySet().stream()
                .map(entry -> new Listed(
                        entry.getValue().heading(entry.getKey()),
                        entry.getValue().field().problem()))
                .toList();
    }

    Origin origin() {
        return origin;
    }

    List<String> branches() {
        return branches;
    }

    List<Heading> headings() {
        return headings;
    }

    /** Returns a column that can be read; any other name is refused. */
    TreeColumn column(String typed) {
        TreeColumn column = columns.get(typed);
        if (column == null) {
            List<String> matches = columns.entrySet().stream()
                    .filter(entry -> entry.getValue().answersTo(typed))
                    .map(Map.Entry::getKey)
                    .toList();
            if (matches.size() != 1) {
                throw refusal(
                        matches.isEmpty()
                                ? "has no column \"" + typed + "\"" + hint(typed)
                                : "has several columns \"" + typed + "\"; use one of " + String.join(", ", matches));
            }
            column = requireNonNull(columns.get(matches.get(0)));
        }
        if (!column.isReadable()) {
            throw refusal("has the column \"" + typed + "\", but it cannot be read: "
                    + column.field().problem());
        }
        return column;
    }

    private String hint(String typed) {
        List<String> parts = columns.keySet().stream()
                .filter(name -> name.startsWith(typed + "."))
                .limit(4)
                .toList();
        return parts.isEmpty()
                ? Names.hint(typed, columns.keySet())
                : "; ask for its parts, such as " + String.join(", ", parts);
    }

    private InputException refusal(String what) {
        return new InputException(origin.location(), "the tree \"" + origin.name() + "\" " + what);
    }
}
