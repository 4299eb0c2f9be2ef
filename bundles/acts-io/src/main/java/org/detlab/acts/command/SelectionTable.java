package org.detlab.acts.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.detlab.acts.tgeo.SelectionKey;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.detlab.api.Numbers;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;

/** Reads a table with one selection a row. An empty cell is the default. */
final class SelectionTable {
    private SelectionTable() {}

    static <T> List<T> read(Input input, Function<Map<String, String>, T> parser, Tables tables, Job job) {
        List<Need> needs =
                Arrays.stream(SelectionKey.values()).map(SelectionTable::need).toList();
        Table table = tables.read(input, needs, job);
        List<String> known = needs.stream().map(need -> need.heading().name()).toList();
        for (String name : tables.open(input, null, job).names()) {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                job.warn(
                        input.location(),
                        "the column \"" + name + "\" is no option of a selection" + Names.hint(name, known));
            }
        }
        List<T> selections = new ArrayList<>();
        table.read().drain(chunk -> chunk.forEachRow(row -> selections.add(parser.apply(options(chunk, row)))));
        if (selections.isEmpty()) {
            throw new InputException(input.location(), "has no selection; add a row with its sensors");
        }
        return selections;
    }

    // Lengths are read as numbers, so that they may have the file's decimal commas.
    private static Need need(SelectionKey key) {
        Need need = key.isLength() ? Need.number(key.column()).withGaps() : Need.text(key.column());
        return key == SelectionKey.SENSORS ? need : need.optional();
    }

    private static Map<String, String> options(Chunk chunk, int row) {
        Map<String, String> options = new HashMap<>();
        for (Heading heading : chunk.headings()) {
            String name = heading.name();
            if (heading.scalar() == Scalar.STRING) {
                options.put(name, chunk.texts(name)[row]);
            } else if (!Double.isNaN(chunk.doubles(name)[row])) {
                options.put(name, Numbers.text(chunk.doubles(name)[row]));
            }
        }
        return options;
    }
}
