package org.detlab.helioscope.sun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.table.TextFiles;
import org.detlab.helioscope.sun.SolarFlux.SpectralLine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Builds a {@link SolarFlux} as the sum of its tables and formulas. */
@Component
@TypeName({"TRestAxionSolarQCDFlux", "TRestAxionSolarFlux"})
public final class SolarFluxType implements SectionType<SolarFlux> {
    private static final Key<String> CONTINUUM_FILE = table(
            "fluxDataFile", "The continuum: 100 rings by 200 columns of 0.1 keV, in 1/(cm^2 s keV). Text or .N200f.");
    private static final Key<String> LINES_FILE =
            table("fluxSptFile", "Lines, one a column: the energy in keV, then 100 rings in 1/(cm^2 s).");
    private static final Key<String> COUPLING_TYPE = Key.choice(
                    "couplingType", List.of("g_ag", "g_ae", "g_eff"), "Which coupling makes these axions.")
            .optional();
    private static final Key<Double> COUPLING = Key.number(
                    "couplingStrength", "The coupling that the flux holds for; g_ag is in 1/GeV.")
            .optional()
            .positive();
    private static final String CONTINUUM = "continuum";
    private static final String LINE = "line";

    private final FluxFiles files;

    @Activate
    public SolarFluxType(@Reference TextFiles texts) {
        files = new FluxFiles(texts);
    }

    private static Key<String> table(String name, String description) {
        return Key.text(name, description)
                .optional()
                .must(file -> !file.toLowerCase(Locale.ROOT).endsWith(".flux"), "a table, not a raw .flux list");
    }

    @Override
    public Class<SolarFlux> kind() {
        return SolarFlux.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                        "The flux of solar axions at the Earth, from tables or formulas.",
                        CONTINUUM_FILE,
                        LINES_FILE,
                        COUPLING_TYPE,
                        COUPLING)
                .ignoring("seed", "energyRange")
                .withChild(CONTINUUM, FluxFormulas.CONTINUUM)
                .withChild(LINE, FluxFormulas.LINE);
    }

    @Override
    public SolarFlux create(Settings settings, Scope scope) {
        Element element = settings.element();
        if (Stream.of(CONTINUUM_FILE, LINES_FILE).noneMatch(settings::has)
                && Stream.of(CONTINUUM, LINE).map(settings::children).allMatch(List::isEmpty)) {
            throw new InputException(
                    element.location(),
                    "the solar flux is empty; give fluxDataFile, fluxSptFile, or a child <continuum> or <line>");
        }
        SolarFlux.sourceLimit()
                .check(
                        (long) settings.children(CONTINUUM).size()
                                + settings.children(LINE).size(),
                        element.location());
        List<double[]> continuum = settings.find(CONTINUUM_FILE)
                .map(element::file)
                .map(files::continuum)
                .orElseGet(() -> Arrays.asList(new double[SolarFlux.RINGS][SolarFlux.COLUMNS]));
        settings.children(CONTINUUM).forEach(child -> FluxFormulas.addContinuum(child, continuum));
        List<SpectralLine> lines = new ArrayList<>();
        settings.find(LINES_FILE).map(element::file).map(files::lines).ifPresent(lines::addAll);
        settings.children(LINE).forEach(child -> lines.add(FluxFormulas.line(child)));
        return new SolarFlux(
                List.copyOf(continuum),
                List.copyOf(lines),
                settings.find(COUPLING).orElse(Double.NaN));
    }
}
