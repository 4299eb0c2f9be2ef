package org.detlab.api.hits;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.detlab.api.Job;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** Lists and writes hits in detlab's text formats. They are read through {@code EventFiles}. A service; clients call it. */
@ProviderType
public interface HitFiles {
    /** Returns a streaming table with a row for each hit: event, hit, x, y, z, energy, time, type. */
    Table list(Supplier<Cursor<HitEvent>> passes);

    /**
     * Writes a hit file, whole or not at all: REST text for {@code *.txt}, else CSV. Returns one row with the number of
     * {@code events} and {@code hits} written.
     */
    Table write(Supplier<Cursor<HitEvent>> passes, Path file, Job job);
}
