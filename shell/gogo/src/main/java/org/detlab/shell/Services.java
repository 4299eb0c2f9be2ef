package org.detlab.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.detlab.api.InputException;
import org.detlab.api.deploy.Providers;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;

/** Gets services for one call at a time, so that the shell pins no provider. */
final class Services {
    private final BundleContext context;

    /** A service in use. */
    record Held<T>(T get, ServiceObjects<T> source) implements AutoCloseable {
        @Override
        public void close() {
            if (source.getServiceReference().getBundle() != null) {
                source.ungetService(get);
            }
        }
    }

    Services(BundleContext context) {
        this.context = context;
    }

    <T> List<ServiceReference<T>> references(Class<T> type) {
        return Providers.of(context, type);
    }

    <T> Optional<Held<T>> find(Class<T> type, Predicate<ServiceReference<T>> wanted) {
        return references(type).stream()
                .filter(wanted)
                .findFirst()
                .map(context::getServiceObjects)
                .flatMap(
                        source -> Optional.ofNullable(source.getService()).map(service -> new Held<>(service, source)));
    }

    <T> Held<T> need(Class<T> type) {
        return find(type, any -> true)
                .orElseThrow(() -> new InputException("no bundle offers the service " + type.getSimpleName()
                        + " now; \"lb\" shows which are stopped"));
    }
}
