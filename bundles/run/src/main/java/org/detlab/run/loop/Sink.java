package org.detlab.run.loop;

import org.detlab.api.table.Chunk;
import org.detlab.run.chain.Outcome;
import org.detlab.run.store.RunRecord;

/** The open output of a run. Only {@link #encode} is called by the workers. The run's scribe does the writing. */
interface Sink extends AutoCloseable {
    Sink NONE = (outcome, analysisRows) -> () -> {};

    /** Does the costly part of writing a batch, and returns the rest, which is run in input order. */
    Runnable encode(Outcome outcome, Chunk analysisRows);

    /** Makes what was written so far recoverable. */
    default void save() {}

    default void finish(RunRecord.Status status) {}

    @Override
    default void close() {}
}
