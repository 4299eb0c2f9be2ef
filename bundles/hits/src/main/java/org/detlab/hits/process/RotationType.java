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

/** Turns the XYZ hits about an axis. */
@Component(service = ProcessType.class)
@TypeName("TRestDetectorHitsRotationProcess")
public final class RotationType extends HitsProcess {
    private static final Key<Double> ANGLE = Key.quantity(
                    "angle", Dimension.ANGLE, "Right-handed angle about the axis.")
            .byDefault("0");
    private static final Key<Vec3> AXIS =
            Key.direction("axis", "Direction of the axis, of any length.").byDefault("(0,0,1)");
    private static final Key<Vec3> CENTER =
            Key.vector("center", Dimension.LENGTH, "A point on the axis.").byDefault("(0,0,0)");

    public RotationType() {
        super(Schema.of("Turns the XYZ hits about an axis.", ANGLE, AXIS, CENTER));
    }

    @Override
    Change change(Settings settings, StepSetup setup) {
        var mover = new Mover(
                Motion.rotation(settings.get(ANGLE), settings.get(AXIS), settings.get(CENTER)),
                setup.scope().job());
        return (hits, context) -> mover.apply(hits);
    }
}
