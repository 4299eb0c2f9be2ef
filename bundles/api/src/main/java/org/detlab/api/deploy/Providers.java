package org.detlab.api.deploy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks at a whiteboard without loading the services on it. */
public final class Providers {
    /** The highest ranking first, then the newest: while a bundle is replaced two versions stand side by side. */
    public static final Comparator<ServiceReference<?>> PREFERRED_FIRST = (one, other) -> {
        int byRank = Integer.compare(rank(other), rank(one));
        return byRank != 0 ? byRank : Long.compare(id(other), id(one));
    };

    private Providers() {}

    /** Returns those who offer a contract now, the preferred first. */
    public static <T> List<ServiceReference<T>> of(BundleContext context, Class<T> contract) {
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(contract, null));
            references.sort(PREFERRED_FIRST);
            return references;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("no filter was given", e);
        }
    }

    /** Returns the values of a property such as {@code type.name}, which may have none, one or several. */
    public static List<String> names(ServiceReference<?> provider, String property) {
        Object value = provider.getProperty(property);
        return value instanceof String[] several
                ? List.of(several)
                : value == null ? List.of() : List.of(value.toString());
    }

    private static int rank(ServiceReference<?> provider) {
        return provider.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0;
    }

    private static long id(ServiceReference<?> provider) {
        return (Long) provider.getProperty(Constants.SERVICE_ID);
    }
}
