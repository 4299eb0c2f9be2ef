package org.detlab.api.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** A checked run. It holds no file and no thread until it is started. Any thread may ask for its status or cancel it. */
@ProviderType
public interface Run {
    long seed();

    /** Returns the columns of the observables: {@code eventID}, {@code subEventID}, the input's, then the chain's. */
    List<Heading> headings();

    /** Returns the unit of each of the chain's columns, by its name; "" if it has none. */
    Map<String, String> units();

    /** Returns the file that a complete run leaves. */
    Optional<Path> output();

    /** Returns the SHA-256 of each file that the sections and processes have read, such as a field map. Inputs are not among them. */
    Map<Path, String> namedFiles();

    /**
     * Starts the run, once. It advances as the cursor is read, which gives the observables in input order. When the
     * cursor ends or is closed, the output is closed too. A cancelled run just ends early; the failure of a process is
     * thrown after the rows before it.
     */
    Cursor<Chunk> start();

    /** Ends the run after the batches in hand, as cancelling its job does. */
    void cancel();

    RunStatus status();

    /** Returns a row for each process: {@code process}, {@code type}, {@code events_in}, {@code events_out}, {@code seconds}. */
    Table summary();
}
