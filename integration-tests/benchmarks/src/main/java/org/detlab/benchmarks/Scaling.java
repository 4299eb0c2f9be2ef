package org.detlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** The time of some work on one thread, against that of the same work on a tenth of the items. */
record Scaling(String items, long count, Work work) implements Measurement {
    /** Makes the input of a size, and returns what is timed. */
    @FunctionalInterface
    interface Work {
        Race.Entrant prepare(Product product, long count);
    }

    static List<Scaling> ofInputs(Effort effort) {
        return List.of(
                new Scaling("hits", effort.size(1_000_000), Scaling::statisticsOfOneEvent),
                new Scaling("rows", effort.size(20_000_000), DatasetWorkloads::histogramOfRows),
                new Scaling("files", effort.size(5000), DatasetWorkloads::choiceOfAll),
                new Scaling("modules", effort.size(100_000), Scaling::layerOfModules));
    }

    static Scaling of(Example example) {
        return new Scaling(
                example.name(), 2 * example.events(), (product, events) -> () -> example.run(product, events));
    }

    @Override
    public String name() {
        return "scaling " + items + " ms";
    }

    @Override
    public Reading take(Bench bench) throws Exception {
        Product product = Product.running();
        Race race = Race.of(bench.effort().repeats(4), work.prepare(product, count), work.prepare(product, count / 10));
        return new Reading(1000 * race.first(), 1000 * race.second());
    }

    private static Race.Entrant statisticsOfOneEvent(Product product, long hits) {
        var random = new SplittableRandom(1);
        var text = new StringBuilder("event,x,y,z,energy\n");
        for (long hit = 0; hit < hits; hit++) {
            text.append("1,")
                    .append(random.nextInt(9999))
                    .append(',')
                    .append(random.nextInt(9999))
                    .append(',')
                    .append(random.nextInt(9999))
                    .append(",1\n");
        }
        return command(product, "hits:stats", Folders.scratchText("hits-" + hits + ".csv", text), "n_hits", hits);
    }

    /** Each pass has another radius, since a section that is unchanged is not built again. */
    private static Race.Entrant layerOfModules(Product product, long modules) {
        var radius = new AtomicInteger(300);
        return () -> {
            String barrel =
                    "<barrel volume='1' radius='%s' staves='100' modules='%s' moduleSize='(20,20)' tilt='10deg'/>"
                            .formatted(radius.incrementAndGet(), modules / 100);
            Path file = Folders.scratchText("barrel.rml", "<TRestTracker name='t'>" + barrel + "</TRestTracker>");
            command(product, "geometry:layers", file, "modules", modules).run();
        };
    }

    private static Race.Entrant command(Product product, String name, Path file, String counted, long count) {
        return () -> Check.exactly((double) count)
                .verify(
                        counted,
                        Arrays.stream(requireNonNull(product.command(name, file.toString())
                                                .read()
                                                .next())
                                        .doubles(counted))
                                .sum());
    }
}
