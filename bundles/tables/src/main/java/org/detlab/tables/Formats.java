package org.detlab.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.deploy.Providers;
import org.detlab.api.table.TableFormat;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The table formats that are installed at this moment. */
interface Formats {
    Optional<TableFormat> find(String ending);

    List<String> endings();

    /** Formats that never change, by their endings. */
    record Fixed(Map<String, TableFormat> formats) implements Formats {
        @Override
        public Optional<TableFormat> find(String ending) {
            return Optional.ofNullable(formats.get(ending));
        }

        @Override
        public List<String> endings() {
            return List.copyOf(formats.keySet());
        }
    }

    /** The services. Each is chosen by its properties, so that only a format which is used gets loaded. */
    record Registered(BundleContext context) implements Formats {
        private static final String ENDINGS = "file.endings";

        @Override
        public Optional<TableFormat> find(String ending) {
            for (ServiceReference<TableFormat> offer : Providers.of(context, TableFormat.class)) {
                // It is not given back: its tables outlive this call, and the framework releases it when it leaves.
                TableFormat format =
                        Providers.names(offer, ENDINGS).contains(ending) ? context.getService(offer) : null;
                if (format != null) {
                    return Optional.of(format);
                }
            }
            return Optional.empty();
        }

        @Override
        public List<String> endings() {
            return Providers.of(context, TableFormat.class).stream()
                    .flatMap(offer -> Providers.names(offer, ENDINGS).stream())
                    .toList();
        }
    }
}
