package org.detlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.zip.Deflater;
import org.detlab.api.table.Chunk;

/**
 * The time that an example's run on one thread spends in its processes and in compression, against its whole time. The
 * run times its processes itself. Compression is the share of stack samples that find zlib at work for the run file.
 */
record UsefulShare(Example example) implements Measurement {
    private static final long SAMPLE_MS = 3;

    @Override
    public String name() {
        return "share " + example.name() + " ms";
    }

    @Override
    public Reading take(Bench bench) throws Exception {
        Product product = Product.running();
        example.run(product, example.events());
        var whole = new FutureTask<>(() -> example.run(product, example.events()));
        var thread = new Thread(whole);
        long samples = 0;
        long compressing = 0;
        long start = System.nanoTime();
        thread.start();
        for (thread.join(SAMPLE_MS); thread.isAlive(); thread.join(SAMPLE_MS)) {
            samples++;
            compressing += compresses(thread.getStackTrace()) ? 1 : 0;
        }
        double ms = (System.nanoTime() - start) * 1e-6;
        Chunk summary = requireNonNull(whole.get().summary().read().next());
        return new Reading(1000 * Arrays.stream(summary.doubles("seconds")).sum() + ms * compressing / samples, ms);
    }

    // A picture is compressed too, and that does not count.
    private static boolean compresses(StackTraceElement[] stack) {
        return stack.length > 0
                && stack[0].getClassName().equals(Deflater.class.getName())
                && Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith("org.detlab.root."));
    }
}
