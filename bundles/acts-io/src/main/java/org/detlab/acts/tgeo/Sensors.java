package org.detlab.acts.tgeo;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Names;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Cursor;
import org.detlab.api.tgeo.NodeChoice;
import org.detlab.api.tgeo.TGeoNode;
import org.jspecify.annotations.Nullable;

/** The sensors that a choice keeps, in the walk's order. */
final class Sensors implements Cursor<TGeoNode> {
    private final Walk walk;
    private final NodeChoice choice;
    private final Job job;
    private @Nullable TGeoNode ahead;

    /** Starts the walk, and refuses a choice that keeps nothing. */
    Sensors(VolumeGraph graph, NodeChoice choice, Job job) {
        this.walk = new Walk(graph, Patterns.of(choice.sensors()), Patterns.of(choice.inside()), choice.unit());
        this.choice = choice;
        this.job = job;
        Limit limit = Limit.of("tgeo.sensors", 10_000_000, "placements that match one selection");
        if (walk.sensors() > limit.value()) {
            throw limit.exceeded();
        }
        List<String> names =
                graph.volumes().stream().map(VolumeGraph.Volume::name).toList();
        ahead = find();
        if (ahead == null) {
            throw new InputException("the sensors \"" + choice.sensors() + "\" select nothing: " + reason(names));
        }
        Stream.of(choice.sensors(), choice.inside())
                .flatMap(joined -> Patterns.of(joined).patterns().stream())
                .filter(pattern -> names.stream().noneMatch(Patterns.of(pattern)))
                .forEach(pattern -> job.warn("no volume matches the pattern \"" + pattern + "\""));
    }

    private String reason(List<String> names) {
        if (walk.sensors() > 0) {
            return "none of the " + walk.sensors() + " that match lies wholly within the ranges, which are in mm";
        }
        return names.stream().anyMatch(Patterns.of(choice.sensors()))
                ? "none is inside a volume that matches \"" + choice.inside() + "\""
                : "no volume has such a name (tgeo:volumes lists them)" + Names.hint(choice.sensors(), names);
    }

    @Override
    public @Nullable TGeoNode next() {
        TGeoNode next = ahead;
        ahead = next == null ? null : find();
        return next;
    }

    private @Nullable TGeoNode find() {
        TGeoNode node;
        do {
            job.stopIfCancelled();
            node = walk.next();
        } while (node != null && choice.ranges().constrainsAny() && !isInRanges(node));
        return node;
    }

    private boolean isInRanges(TGeoNode node) {
        Vec3 half = Section.halfSizes(node.shape());
        Vec3 origin = Placements.vector(node.shape(), "fOrigin");
        return IntStream.range(0, 8)
                .mapToObj(corner ->
                        new Vec3(half.x() * side(corner, 1), half.y() * side(corner, 2), half.z() * side(corner, 4)))
                .allMatch(corner -> choice.ranges()
                        .contains(node.placement().apply(origin.plus(corner).times(choice.unit()))));
    }

    private static int side(int corner, int bit) {
        return (corner & bit) == 0 ? -1 : 1;
    }
}
