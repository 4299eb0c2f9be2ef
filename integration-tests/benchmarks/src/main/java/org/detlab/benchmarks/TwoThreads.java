package org.detlab.benchmarks;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;

/**
 * The rate of two threads against that of one, in a warm Java. Both must give the same result.
 *
 * @param work takes the number of threads, and returns a digest of its result
 */
record TwoThreads(@Override String name, long items, int rounds, ToDoubleBiFunction<Product, Integer> work)
        implements Measurement {

    @Override
    public Reading take(Bench bench) throws Exception {
        Product product = Product.running();
        Set<Double> digests = new HashSet<>();
        // The first rounds warm up: only the shortest time counts.
        Race race = Race.of(
                bench.effort().repeats(rounds),
                () -> digests.add(work.applyAsDouble(product, 1)),
                () -> digests.add(work.applyAsDouble(product, 2)));
        Check.require(digests.size() == 1, "the rows differ between passes or between one thread and two");
        return new Reading(items / race.second(), items / race.first());
    }
}
