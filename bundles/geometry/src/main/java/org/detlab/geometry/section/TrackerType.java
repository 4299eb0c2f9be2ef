package org.detlab.geometry.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.detlab.api.InputException;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.Envelope;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.LayerOptions;
import org.detlab.api.geometry.Surface;
import org.detlab.api.table.Input;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A tracker from a module table, from barrels and discs, or from both. */
@Component
@TypeName("TRestTracker")
public final class TrackerType implements SectionType<Detector> {
    private static final String BARREL = "barrel";
    private static final String DISC = "disc";
    private static final Key<String> FILE = Key.text("moduleFile", "A module table, in ACTS's or TrackML's layout.")
            .optional();
    private static final Key<String> ENVELOPE =
            Key.text("envelope", "Margins of the layers in mm, like x=1:2,z=3.").byDefault("x=1,y=1,z=1,r=1");
    private static final Key<String> BINS = Key.text(
                    "layerBins", "Bins of the layers' two axes: each a number, auto or variable.")
            .byDefault("auto,auto");
    private static final Key<Boolean> PHI_OPTIMIZATION =
            Key.flag("phiOptimization", "Whether phi bins follow the modules.").byDefault("true");

    private final Detectors detectors;

    @Activate
    public TrackerType(@Reference Detectors detectors) {
        this.detectors = detectors;
    }

    @Override
    public Class<Detector> kind() {
        return Detector.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                        "A tracker: the modules of a table, and those of barrels and discs.",
                        FILE,
                        ENVELOPE,
                        BINS,
                        PHI_OPTIMIZATION)
                .withChild(BARREL, Barrel.SCHEMA)
                .withChild(DISC, Disc.SCHEMA);
    }

    @Override
    public Detector create(Settings settings, Scope scope) {
        try {
            LayerOptions options = options(settings);
            List<Surface> modules = described(settings);
            settings.find(FILE)
                    .ifPresent(name -> modules.addAll(detectors
                            .open(Input.of(settings.element().file(name)), null, Map.of(), scope.job())
                            .modules()));
            if (modules.isEmpty()) {
                throw new InputException("the tracker has no modules; give it a moduleFile, a <barrel> or a <disc>");
            }
            return detectors.detector(modules, layer -> options);
        } catch (InputException refusal) {
            throw refusal.at(settings.element().location());
        }
    }

    private static LayerOptions options(Settings settings) {
        LayerOptions options = LayerOptions.DEFAULT
                .withEnvelope(Envelope.parse(settings.get(ENVELOPE)))
                .withBins(settings.get(BINS));
        return settings.get(PHI_OPTIMIZATION) ? options : options.withoutPhiOptimization();
    }

    private static List<Surface> described(Settings settings) {
        List<Settings> barrels = new ArrayList<>(settings.children(BARREL));
        List<Settings> discs = new ArrayList<>(settings.children(DISC));
        Detectors.moduleLimit()
                .check(
                        barrels.stream().mapToLong(Barrel::size).sum()
                                + discs.stream().mapToLong(Disc::size).sum(),
                        settings.element().location());
        barrels.sort(Comparator.comparing((Settings barrel) -> barrel.get(Barrel.RADIUS))
                .thenComparing(barrel -> barrel.get(Barrel.Z)));
        discs.sort(Comparator.comparing(disc -> disc.get(Disc.Z)));
        List<Surface> modules = new ArrayList<>();
        Map<Long, Integer> lastLayers = new HashMap<>();
        BiConsumer<Long, List<Placement>> addLayer = (volume, placements) -> {
            int layer = lastLayers.merge(volume, 2, Integer::sum);
            for (int i = 0; i < placements.size(); i++) {
                Placement placement = placements.get(i);
                modules.add(Surface.of(
                        GeometryId.of(volume, layer, i + 1L),
                        placement.frame(),
                        placement.bounds(),
                        placement.thickness()));
            }
        };
        barrels.forEach(barrel -> addLayer.accept(barrel.get(Barrel.VOLUME), Barrel.modules(barrel)));
        discs.forEach(disc -> addLayer.accept(disc.get(Disc.VOLUME), Disc.modules(disc)));
        return modules;
    }
}
