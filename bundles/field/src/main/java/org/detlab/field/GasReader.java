package org.detlab.field;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Setting;
import org.detlab.api.config.Settings;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.EnergyTable;
import org.detlab.api.field.Gas;
import org.detlab.api.table.TextFiles;

/** Reads mixtures as RML writes them, {@code He+Ne} and {@code 0.05mg/cm^3+2e-5g/cm^3}, with their tables. */
final class GasReader {
    private static final Map<String, Double> ATOMIC_WEIGHTS =
            Map.of("H", 1.00794, "He", 4.002602, "Ne", 20.1797, "Ar", 39.948, "Xe", 131.293);
    private static final Key<Double> ONE_DENSITY =
            Key.quantity("density", Dimension.DENSITY, "").notNegative();
    private static final Pattern JOINING_PLUS = Pattern.compile("(?<!^|[\\d.][eE])\\+");
    private static final double GRAM_PER_CM3 = 1e-6;

    private final TextFiles texts;

    /** An element, with the keys that hold its gases and their densities. */
    record Entry(Settings settings, Key<String> names, Key<String> densities) {}

    private record Property(String gas, Path file, EnergyTable table) {
        double at(double energy) {
            double value = table.at(energy);
            if (Double.isNaN(value)) {
                throw new InputException("the energy " + Numbers.text(energy) + " keV is outside the range of the gas "
                        + gas + ", " + Numbers.text(table.lowest()) + " to " + Numbers.text(table.highest())
                        + " keV in " + file);
            }
            return value;
        }
    }

    private record TabulatedGas(
            @Override String name, @Override double atomicWeight, Property f1, Property mu) implements Gas {
        @Override
        public double formFactor(double energy) {
            return f1.at(energy);
        }

        @Override
        public double massAttenuation(double energy) {
            return mu.at(energy);
        }
    }

    GasReader(TextFiles texts) {
        this.texts = texts;
    }

    /** Returns the mixture of all entries. A gas that is named again takes the later density. */
    BufferGas read(List<Entry> entries) {
        Map<String, BufferGas.Part> parts = new LinkedHashMap<>();
        for (Entry entry : entries) {
            try {
                parts(entry).forEach(part -> parts.put(part.gas().name(), part));
            } catch (InputException refusal) {
                throw refusal.at(entry.settings.element().location());
            }
        }
        return new BufferGas(List.copyOf(parts.values()));
    }

    private List<BufferGas.Part> parts(Entry entry) {
        String mixture = entry.settings.get(entry.names).strip();
        if (mixture.equalsIgnoreCase("vacuum")) {
            if (entry.settings.has(entry.densities) && densities(entry).stream().anyMatch(density -> density > 0)) {
                throw new InputException("vacuum has no density; name a gas in " + entry.names.name()
                        + ", or leave out " + entry.densities.name());
            }
            return List.of();
        }
        List<String> names = split(mixture);
        List<Double> densities = densities(entry);
        if (names.size() != densities.size()) {
            throw new InputException("the gas \"" + mixture + "\" has " + names.size() + " parts, but the density \""
                    + entry.settings.get(entry.densities) + "\" has " + densities.size()
                    + "; give one density with its unit for each");
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new BufferGas.Part(gas(names.get(i), entry.settings.element()), densities.get(i)))
                .toList();
    }

    private static List<Double> densities(Entry entry) {
        String all = entry.settings.get(entry.densities);
        Setting whole = entry.settings.element().setting(entry.densities.name()).orElseThrow();
        return split(all).stream()
                .map(text ->
                        new Setting(whole.key(), text, whole.parameterUnits(), whole.ownerUnits(), whole.location()))
                .map(part -> ONE_DENSITY.read(part) / GRAM_PER_CM3)
                .toList();
    }

    private static List<String> split(String text) {
        return Arrays.stream(JOINING_PLUS.split(text.strip(), -1))
                .map(String::strip)
                .toList();
    }

    private Gas gas(String name, Element element) {
        Double weight = ATOMIC_WEIGHTS.get(name);
        if (weight == null) {
            throw new InputException("unknown gas \"" + name + "\"; use one of "
                    + String.join(", ", new TreeSet<>(ATOMIC_WEIGHTS.keySet())));
        }
        return new TabulatedGas(
                name,
                weight,
                property(name, element.file(name + ".nff"), f1 -> f1),
                property(name, element.file(name + ".abs"), GasReader::attenuation));
    }

    private Property property(String gas, Path file, DoubleUnaryOperator check) {
        return new Property(gas, file, EnergyTable.read(file, texts, 1, "an energy in keV and a value", check));
    }

    private static double attenuation(double value) {
        if (value < 0) {
            throw new InputException("the attenuation is " + Numbers.text(value) + ", but it must be 0 or more");
        }
        return value;
    }
}
