package org.detlab.run.osgi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.deploy.Leases.Lease;

/** The services of the moment. A run asks again after each change, so it is not handed them once and for all. */
public interface Whiteboard {
    /** A service that need not have been built yet. */
    interface Offer {
        /** Returns a number that no other registration has. */
        long id();

        /** Returns the RML types that it serves, if any. */
        List<String> typeNames();

        Origin origin();

        /** Keeps its code usable after its bundle is replaced. */
        Lease lease();

        /** Builds the service; nothing if it is gone or does not activate. */
        <S> Optional<S> get(Class<S> service);
    }

    /** Ends a subscription or a publication. */
    @FunctionalInterface
    interface Handle extends AutoCloseable {
        @Override
        void close();
    }

    /** Returns the offers by falling rank, and among equals the newest first. */
    List<Offer> offers(Class<?> service);

    /** Calls back whenever a process type or a section type comes or goes. */
    Handle onTypeChange(Runnable action);

    /** Calls back when detlab ends, while all bundles still work. */
    Handle onShutdown(Runnable action);

    <S> Handle publish(Class<S> service, S instance);

    /** Returns the version of the bundle that holds the event loop. */
    Origin self();

    default Optional<Offer> offer(Class<?> service, String typeName) {
        return offers(service).stream()
                .filter(offer -> offer.typeNames().contains(typeName))
                .findFirst();
    }

    default <S> Stream<S> all(Class<S> service) {
        return offers(service).stream().flatMap(offer -> offer.get(service).stream());
    }

    default <S> Optional<S> find(Class<S> service) {
        return all(service).findFirst();
    }

    default <S> S need(Class<S> service) {
        return find(service)
                .orElseThrow(() -> new InputException("no active bundle offers the service " + service.getSimpleName()
                        + "; \"lb\" shows which is stopped"));
    }
}
