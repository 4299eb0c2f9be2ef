package org.detlab.benchmarks;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Answers providers that ask for the bundle of an api class, which here comes from the class path. */
public final class ApiOwner implements FrameworkUtilHelper {
    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        return type.getName().startsWith(Product.API + ".")
                ? Optional.of(Product.running().lastingBundle())
                : Optional.empty();
    }
}
