package org.detlab.deploy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.deploy.Providers;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Starts a bundle out of sight, makes sure that it can take the place of another, and stops it again. */
final class Trial {
    private static final List<String> IDENTIFYING = List.of("command.name", "type.name", "file.endings");

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    Trial(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    /** Refuses a bundle that does not start, has a component that does not, or lacks one of the offers. */
    @SuppressWarnings("try") // The veil works by being open.
    void verify(Bundle bundle, Set<String> neededOffers) throws BundleException {
        try (var veil = new Veil(bundle, context)) {
            try {
                bundle.start();
                // Components are lazy: only asking for a service shows whether it can be made.
                List<ServiceReference<?>> dead = services(bundle)
                        .filter(service -> !canBeMade(service, bundle))
                        .toList();
                configurations(bundle).forEach(Trial::requireStarted);
                if (!dead.isEmpty()) {
                    throw new InputException(
                            "its component " + dead.get(0).getProperty("component.name") + " could not be created");
                }
                Set<String> missing = new TreeSet<>(neededOffers);
                missing.removeAll(offers(bundle));
                if (!missing.isEmpty()) {
                    throw new InputException("it no longer offers " + String.join(", ", missing)
                            + "; if that is meant, take the old bundle out first");
                }
            } finally {
                bundle.stop();
            }
        }
    }

    /** Returns what other bundles can get from this one: each contract, with each name that it serves under. */
    static Set<String> offers(Bundle bundle) {
        Set<String> offers = new TreeSet<>();
        services(bundle).forEach(service -> {
            List<String> names = IDENTIFYING.stream()
                    .flatMap(key -> Providers.names(service, key).stream())
                    .toList();
            Providers.names(service, Constants.OBJECTCLASS).stream()
                    .filter(contract -> contract.startsWith("org.detlab.api."))
                    .map(contract -> contract.substring(contract.lastIndexOf('.') + 1))
                    .forEach(contract -> offers.addAll(
                            names.isEmpty()
                                    ? List.of(contract)
                                    : names.stream()
                                            .map(name -> contract + " " + name)
                                            .toList()));
        });
        return offers;
    }

    private static Stream<ServiceReference<?>> services(Bundle bundle) {
        return Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Arrays::stream);
    }

    private static boolean canBeMade(ServiceReference<?> service, Bundle bundle) {
        return bundle.getBundleContext().getService(service) != null;
    }

    private Stream<ComponentConfigurationDTO> configurations(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(description -> components.getComponentConfigurationDTOs(description).stream());
    }

    private static void requireStarted(ComponentConfigurationDTO component) {
        String name = "its component " + component.description.name;
        if (component.failure != null) {
            List<String> causes = component
                    .failure
                    .lines()
                    .filter(line -> line.startsWith("Caused by: "))
                    .toList();
            String reason =
                    causes.isEmpty() ? component.failure.lines().findFirst().orElse("") : causes.get(causes.size() - 1);
            throw new InputException(name + " failed to start: " + reason.replace("Caused by: ", ""));
        }
        if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
            Set<String> unmet = Arrays.stream(component.unsatisfiedReferences)
                    .map(reference -> reference.name)
                    .collect(Collectors.toSet());
            String contracts = Arrays.stream(component.description.references)
                    .filter(reference -> unmet.contains(reference.name))
                    .map(reference -> reference.interfaceName)
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    name + " needs " + contracts + ", which no running bundle offers; see \"feature:list\"");
        }
    }
}
