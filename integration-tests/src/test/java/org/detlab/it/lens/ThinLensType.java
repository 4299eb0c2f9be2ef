package org.detlab.it.lens;

import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.optics.Fate;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Ray;
import org.osgi.service.component.annotations.Component;

/** A kind of optics that detlab lacks, as a bundle of an experiment might add it: a lens that lets half the light pass. */
@Component
@TypeName("TRestThinLens")
public final class ThinLensType implements SectionType<Optics> {
    private static final Key<Double> FOCAL_LENGTH = Key.quantity(
                    "focalLength", Dimension.LENGTH, "From the lens to the focus.")
            .positive();

    @Override
    public Class<Optics> kind() {
        return Optics.class;
    }

    @Override
    public Schema schema() {
        return Schema.of("A lens with a radius of 100 mm, at z = 0.", FOCAL_LENGTH);
    }

    @Override
    public Optics create(Settings settings, Scope scope) {
        return new Lens(settings.get(FOCAL_LENGTH), "thin_lens", 0, 0, 0, 100);
    }

    private record Lens(
            double focalLength,
            @Override String type,
            @Override double entranceZ,
            @Override double exitZ,
            @Override double minRadius,
            @Override double maxRadius)
            implements Optics {
        @Override
        public void follow(Ray ray) {
            if (Math.hypot(ray.x(), ray.y()) > maxRadius) {
                ray.end(Fate.ENTRANCE);
                return;
            }
            ray.place(
                    ray.x(),
                    ray.y(),
                    0,
                    ray.dx() / ray.dz() - ray.x() / focalLength,
                    ray.dy() / ray.dz() - ray.y() / focalLength,
                    1);
            ray.attenuate(2, 0.5);
            ray.end(Fate.PASSED);
        }
    }
}
