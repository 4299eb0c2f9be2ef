package org.detlab.acts.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.detlab.acts.file.TreeFiles;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventFormat;
import org.detlab.api.event.EventSource;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.measurement.MeasurementFiles;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.tracking.Particle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads the tree {@code spacePoints} as the hits of one event. Each has 1 keV, so that weighted means are plain ones. */
@Component
public final class SpacePointFormat implements EventFormat {
    private final RootFiles roots;
    private final MeasurementFiles files;

    @Activate
    public SpacePointFormat(@Reference RootFiles roots, @Reference MeasurementFiles files) {
        this.roots = roots;
        this.files = files;
    }

    @Override
    public Optional<EventSource<?>> open(Input input, Class<?> kind, Job job) {
        // The job is silent because the format that takes a recovered file warns of that itself.
        boolean holdsPoints = kind.isAssignableFrom(Hits.class)
                && TreeFiles.rootFile(input)
                        .filter(roots::isRootFile)
                        .flatMap(path -> roots.open(path, Job.silent()).key(SpacePoints.TREE))
                        .isPresent();
        return holdsPoints
                ? Optional.of(new Source(files.spacePoints(List.of(input), SpacePoints.TREE, job), input.location()))
                : Optional.empty();
    }

    private record Source(Table points, Location file) implements EventSource<Hits> {
        @Override
        public Class<Hits> kind() {
            return Hits.class;
        }

        @Override
        public OptionalLong eventCount() {
            return OptionalLong.of(1);
        }

        @Override
        public Cursor<EventBatch<Hits>> read() {
            Hits.Builder hits = Hits.builder(0);
            points.read().drain(chunk -> {
                Hits.limit().check((long) hits.size() + chunk.size(), file);
                double[] x = known(chunk, "x");
                double[] y = known(chunk, "y");
                double[] z = known(chunk, "z");
                double[] t = known(chunk, "t");
                for (int i = 0; i < chunk.size(); i++) {
                    hits.add(
                            x[i],
                            y[i],
                            z[i],
                            1,
                            Double.isNaN(t[i]) ? 0 : t[i] / Particle.LIGHT_MM_PER_US,
                            HitType.of(x[i], y[i], z[i]));
                }
            });
            return Cursor.over(List.of(new EventBatch<>(new long[] {0}, List.of(hits.build()), null)));
        }

        /** Returns a column with NaN for all that is absent or not finite. */
        private static double[] known(Chunk chunk, String name) {
            double[] stored = chunk.has(name) ? chunk.doubles(name) : null;
            double[] values = new double[chunk.size()];
            Arrays.setAll(values, i -> stored != null && Double.isFinite(stored[i]) ? stored[i] : Double.NaN);
            return values;
        }
    }
}
