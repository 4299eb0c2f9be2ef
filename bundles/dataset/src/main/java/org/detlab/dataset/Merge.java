package org.detlab.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.table.Heading;

/** Joins the descriptions of exports, and checks that their rows may be joined. */
final class Merge {
    private Merge() {}

    private record Identity(String file, double start, double end) {}

    static Description of(List<Export> exports, Job job) {
        exports.forEach(export -> {
            checkHasColumnsOf(export.part(), exports.get(0).part());
            checkHasColumnsOf(exports.get(0).part(), export.part());
        });
        checkRunsAreDistinct(exports);
        exports.forEach(Merge::checkQuantities);
        List<Description> parts = exports.stream().map(Export::description).toList();
        List<Description.Item> items = new ArrayList<>(parts.get(0).items());
        parts.stream().skip(1).forEach(part -> items.addAll(part.items(Description.SKIPPED)));
        exports.forEach(export -> items.add(new Description.Item(
                Description.PART,
                export.part().location().toString(),
                export.description().name())));
        return new Description(
                parts.get(0).name(),
                known(parts, Description::start).min().orElse(Double.NaN),
                known(parts, Description::end).max().orElse(Double.NaN),
                parts.stream().mapToDouble(Description::duration).sum(),
                true,
                parts.stream().flatMap(part -> part.files().stream()).toList(),
                quantities(parts, job),
                items);
    }

    private static DoubleStream known(List<Description> parts, ToDoubleFunction<Description> time) {
        return parts.stream().mapToDouble(time).filter(Double::isFinite);
    }

    private static void checkHasColumnsOf(Part part, Part other) {
        Set<String> names = part.headings().stream().map(Heading::name).collect(Collectors.toSet());
        List<String> missing = other.headings().stream()
                .map(Heading::name)
                .filter(name -> !names.contains(name))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    part.location(),
                    "has no column \"" + String.join("\", \"", missing) + "\", but " + other.location()
                            + " has; the parts of a merge need the same columns");
        }
    }

    /** Once the values are pooled, a refusal could no longer name the file. */
    private static void checkQuantities(Export export) {
        try {
            export.description().quantities().forEach(quantity -> quantity.of(quantity.items(), Job.silent()));
        } catch (InputException refusal) {
            throw refusal.at(export.part().location());
        }
    }

    private static void checkRunsAreDistinct(List<Export> exports) {
        Map<Identity, Location> seen = new HashMap<>();
        for (Export export : exports) {
            Location place = export.part().location();
            export.description().files().stream()
                    .map(run -> new Identity(run.file(), run.start(), run.end()))
                    .distinct()
                    .forEach(run -> {
                        Location earlier = seen.put(run, place);
                        if (earlier != null) {
                            throw new InputException(
                                    place,
                                    "holds the run " + run.file() + ", and so does " + earlier
                                            + "; its time would count twice");
                        }
                    });
        }
    }

    private static List<RunQuantity> quantities(List<Description> parts, Job job) {
        List<RunQuantity> combined = new ArrayList<>();
        parts.stream()
                .flatMap(part -> part.quantities().stream())
                .map(RunQuantity::name)
                .distinct()
                .forEach(name -> {
                    List<RunQuantity> all = parts.stream()
                            .flatMap(part -> part.quantity(name).stream())
                            .toList();
                    if (all.size() < parts.size()) {
                        job.warn("the quantity \"" + name + "\" is dropped, because not all parts have it");
                    } else if (all.stream()
                                    .map(RunQuantity::strategy)
                                    .distinct()
                                    .count()
                            > 1) {
                        job.warn("the quantity \"" + name
                                + "\" is dropped, because its strategy differs between the parts");
                    } else {
                        combined.add(all.get(0)
                                .of(
                                        all.stream()
                                                .flatMap(quantity -> quantity.items().stream())
                                                .toList(),
                                        job));
                    }
                });
        return combined;
    }
}
