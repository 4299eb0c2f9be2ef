package org.detlab.acts.material;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Surface;
import org.detlab.api.material.DecoratedDetector;
import org.detlab.api.material.Material;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.MaterialRecorders;
import org.detlab.api.material.MaterialStep;
import org.detlab.api.material.MaterialTrack;
import org.detlab.api.material.Slab;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Bending;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Propagation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows tracks through the surfaces and volumes that hold material. */
@Component
public final class RecorderService implements MaterialRecorders {
    /** How far a chord may be from a curved track inside a volume, in mm. */
    private static final double DEVIATION = 0.01;

    private final Propagation propagation;

    @Activate
    public RecorderService(@Reference Propagation propagation) {
        this.propagation = propagation;
    }

    @Override
    public Recorder recorder(Detector detector, Job job) {
        MaterialMap map = detector instanceof DecoratedDetector decorated ? decorated.material() : MaterialMap.EMPTY;
        List<Surface> surfaces = detector.layers().stream()
                .flatMap(layer -> layer.surfaces().stream())
                .filter(surface -> map.find(surface.id().bits())
                        .filter(grid -> !grid.isVolume())
                        .isPresent())
                .toList();
        Map<Long, List<Extent>> layers = detector.layers().stream()
                .collect(Collectors.groupingBy(
                        layer -> volumeId(layer.id()), Collectors.mapping(Layer::extent, Collectors.toList())));
        List<FilledVolume> volumes = map.grids().stream()
                .filter(grid -> layers.containsKey(grid.id()))
                .map(grid -> FilledVolume.around(requireNonNull(layers.get(grid.id())), grid))
                .toList();
        if (surfaces.isEmpty() && volumes.isEmpty()) {
            throw new InputException(
                    map.grids().isEmpty()
                            ? "the detector holds no material; attach a material map, or build it from a ROOT geometry"
                            : "the material map has no id of this detector; compare material:maps with geometry:layers");
        }
        warnOfUnused(map, surfaces, layers.keySet(), job);
        if (map.grids().stream()
                .flatMap(grid -> grid.cells().stream())
                .anyMatch(cell -> cell.material().l0() <= 0)) {
            job.warn("some material has no interaction length; 35 g/cm2 * A^(1/3) / density is used for it");
        }
        return new Prepared(
                propagation,
                surfaces.isEmpty() ? null : propagation.navigator(surfaces),
                map,
                volumes,
                TrackReader.stepLimit());
    }

    private static void warnOfUnused(MaterialMap map, List<Surface> surfaces, Set<Long> volumes, Job job) {
        Set<Long> used = new HashSet<>(volumes);
        surfaces.forEach(surface -> used.add(surface.id().bits()));
        List<Long> unused = map.grids().stream()
                .map(MaterialGrid::id)
                .filter(id -> !used.contains(id))
                .toList();
        if (!unused.isEmpty()) {
            job.warn("ids of the material map that the detector lacks, such as " + MaterialGrid.describe(unused.get(0))
                    + ": " + unused.size());
        }
    }

    private static long volumeId(GeometryId id) {
        return GeometryId.of(id.volume(), 0, 0).bits();
    }

    /** Estimates the interaction length where a file has left it 0, as old ROOT geometries do. */
    static Material completed(Material material) {
        double estimate = 350 * Math.cbrt(material.atomicMass()) / material.density();
        return material.l0() > 0
                ? material
                : new Material(
                        material.x0(), estimate, material.atomicMass(), material.atomicNumber(), material.density());
    }

    private record Timed(double path, MaterialStep step) {
        static Timed of(
                double path, Line at, double length, Material material, MaterialStep.Assignment surface, long volume) {
            return new Timed(
                    path,
                    new MaterialStep(
                            at.origin(),
                            at.direction(),
                            length,
                            completed(material),
                            new long[0],
                            new double[0],
                            surface,
                            volume));
        }
    }

    private record Prepared(
            Propagation propagation,
            @Nullable Navigator navigator,
            MaterialMap map,
            List<FilledVolume> volumes,
            Limit mostSteps)
            implements Recorder {
        @Override
        public MaterialTrack record(long eventId, Particle particle, Bending bending, double limit) {
            List<Timed> steps = new ArrayList<>();
            if (navigator != null) {
                navigator.cross(particle, bending, limit).forEach(crossing -> addSurface(crossing, steps));
            }
            if (!volumes.isEmpty()) {
                double reach = particle.position().length()
                        + volumes.stream()
                                .mapToDouble(FilledVolume::reach)
                                .max()
                                .orElseThrow();
                addVolumes(
                        propagation.points(particle, bending, Double.isFinite(limit) ? limit : reach, DEVIATION),
                        steps);
            }
            steps.sort(Comparator.comparingDouble(Timed::path));
            return MaterialTrack.of(
                    eventId,
                    particle.position(),
                    particle.direction().times(particle.momentum()),
                    steps.stream().map(Timed::step).toList());
        }

        private void addSurface(Crossing crossing, List<Timed> steps) {
            GeometryId id = crossing.surface().id();
            Slab slab = map.find(id.bits()).orElseThrow().at(crossing.position());
            if (!slab.material().isVacuum()) {
                var surface = new MaterialStep.Assignment(id.bits(), crossing.position(), crossing.pathCorrection());
                steps.add(Timed.of(
                        crossing.path(),
                        new Line(crossing.position(), crossing.direction()),
                        slab.thickness() * surface.pathCorrection(),
                        slab.material(),
                        surface,
                        volumeId(id)));
            }
        }

        private void addVolumes(List<Vec3> points, List<Timed> steps) {
            double path = 0;
            for (int i = 1; i < points.size(); i++) {
                Vec3 chord = points.get(i).minus(points.get(i - 1));
                if (chord.length() == 0) {
                    continue;
                }
                var line = new Line(points.get(i - 1), chord);
                for (FilledVolume volume : volumes) {
                    for (FilledVolume.Stretch stretch : volume.along(line, chord.length())) {
                        double middle = (stretch.span().from() + stretch.span().to()) / 2;
                        steps.add(Timed.of(
                                path + middle,
                                new Line(line.at(middle), chord),
                                stretch.span().length(),
                                stretch.material(),
                                MaterialStep.Assignment.NONE,
                                volume.grid().id()));
                    }
                }
                path += chord.length();
                if (steps.size() > mostSteps.value()) {
                    throw mostSteps.exceeded();
                }
            }
        }
    }
}
