package org.detlab.helioscope.matter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.field.EnergyTable;
import org.detlab.api.optics.Mask;
import org.detlab.api.table.TextFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Builds an {@link XrayWindow} from its material's table, or from xraylib. */
@Component
@TypeName("TRestAxionXrayWindow")
public final class XrayWindowType implements SectionType<XrayWindow> {
    private static final String VACUUM = "Vacuum";
    private static final double TO_G_PER_CM3 = 1e6;
    private static final Key<String> MATERIAL = Key.text(
                    "material", "The name of a table MATERIAL.sol; with a density, a chemical formula.")
            .byDefault(VACUUM);
    private static final Key<Double> THICKNESS = Key.quantity(
                    "thickness", Dimension.LENGTH, "How thick the material is.")
            .byDefault("0")
            .notNegative();
    private static final Key<Double> DENSITY = Key.quantity(
                    "density", Dimension.DENSITY, "Lets xraylib compute a material that has no table.")
            .optional()
            .must(density -> density > 0 && density * TO_G_PER_CM3 <= 100, "above 0 and at most 100g/cm^3");

    private final TextFiles texts;

    @Activate
    public XrayWindowType(@Reference TextFiles texts) {
        this.texts = texts;
    }

    @Override
    public Class<XrayWindow> kind() {
        return XrayWindow.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                        "An X-ray window. A nested mask limits its radius and opens holes in it.",
                        MATERIAL,
                        THICKNESS,
                        DENSITY)
                .ignoring("center", "windowType");
    }

    @Override
    public XrayWindow create(Settings settings, Scope scope) {
        List<Mask> masks = scope.nested(settings.element(), Mask.class);
        if (masks.size() > 1) {
            throw new InputException(
                    settings.element().location(),
                    "the window has " + masks.size() + " masks, but takes one; join them in a TRestCombinedMask");
        }
        return new XrayWindow(masks.isEmpty() ? null : masks.get(0), material(settings, scope.job()));
    }

    private DoubleUnaryOperator material(Settings settings, Job job) {
        String name = settings.get(MATERIAL);
        if (name.equalsIgnoreCase(VACUUM)) {
            warnOfDensity(settings, "the material is " + VACUUM, job);
            return energy -> 1;
        }
        Optional<Path> table = settings.element().findFile(name + ".sol");
        if (table.isEmpty()) {
            return computed(name, settings);
        }
        warnOfDensity(settings, "the table " + table.get() + " is used", job);
        double micrometres = settings.get(THICKNESS) * 1e3;
        return EnergyTable.read(
                table.get(),
                texts,
                1e3,
                "an energy in eV and the transmission of 1 um",
                ofOne -> raised(ofOne, micrometres))::at;
    }

    private static double raised(double transmission, double micrometres) {
        if (transmission < 0 || transmission > 1) {
            throw new InputException("the transmission is " + Numbers.text(transmission) + ", but must be from 0 to 1");
        }
        return Math.pow(transmission, micrometres);
    }

    private static DoubleUnaryOperator computed(String formula, Settings settings) {
        try {
            double density = settings.find(DENSITY)
                    .orElseThrow(
                            () -> new InputException(
                                    "the file \"" + formula + ".sol\" was not found; add its"
                                            + " folder with <searchPath value=\"…\"/>, or give density=\"NUMBER g/cm^3\" to compute it"));
            double gramsPerCm2 = density * TO_G_PER_CM3 * settings.get(THICKNESS) / 10;
            var compound = new Compound(formula);
            return energy -> Math.exp(-compound.total(energy) * gramsPerCm2);
        } catch (InputException refusal) {
            throw refusal.at(settings.location(MATERIAL));
        }
    }

    private static void warnOfDensity(Settings settings, String reason, Job job) {
        if (settings.has(DENSITY)) {
            job.warn(settings.location(DENSITY), "density has no effect, because " + reason);
        }
    }
}
