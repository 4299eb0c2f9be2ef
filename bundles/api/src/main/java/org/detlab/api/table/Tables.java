package org.detlab.api.table;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.detlab.api.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes tables in every {@link TableFormat}. A service; clients call it. */
@ProviderType
public interface Tables {
    /**
     * Opens a table with a header for the needed columns, found by name and given in the order and types asked for.
     * Each chunk knows the lines of its rows. A missing column is refused now, a bad cell when it is read.
     */
    default Table read(Input input, List<Need> needs, Job job) {
        return read(input, null, needs, job);
    }

    /** Like {@link #read(Input, List, Job)}, for one {@code part} of a file, as in {@link #open}. */
    Table read(Input input, @Nullable String part, List<Need> needs, Job job);

    /**
     * Opens a table with all its columns, in the types that its format stores or that its cells suggest.
     *
     * @param part which table of a file that can hold several, such as a ROOT tree; null for the only one
     */
    Table open(Input input, @Nullable String part, Job job);

    /** Writes a table in the format of the file's ending, whole or not at all, and returns the number of rows. */
    long write(Table table, Path file, Job job);

    /** Opens a text without a row of names, whose cells are split by tabs. Comments are skipped. */
    Table readBare(Path file, List<Heading> headings, Job job);

    /**
     * Like {@link #write}, for text with lines of comment above it. Each must start with {@code #}.
     *
     * @param names whether a row of names follows the comments
     */
    long writeText(Table table, Path file, List<String> comments, boolean names, Job job);

    /** Prints a table as it streams. Stops with the job, and does not close the writer. */
    void print(Table table, Notation notation, Writer out, Job job);

    /** How a table is printed. */
    enum Notation {
        /** Aligned and rounded, for people. */
        TABLE,
        /** As in a file: text is safe in a spreadsheet and reads back unchanged, and numbers keep all their digits. */
        CSV,
        JSON
    }
}
