package org.detlab.api.root;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A ROOT file that is being written. For one thread at a time, except {@link Tree#prepare}. A path may name
 * directories, which are made as needed. A histogram or text replaces an earlier one of the same path. A failure of the
 * disk is an {@link InputException}; the file then still holds what was last saved.
 */
@ProviderType
public interface RootWriter extends AutoCloseable {

    /** How lists are stored. */
    enum Lists {
        /** A list of numbers {@code v} is an array with the counter {@code v_n}. Other lists are refused by name. */
        COUNTED,
        /** Each list, of any type and depth, is a {@code std::vector}. */
        VECTORS
    }

    /** Takes the entries of one tree. */
    @ProviderType
    interface Tree {

        /** Encodes and compresses rows, whose columns are in the order of the headings. Any thread, at any time. */
        Prepared prepare(Chunk rows);

        /** Adds rows that this tree has prepared. */
        void append(Prepared rows);

        default void append(Chunk rows) {
            append(prepare(rows));
        }
    }

    /** Rows that are ready to be appended. */
    @ProviderType
    interface Prepared {}

    /** Starts a tree. Several may be filled at once. Chunks may have any size; thousands of rows are fastest. */
    Tree tree(String path, String title, List<Heading> headings, Lists lists);

    void histogram(String path, RootHistogram histogram);

    /** Stores a {@code TObjString}. Writing the same text again costs nothing. */
    void text(String path, String text);

    /**
     * Puts everything so far on the disk. If the writer dies later, detlab reads the file as it was at this moment,
     * with a warning. The cost depends on what was added since the last save, not on the size of the file.
     */
    void save();

    /** Completes the file and closes it. */
    void finish();

    /** Releases the file. Unless it was finished, it stays as last saved. */
    @Override
    void close();
}
