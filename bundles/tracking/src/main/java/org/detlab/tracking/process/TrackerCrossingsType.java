package org.detlab.tracking.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.detlab.api.Limit;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Surface;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.Measures;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.tracking.CrossingCursor;
import org.detlab.api.tracking.Navigator;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Particles;
import org.detlab.api.tracking.Propagation;
import org.detlab.api.tracking.SensorHit;
import org.detlab.api.tracking.SensorHits;
import org.detlab.api.tracking.TrackSetup;
import org.detlab.tracking.TrackLimits;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows each particle through a tracker, and keeps its crossings of modules. */
@Component
@TypeName("TrackerCrossings")
public final class TrackerCrossingsType implements ProcessType<Particles, SensorHits> {
    private static final Measures<List<Crossing>> MEASURES = new Measures<List<Crossing>>()
            .count("nCrossings", "Number of crossings.", List::size)
            .count("nLayers", "Number of different layers that were crossed.", TrackerCrossingsType::layers)
            .number(
                    "lastPath",
                    "mm",
                    "Path to the last crossing: that with the longest path.",
                    all -> all.isEmpty() ? Double.NaN : last(all).path())
            .number("lastR", "mm", "r of the last crossing.", all -> atLast(all, Coordinate.R))
            .number("lastZ", "mm", "z of the last crossing.", all -> atLast(all, Coordinate.Z));

    private final Propagation propagation;

    @Activate
    public TrackerCrossingsType(@Reference Propagation propagation) {
        this.propagation = propagation;
    }

    @Override
    public Class<Particles> input() {
        return Particles.class;
    }

    @Override
    public Class<SensorHits> output() {
        return SensorHits.class;
    }

    @Override
    public Schema schema() {
        return Schema.of("Follows each particle through a tracker and its field, and keeps the crossings of modules.")
                .withKeys(TrackSetup.KEYS);
    }

    @Override
    public List<Observable> observables() {
        return MEASURES.observables();
    }

    @Override
    public Step<Particles, SensorHits> create(Settings settings, StepSetup setup) {
        TrackSetup tracks = TrackSetup.of(settings, setup.scope());
        Navigator navigator = propagation.navigator(tracks.detector().modules());
        BiConsumer<List<Crossing>, EventContext> measures = MEASURES.declare(setup, Function.identity());
        Limit most = TrackLimits.crossings();
        return (particles, context) -> {
            CrossingCursor cursor = navigator.cursor(tracks.bending());
            List<Crossing> crossings = new ArrayList<>();
            List<SensorHit> hits = new ArrayList<>();
            for (int number = 0; number < particles.all().size(); number++) {
                Particle particle = particles.all().get(number);
                int count = cursor.follow(particle, tracks.limit());
                if (hits.size() + count > most.value()) {
                    throw most.exceeded();
                }
                for (int i = 0; i < count; i++) {
                    Crossing crossing = cursor.crossing(i);
                    crossings.add(crossing);
                    hits.add(hit(number, particle, crossing));
                }
            }
            measures.accept(crossings, context);
            return new SensorHits(hits);
        };
    }

    private static SensorHit hit(int number, Particle particle, Crossing crossing) {
        Surface module = crossing.surface();
        return new SensorHit(
                number,
                module.id().bits(),
                crossing.path(),
                crossing.position(),
                crossing.direction(),
                module.localDirection(crossing.direction()),
                crossing.loc0(),
                crossing.loc1(),
                particle.timeOfFlight(crossing.path()),
                module.thickness() * crossing.pathCorrection(),
                particle.charge() / particle.momentum());
    }

    private static int layers(List<Crossing> crossings) {
        int[] layers = new int[crossings.size()];
        for (int i = 0; i < layers.length; i++) {
            GeometryId id = crossings.get(i).surface().id();
            layers[i] = id.volume() << 16 | id.layer();
        }
        Arrays.sort(layers);
        int count = 0;
        for (int i = 0; i < layers.length; i++) {
            count += i == 0 || layers[i] != layers[i - 1] ? 1 : 0;
        }
        return count;
    }

    private static Crossing last(List<Crossing> crossings) {
        return Collections.max(crossings, Crossing.ORDER);
    }

    private static double atLast(List<Crossing> crossings, Coordinate axis) {
        return crossings.isEmpty() ? Double.NaN : axis.of(last(crossings).position());
    }
}
