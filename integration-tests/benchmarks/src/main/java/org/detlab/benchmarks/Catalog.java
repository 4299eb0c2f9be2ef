package org.detlab.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.table.Scalar;

/** Every measurement, in the order of the output. Listing them makes no input and starts no framework. */
final class Catalog {
    private Catalog() {}

    static List<Measurement> all(Effort effort) {
        List<Measurement> all = new ArrayList<>();
        all.addAll(HitWorkloads.all());
        all.addAll(ReadoutWorkloads.all());
        all.addAll(FieldWorkloads.all());
        all.addAll(ActsMapWorkloads.all());
        all.addAll(OpticsWorkloads.all());
        all.add(HelioscopeWorkload.conversion());
        all.addAll(GeometryWorkloads.all());
        all.addAll(DatasetWorkloads.all());
        all.addAll(new RandomTree("large-tree", effort.size(50_000_000), 2, Scalar.FLOAT64).roundTripInHeap("256m"));
        all.add(DatasetWorkloads.large(effort.size(100_000_000), "512m"));
        all.add(new StartUp());
        all.add(ProbeBundle.emptyChain(effort.size(1_000_000)));
        // These come last, since they leave a framework running in the Java that steers.
        all.add(new SwapStall());
        for (Example example : Example.all(effort)) {
            all.addAll(List.of(
                    example.onTwoThreads(),
                    example.onTwoThreadsAsShipped(),
                    new UsefulShare(example),
                    Scaling.of(example)));
        }
        all.add(DatasetWorkloads.onTwoThreads());
        all.addAll(Scaling.ofInputs(effort));
        return all;
    }

    /** Finds a workload or a yardstick again, in the Java that JMH has started for it. */
    static Workload workload(String name, Effort effort) {
        return all(effort).stream()
                .flatMap(any -> any instanceof Workload own
                        ? Stream.concat(Stream.of(own), Stream.ofNullable(own.yardstick()))
                        : Stream.empty())
                .filter(workload -> workload.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
