package org.detlab.run.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.detlab.api.InputException;
import org.detlab.api.config.Element;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;
import org.jspecify.annotations.Nullable;

/** One batch on its way through the stages. */
final class Passage {
    // A slice of the batch passes all stages before the next one begins. So what a stage gives is still in the cache
    // for the next and dies young, and yet the clock is seldom read.
    private static final int SLICES = 32;

    private final Batch batch;
    private final List<Stage> stages;
    private final long[] streamKeys;
    private final StepContext context = new StepContext();
    private final @Nullable Object[] events;
    private final int[] droppedBy;
    private final double[][][] values;
    private final long[] nanos;
    private int size;
    private @Nullable RuntimeException failure;

    Passage(Batch batch, List<Stage> stages, long[] streamKeys) {
        this.streamKeys = streamKeys;
        this.batch = batch;
        this.stages = stages;
        size = batch.size();
        events = batch.content().events().toArray(new Object[0]);
        droppedBy = new int[size];
        values = stages.stream().map(stage -> stage.newValues(batch.size())).toArray(double[][][]::new);
        nanos = new long[stages.size()];
    }

    /** Takes all events through all stages, once. */
    Outcome outcome() {
        int slice = 1 + size / SLICES;
        long clock = System.nanoTime();
        for (int from = 0; from < size; from += slice) {
            for (int index = 0; index < stages.size(); index++) {
                through(index, from, Math.min(size, from + slice));
                long now = System.nanoTime();
                nanos[index] += now - clock;
                clock = now;
            }
        }
        return gathered();
    }

    private void through(int index, int from, int to) {
        Stage stage = stages.get(index);
        long[] ids = batch.content().ids();
        context.enterStep(values[index], streamKeys[index]);
        int row = from;
        try {
            for (; row < to; row++) {
                Object event = events[row];
                if (event != null) {
                    context.enterEvent(row, batch.firstEntry() + row, ids[row]);
                    Object result = stage.apply(event, context);
                    events[row] = result;
                    if (result == null) {
                        droppedBy[row] = index;
                    }
                }
            }
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable thrown) {
            // The earlier events go on, so that what is kept does not depend on the size of the batches.
            size = row;
            failure = thrown instanceof CancellationException stop ? stop : failure(stage, row, thrown);
        }
    }

    private Outcome gathered() {
        int[] reached = new int[stages.size() + 1];
        int[] rows = new int[size];
        List<Object> passed = new ArrayList<>(size);
        for (int row = 0; row < size; row++) {
            Object event = events[row];
            if (event == null) {
                reached[droppedBy[row]]++;
            } else {
                rows[passed.size()] = row;
                passed.add(event);
            }
        }
        reached[stages.size()] = passed.size();
        for (int i = stages.size() - 1; i >= 0; i--) {
            reached[i] += reached[i + 1];
        }
        rows = Arrays.copyOf(rows, passed.size());
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            for (Slots.Written written : stages.get(i).written()) {
                columns.add(column(
                        values[i][written.slot()], rows, written.heading().scalar()));
            }
        }
        return new Outcome(batch, rows, passed, columns, reached, nanos, failure);
    }

    private static Column column(double[] all, int[] rows, Scalar scalar) {
        if (scalar.isFloating()) {
            double[] picked = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                picked[i] = scalar == Scalar.FLOAT32 ? (float) all[rows[i]] : all[rows[i]];
            }
            return new Column.Doubles(picked);
        }
        long[] picked = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double value = all[rows[i]];
            picked[i] = scalar == Scalar.BOOL
                    ? (Math.abs(value) > 0 ? 1 : 0)
                    : scalar == Scalar.INT32 ? (int) value : (long) value;
        }
        return new Column.Longs(picked);
    }

    private InputException failure(Stage stage, int row, Throwable thrown) {
        Element process = stage.settings().element();
        var named = new InputException(
                process.location(),
                "the process " + stage.name() + " (" + process.type() + ") failed on event "
                        + batch.content().ids()[row] + " (entry " + (batch.firstEntry() + row) + "): "
                        + Types.reason(thrown));
        named.initCause(thrown);
        return named;
    }
}
