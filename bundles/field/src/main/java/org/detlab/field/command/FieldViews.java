package org.detlab.field.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.field.FieldAddress;
import org.detlab.api.field.Fields;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Region;
import org.detlab.api.space.Vec3;
import org.detlab.api.view.Control;
import org.detlab.api.view.Subject;
import org.detlab.api.view.View;
import org.detlab.api.view.Views;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows a field as maps through its first volume, at a depth that the user slides. */
@Component
public final class FieldViews implements Views {
    private final Fields fields;

    @Activate
    public FieldViews(@Reference Fields fields) {
        this.fields = fields;
    }

    @Override
    public List<View> of(Subject subject, Job job) {
        if (!subject.is(Subject.Kind.SECTION, "TRestAxionMagneticField")) {
            return List.of();
        }
        MagneticField field = fields.open(FieldAddress.of(subject.file(), subject.name()), job);
        Region region = field.volumes().get(0).region();
        Vec3 middle = field.at(region.center());
        int strongest =
                Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(axis -> Math.abs(middle.get(axis))));
        List<String> axes = List.of("x", "y", "z");
        var component = new Control.Choice("--component", "Component", axes, axes.get(strongest));
        List<View> views = new ArrayList<>();
        for (int across = 0; across < 3; across++) {
            String plane = "xyz".replace(axes.get(across), "");
            var depth = new Control.Slider(
                    "--depth",
                    axes.get(across) + " (mm)",
                    region.low().get(across),
                    region.high().get(across));
            views.add(View.of(
                    "Map in " + plane, subject.call("field:plot-map", "--projection", plane), component, depth));
        }
        views.add(View.of("Volumes", subject.call("field:info")));
        return views;
    }
}
