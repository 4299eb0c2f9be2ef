package org.detlab.run.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.event.EventBatch;
import org.detlab.api.root.StoredRun;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.run.chain.Outcome;

/** The columns of a run: REST's six, the input's observables, then the chain's. */
final class Layout {
    private static final int EVENT_ID = 2;
    private static final int SUB_EVENT_ID = 3;

    private final List<Heading> carried;
    private final List<Heading> analysis;
    private final List<Heading> observables;
    private final Map<String, String> units;
    private final long runNumber;

    Layout(List<Heading> carried, List<Heading> ofChain, Map<String, String> units, long runNumber) {
        this.units = Map.copyOf(units);
        this.carried = carried;
        this.runNumber = runNumber;
        analysis = Stream.of(StoredRun.EVENT_COLUMNS, carried, ofChain)
                .flatMap(List::stream)
                .toList();
        observables = Stream.of(List.of(Heading.whole("eventID"), analysis.get(SUB_EVENT_ID)), carried, ofChain)
                .flatMap(List::stream)
                .toList();
    }

    List<Heading> carried() {
        return carried;
    }

    /** Returns the headings of the {@code AnalysisTree}. */
    List<Heading> analysis() {
        return analysis;
    }

    /** Returns the headings of the table of observables, which has just two of the six. */
    List<Heading> observables() {
        return observables;
    }

    /** Returns the units of the chain's columns, by name. */
    Map<String, String> units() {
        return units;
    }

    Chunk analysisRows(Outcome outcome) {
        EventBatch<?> input = outcome.batch().content();
        Chunk given = input.columns();
        int[] rows = outcome.rows();
        List<Column> columns = new ArrayList<>();
        for (Heading heading : analysis.subList(0, StoredRun.EVENT_COLUMNS.size() + carried.size())) {
            columns.add(
                    given != null && given.has(heading.name())
                            ? given.column(heading.name()).pick(rows)
                            : standIn(heading, input, rows));
        }
        columns.addAll(outcome.observables());
        return new Chunk(analysis, columns);
    }

    Chunk observablesOf(Chunk analysisRows) {
        List<Column> all = analysisRows.columns();
        return new Chunk(
                observables,
                Stream.concat(
                                Stream.of(all.get(EVENT_ID), all.get(SUB_EVENT_ID)),
                                all.stream().skip(StoredRun.EVENT_COLUMNS.size()))
                        .toList());
    }

    private Column standIn(Heading heading, EventBatch<?> input, int[] rows) {
        if (heading.equals(analysis.get(EVENT_ID))) {
            return new Column.Longs(input.ids()).pick(rows);
        }
        if (heading.scalar() == Scalar.STRING) {
            String[] empty = new String[rows.length];
            Arrays.fill(empty, "");
            return new Column.Texts(empty);
        }
        if (heading.scalar().isFloating()) {
            return new Column.Doubles(new double[rows.length]);
        }
        long[] values = new long[rows.length];
        Arrays.fill(values, heading.name().equals("runOrigin") ? runNumber : 0);
        return new Column.Longs(values);
    }
}
