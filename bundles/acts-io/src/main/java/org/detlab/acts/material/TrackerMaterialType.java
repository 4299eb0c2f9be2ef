package org.detlab.acts.material;

import java.util.List;
import java.util.function.BiConsumer;
import org.detlab.api.Job;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.geometry.Detector;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialRecorders;
import org.detlab.api.material.MaterialTrack;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.Measures;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.table.Input;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Particles;
import org.detlab.api.tracking.TrackSetup;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The process that observes how much material the particles of an event cross. */
@Component
@TypeName("TrackerMaterial")
public final class TrackerMaterialType implements ProcessType<Particles, Particles> {
    private static final Key<String> MAP =
            Key.text("materialMap", "A material map to attach to the tracker.").optional();
    private static final Measures<Budget> MEASURES = new Measures<Budget>()
            .number("tX0", "", "Radiation lengths that a particle crosses, as the mean of the event.", Budget::inX0)
            .number("tL0", "", "Interaction lengths, likewise.", Budget::inL0);

    private record Budget(double inX0, double inL0) {
        static Budget mean(List<Particle> particles, MaterialRecorders.Recorder recorder, TrackSetup tracks) {
            double inX0 = 0;
            double inL0 = 0;
            for (Particle particle : particles) {
                MaterialTrack track = recorder.record(0, particle, tracks.bending(), tracks.limit());
                inX0 += track.inX0();
                inL0 += track.inL0();
            }
            return new Budget(inX0 / particles.size(), inL0 / particles.size());
        }
    }

    private final MaterialFiles files;
    private final MaterialRecorders recorders;

    @Activate
    public TrackerMaterialType(@Reference MaterialFiles files, @Reference MaterialRecorders recorders) {
        this.files = files;
        this.recorders = recorders;
    }

    @Override
    public Class<Particles> input() {
        return Particles.class;
    }

    @Override
    public Class<Particles> output() {
        return Particles.class;
    }

    @Override
    public Schema schema() {
        return Schema.of("Observes the material that particles cross in a tracker, and passes them on unchanged.", MAP)
                .withKeys(TrackSetup.KEYS);
    }

    @Override
    public List<Observable> observables() {
        return MEASURES.observables();
    }

    @Override
    public Step<Particles, Particles> create(Settings settings, StepSetup setup) {
        Job job = setup.scope().job();
        TrackSetup tracks = TrackSetup.of(settings, setup.scope());
        Detector detector = settings.find(MAP)
                .<Detector>map(name -> files.readMap(Input.of(settings.element().file(name)), MapNames.ACTS, job)
                        .decorate(tracks.detector()))
                .orElse(tracks.detector());
        MaterialRecorders.Recorder recorder = recorders.recorder(detector, job);
        BiConsumer<Particles, EventContext> observe =
                MEASURES.declare(setup, event -> Budget.mean(event.all(), recorder, tracks));
        return (particles, context) -> {
            observe.accept(particles, context);
            return particles;
        };
    }
}
