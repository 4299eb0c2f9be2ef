package org.detlab.api.table;

import java.io.Reader;
import java.nio.file.Path;
import org.detlab.api.Location;
import org.osgi.annotation.versioning.ProviderType;

/** Reads text as people save it: any common encoding and line end, compressed or not. A service; clients call it. */
@ProviderType
public interface TextFiles {
    /** Opens a file as decoded text without a byte-order mark. The caller closes it. */
    Reader open(Path file);

    /**
     * Opens a file of numbers, split by blanks and tabs, by semicolons, or by commas that cannot be decimal commas.
     * Comments, empty lines, and lines of words above the first numbers are skipped.
     */
    NumberLines numbers(Path file);

    /**
     * Opens a file of numbers in which blanks, tabs and commas all split, unless semicolons or blanks alone split it into
     * numbers with decimal commas. Besides comments,
     * each line that starts with {@code %} or a letter is skipped.
     */
    NumberLines looseNumbers(Path file);

    /** One pass over lines of numbers, which allocates nothing for each line. For one thread. */
    @ProviderType
    interface NumberLines extends AutoCloseable {
        /** Moves to the next line; false at the end. */
        boolean next();

        /** Returns how many words the line has. */
        int size();

        /** Returns a word as a number, which may be NaN or infinite. Anything else is refused with its place. */
        double number(int index);

        /** Returns a word as it was written. */
        String word(int index);

        Location place();

        @Override
        void close();
    }
}
