package org.detlab.acts.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.detlab.acts.file.TreeFiles;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Several inputs of space points as one table. */
final class SpacePoints {
    static final String TREE = "spacePoints";

    private static final List<String> BRANCHES = List.of("x", "y", "z", "t", "r", "var_z", "var_r");

    private SpacePoints() {}

    static Table open(TreeFiles files, List<Input> inputs, @Nullable String tree, Job job) {
        List<Need> needs = BRANCHES.stream()
                .map(name -> Need.number(name).optional().withGaps())
                .toList();
        // Among ROOT files, a table is no reason to refuse the name of their tree.
        boolean anyTree =
                inputs.stream().anyMatch(input -> TreeFiles.rootFile(input).isPresent());
        List<Table> tables = new ArrayList<>();
        List<String> shared = new ArrayList<>(BRANCHES);
        for (Input input : inputs) {
            Table table =
                    files.read(input, anyTree && TreeFiles.rootFile(input).isEmpty() ? null : tree, TREE, needs, job);
            List<String> wanted = List.copyOf(shared);
            shared.retainAll(table.names());
            if (shared.isEmpty()) {
                throw new InputException(
                        input.location(),
                        "has none of the columns " + String.join(", ", wanted)
                                + (tables.isEmpty() ? "" : ", which the inputs before it have"));
            }
            tables.add(table);
        }
        List<String> lost = tables.stream()
                .flatMap(table -> table.names().stream())
                .filter(name -> !shared.contains(name))
                .distinct()
                .toList();
        if (!lost.isEmpty()) {
            job.warn("left out, because not every input has it: " + String.join(", ", lost));
        }
        List<Heading> headings =
                shared.stream().map(name -> Heading.of(name, Scalar.FLOAT32)).toList();
        return Table.of(
                        headings,
                        () -> Cursor.over(tables)
                                .flatMap(table -> table.read(shared))
                                .map(chunk -> new Chunk(
                                        headings,
                                        shared.stream()
                                                .map(name -> rounded(chunk.doubles(name)))
                                                .toList(),
                                        chunk.size(),
                                        chunk.places())))
                .numbered("index", 0);
    }

    private static Column rounded(double[] values) {
        return new Column.Doubles(
                Arrays.stream(values).map(value -> (float) value).toArray());
    }
}
