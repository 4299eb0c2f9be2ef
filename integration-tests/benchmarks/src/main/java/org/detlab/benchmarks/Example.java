package org.detlab.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.detlab.api.run.Run;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;

/**
 * The whole run of an example: from reading its set-up to its closed run file and its picture.
 *
 * @param shipped the events that its file asks for
 * @param events enough for a few seconds on one thread
 */
record Example(String name, long shipped, long events) {
    static List<Example> all(Effort effort) {
        return List.of(
                new Example("tpc", effort.size(10_000), effort.size(150_000)),
                new Example("helioscope", effort.size(20_000), effort.size(100_000)),
                new Example("tracker", effort.size(10_000), effort.size(60_000)));
    }

    TwoThreads onTwoThreads() {
        return new TwoThreads("threads " + name, events, 4, (product, threads) -> digest(product, events, threads));
    }

    /** Returns the row that shows what the set-up and the picture cost a run of a fraction of a second. */
    TwoThreads onTwoThreadsAsShipped() {
        return new TwoThreads(
                "short-run " + name, shipped, 10, (product, threads) -> digest(product, shipped, threads));
    }

    /** Runs so many events, and hands their rows to a reader. */
    Run run(Product product, long count, int threads, Consumer<Cursor<Chunk>> reader) {
        Path picture = Folders.SCRATCH.resolve(name + ".png");
        picture.toFile().delete();
        Run run = product.run(
                Folders.EXAMPLES.resolve(name).resolve(name + ".rml"),
                Folders.SCRATCH.resolve(name + ".root"),
                count,
                threads);
        reader.accept(run.start());
        Check.exactly((double) count)
                .verify("the number of events", (double) run.status().eventsIn());
        Check.require(run.status().eventsOut() > 0, "no event passed");
        Check.require(Files.exists(picture), "there is no picture");
        return run;
    }

    /** Runs so many events on one thread. */
    Run run(Product product, long count) {
        return run(product, count, 1, rows -> rows.drain(chunk -> {}));
    }

    private double digest(Product product, long count, int threads) {
        double[] digest = new double[1];
        run(product, count, threads, rows -> digest[0] = Digest.of(rows));
        return digest[0];
    }
}
