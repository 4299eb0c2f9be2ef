package org.detlab.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.detlab.api.Names;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.StoredSectionType;
import org.detlab.api.config.TypeAdvice;
import org.detlab.api.config.TypeName;
import org.detlab.api.deploy.Providers;
import org.detlab.api.process.ProcessType;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The section, stored and process types that are on offer now. A type is only started when it is asked for. */
final class TypeCatalog {
    /** One service. Its supplier gives null if it has gone meanwhile. */
    record Offer(List<String> names, Supplier<@Nullable Object> service) {}

    private final Function<Class<?>, List<Offer>> offers;

    /** Takes the offers of each service interface, the preferred one first. */
    private TypeCatalog(Function<Class<?>, List<Offer>> offers) {
        this.offers = offers;
    }

    /** Offers plain objects under their {@link TypeName}; a later one wins. */
    static TypeCatalog of(List<?> services) {
        List<Object> newestFirst = new ArrayList<>(services);
        Collections.reverse(newestFirst);
        return new TypeCatalog(contract -> newestFirst.stream()
                .filter(contract::isInstance)
                .map(service -> {
                    TypeName name = service.getClass().getAnnotation(TypeName.class);
                    return new Offer(name == null ? List.of() : List.of(name.value()), () -> service);
                })
                .toList());
    }

    /**
     * Offers the services of a framework: the highest ranking wins, then the newest. The registry is asked each time, and
     * the framework releases a service when it goes, so nothing here holds on to a replaced bundle.
     */
    static TypeCatalog of(BundleContext context) {
        return new TypeCatalog(contract -> {
            List<Offer> offers = new ArrayList<>();
            for (ServiceReference<?> provider : Providers.of(context, contract)) {
                offers.add(new Offer(Providers.names(provider, "type.name"), () -> context.getService(provider)));
            }
            return offers;
        });
    }

    Optional<SectionType<?>> section(String name) {
        return Optional.ofNullable((SectionType<?>) find(SectionType.class, name));
    }

    Optional<StoredSectionType<?>> stored(String name) {
        return Optional.ofNullable((StoredSectionType<?>) find(StoredSectionType.class, name));
    }

    Optional<ProcessType<?, ?>> process(String name) {
        return Optional.ofNullable((ProcessType<?, ?>) find(ProcessType.class, name));
    }

    /** Returns the main name of each type of a service interface, with its old spellings. */
    SortedMap<String, List<String>> names(Class<?> contract) {
        SortedMap<String, List<String>> names = new TreeMap<>();
        for (Offer offer : offers.apply(contract)) {
            List<String> all = offer.names();
            if (!all.isEmpty()) {
                names.putIfAbsent(all.get(0), all.subList(1, all.size()));
            }
        }
        return names;
    }

    /** Returns what the user can do to get a type that is not on offer, if that is known. */
    Optional<String> advice(String name) {
        return offers.apply(TypeAdvice.class).stream()
                .flatMap(offer -> Stream.ofNullable(offer.service().get()))
                .flatMap(service -> ((TypeAdvice) service).whereToFind(name).stream())
                .findFirst();
    }

    /** Returns the end of a message about a type that is not on offer, from its semicolon on. */
    String hint(String name, Class<?>... contracts) {
        List<String> known = Arrays.stream(contracts)
                .flatMap(contract -> names(contract).keySet().stream())
                .toList();
        return advice(name)
                .map(advice -> "; " + advice)
                .or(() -> Names.nearest(name, known).map(near -> "; did you mean \"" + near + "\"?"))
                .orElse("; the command \"types\" lists the known ones");
    }

    private @Nullable Object find(Class<?> contract, String name) {
        for (Offer offer : offers.apply(contract)) {
            Object service = offer.names().contains(name) ? offer.service().get() : null;
            if (service != null) {
                return service;
            }
        }
        return null;
    }
}
