package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.view.Control;
import org.detlab.api.view.Subject;
import org.detlab.api.view.View;
import org.detlab.api.view.Views;
import org.osgi.service.component.annotations.Component;

/** Shows a tracker from the side and along the beam, and as tables. */
@Component
public final class TrackerViews implements Views {
    @Override
    public List<View> of(Subject subject, Job job) {
        if (!subject.is(Subject.Kind.SECTION, "TRestTracker", "TRestTGeoTracker")) {
            return List.of();
        }
        var view = new Control.Choice("--view", "View", List.of("rz", "xy"), "rz");
        return List.of(
                View.of("Tracker", subject.call("geometry:plot"), view, new Control.Text("--volume", "Volume", "all")),
                View.of("Layers", subject.call("geometry:layers")),
                View.of("Modules", subject.call("geometry:modules")));
    }
}
