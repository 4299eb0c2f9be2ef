package org.detlab.plot;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/**
 * The numbers to plot, from some columns of a table. A list gives an entry for each item, and the single values of its
 * row repeat.
 */
final class Entries {
    private final Table table;
    private final List<Heading> headings;
    private final Job job;

    /** Takes each entry. The array has a value for each column, and is used again. */
    interface Sink {
        void accept(double[] entry);
    }

    Entries(Table table, List<String> names, Job job) {
        this.table = table;
        this.headings = names.stream().map(name -> heading(table, name)).toList();
        this.job = job;
    }

    private static Heading heading(Table table, String name) {
        List<String> alike = table.names().stream()
                .filter(known -> known.strip().equalsIgnoreCase(name))
                .toList();
        Heading heading = table.heading(alike.size() == 1 ? alike.get(0) : name);
        if (heading.scalar() == Scalar.STRING || heading.depth() > 1) {
            throw new InputException("the column \"" + name + "\" is " + heading.type()
                    + ", but a plot needs numbers or lists of numbers");
        }
        return heading;
    }

    boolean isWhole(int column) {
        return !headings.get(column).scalar().isFloating();
    }

    /** Makes one pass over the table. */
    void forEach(Sink sink) {
        var rows = new AtomicLong();
        table.read(headings.stream().map(Heading::name).distinct().toList()).drain(chunk -> {
            job.stopIfCancelled();
            visit(chunk, sink);
            job.progress(rows.addAndGet(chunk.size()), table.rowCount().orElse(0), "rows");
        });
    }

    private void visit(Chunk chunk, Sink sink) {
        double[][] values = new double[headings.size()][];
        int[][] starts = new int[headings.size()][];
        int list = -1;
        for (int i = 0; i < values.length; i++) {
            Heading heading = headings.get(i);
            if (chunk.column(heading.name()) instanceof Column.Lists lists) {
                if (list >= 0 && !Arrays.equals(starts[list], lists.starts())) {
                    throw new InputException("the lists \"" + headings.get(list).name() + "\" and \"" + heading.name()
                            + "\" must be equally long in each row");
                }
                list = i;
                starts[i] = lists.starts();
                values[i] = ((Column.Doubles) lists.items().asDoubles(heading.scalar())).values();
            } else {
                values[i] = chunk.doubles(heading.name());
            }
        }
        double[] entry = new double[values.length];
        for (int row = 0; row < chunk.size(); row++) {
            int end = list < 0 ? row + 1 : starts[list][row + 1];
            for (int item = list < 0 ? row : starts[list][row]; item < end; item++) {
                for (int i = 0; i < entry.length; i++) {
                    entry[i] = values[i][starts[i] == null ? row : item];
                }
                sink.accept(entry);
            }
        }
    }
}
