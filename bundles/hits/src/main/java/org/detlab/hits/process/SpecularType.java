package org.detlab.hits.process;

import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.hits.Motion;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.StepSetup;
import org.detlab.api.space.Vec3;
import org.osgi.service.component.annotations.Component;

/** Reflects the XYZ hits in a plane. */
@Component(service = ProcessType.class)
@TypeName("TRestDetectorHitsSpecularProcess")
public final class SpecularType extends HitsProcess {
    private static final Key<Vec3> NORMAL =
            Key.direction("normal", "Normal of the mirror, of any length.").byDefault("(0,0,1)");
    private static final Key<Vec3> POSITION =
            Key.vector("position", Dimension.LENGTH, "A point on the mirror.").byDefault("(0,0,0)");

    public SpecularType() {
        super(Schema.of("Reflects the XYZ hits in a plane.", NORMAL, POSITION));
    }

    @Override
    Change change(Settings settings, StepSetup setup) {
        var mover = new Mover(
                Motion.mirror(settings.get(NORMAL), settings.get(POSITION)),
                setup.scope().job());
        return (hits, context) -> mover.apply(hits);
    }
}
