package org.detlab.run.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.Sha256;
import org.detlab.api.deploy.Leases;
import org.detlab.api.deploy.Leases.Lease;
import org.detlab.api.deploy.Providers;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** The service registry of the running framework. */
public final class FrameworkWhiteboard implements Whiteboard {
    private static final String FILE_PREFIX = "file:";

    private final Bundle own;
    private final BundleContext context;
    private final Map<String, String> checksumsByLocation = new ConcurrentHashMap<>();

    public FrameworkWhiteboard(BundleContext ownContext) {
        own = ownContext.getBundle();
        // The api bundle is never replaced, so its context still serves a run whose own bundle was.
        BundleContext lasting = FrameworkUtil.getBundle(Job.class).getBundleContext();
        context = lasting == null ? ownContext : lasting;
    }

    @Override
    public List<Offer> offers(Class<?> service) {
        List<Offer> found = new ArrayList<>();
        for (ServiceReference<?> reference : Providers.of(context, service)) {
            Bundle bundle = reference.getBundle();
            if (bundle != null) {
                found.add(new Registered(reference, bundle));
            }
        }
        return found;
    }

    @Override
    public Handle onTypeChange(Runnable action) {
        ServiceListener listener = event -> action.run();
        try {
            context.addServiceListener(listener, "(type.name=*)");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return () -> unlessStopped(() -> context.removeServiceListener(listener));
    }

    @Override
    public Handle onShutdown(Runnable action) {
        // The launcher runs these.
        return handle(context.registerService(
                Runnable.class, action, FrameworkUtil.asDictionary(Map.of("detlab.exit", true))));
    }

    @Override
    public <S> Handle publish(Class<S> service, S instance) {
        return handle(context.registerService(service, instance, null));
    }

    @Override
    public Origin self() {
        return originOf(own);
    }

    private static Handle handle(ServiceRegistration<?> registration) {
        return () -> unlessStopped(registration::unregister);
    }

    private static void unlessStopped(Runnable removal) {
        try {
            removal.run();
        } catch (IllegalStateException stopped) {
            // A framework that has stopped has removed everything itself.
        }
    }

    private Origin originOf(Bundle bundle) {
        String checksum = checksumsByLocation.computeIfAbsent(bundle.getLocation(), FrameworkWhiteboard::checksum);
        return new Origin(
                String.valueOf(bundle.getSymbolicName()), bundle.getVersion().toString(), checksum);
    }

    private static String checksum(String location) {
        int start = location.indexOf(FILE_PREFIX);
        if (start < 0) {
            return "";
        }
        String path = location.substring(start + FILE_PREFIX.length());
        // Felix takes a location both as a plain path and with the escapes of a URL.
        String unescaped = URLDecoder.decode(path.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
        return Stream.of(path, unescaped)
                .map(File::new)
                .filter(File::isFile)
                .findFirst()
                .map(jar -> Sha256.of(jar.toPath(), Job.silent()))
                .orElse("");
    }

    private final class Registered implements Offer {
        private final ServiceReference<?> reference;
        private final Bundle bundle;

        Registered(ServiceReference<?> reference, Bundle bundle) {
            this.reference = reference;
            this.bundle = bundle;
        }

        @Override
        public long id() {
            return (Long) reference.getProperty(Constants.SERVICE_ID);
        }

        @Override
        public List<String> typeNames() {
            return Providers.names(reference, "type.name");
        }

        @Override
        public Origin origin() {
            return originOf(bundle);
        }

        @Override
        public Lease lease() {
            return find(Leases.class)
                    .map(leases -> leases.on(bundle.getBundleId()))
                    .orElse(() -> {});
        }

        @Override
        public <S> Optional<S> get(Class<S> service) {
            return Optional.ofNullable(service.cast(context.getService(reference)));
        }
    }
}
