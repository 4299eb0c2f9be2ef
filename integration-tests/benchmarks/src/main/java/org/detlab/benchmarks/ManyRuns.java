package org.detlab.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootWriter;
import org.detlab.api.run.Shard;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;

/** Small run files, an hour apart. A real run takes its times from the clock, so their records are written here. */
final class ManyRuns {
    static final int COUNT = 1000;
    private static final int ROWS = 10;
    private static final long FIRST_START = 1_640_995_200;

    /** Format 1 of {@code docs/run-file.md}. */
    private static final String RECORD = """
            detlab-run\t1
            status\tcomplete
            identity\t1\t\t
            shard\t%s
            owner\trun\tTRestRun
            member\tfRunNumber\ti:%s
            member\tfRunTag\ts:%s
            member\tfStartTime\td:%s
            member\tfEndTime\td:%s
            """;

    private ManyRuns() {}

    /** Writes so many into a new folder of the scratch folder. */
    static void write(Product product, String name, long count) {
        RootFiles files = product.service(RootFiles.class);
        Path folder = Folders.SCRATCH.resolve(name);
        Check.require(folder.toFile().mkdir(), folder + " cannot be made");
        var rows = new Chunk(
                List.of(Heading.whole("eventID")),
                List.of(new Column.Longs(LongStream.range(0, ROWS).toArray())));
        for (int run = 0; run < count; run++) {
            long start = FIRST_START + 3600L * run;
            String record = RECORD.formatted(
                    Shard.WHOLE,
                    run,
                    run % 4 == 0 ? "Calibration" : "Background",
                    start,
                    start + 600 + 60L * (run % 50));
            files.write(folder.resolve("run" + run + ".root"), writer -> {
                writer.tree(RandomTree.TREE, "", rows.headings(), RootWriter.Lists.COUNTED)
                        .append(rows);
                writer.text("DetlabRun", record);
            });
        }
    }
}
