package org.detlab.benchmarks;

/** The time of an example's whole run on one thread, against that of a run with a tenth of the events. */
record RunScaling(Example example) implements Measurement {
    @Override
    public String name() {
        return "scaling " + example.name() + " ms";
    }

    @Override
    public Reading take(Bench bench) throws Exception {
        Product product = Product.running();
        Race race = Race.of(
                bench.effort().repeats(2),
                () -> example.run(product, 2 * example.events()),
                () -> example.run(product, example.events() / 5));
        return new Reading(1000 * race.first(), 1000 * race.second());
    }
}
