package org.detlab.acts.measurement;

import java.util.List;
import java.util.SplittableRandom;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.event.EventSource;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.hits.Hits;
import org.detlab.api.measurement.MeasurementFiles;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.SensorHit;
import org.detlab.api.tracking.SensorHits;

/** A tracker's hits as inputs of {@link MeasurementFiles}. */
public final class HitExport {
    private HitExport() {}

    /**
     * Returns one measurement of loc0 and loc1 for each crossing, with its truth.
     *
     * @param sigma0 the Gaussian error of loc0; 0 for none
     */
    public static Input measurements(EventSource<SensorHits> events, double sigma0, double sigma1, long seed) {
        List<Heading> headings = new Headings()
                .wholes("event_nr")
                .add(Scalar.UINT64, GeometryId.COLUMN.name())
                .numbers("rec_loc0", "rec_loc1", "var_loc0", "var_loc1")
                .vector("rec_g")
                .numbers("true_loc0", "true_loc1", "true_qop", "true_time")
                .vector("true_")
                .vector("true_d")
                .numbers("true_incident_phi", "true_incident_theta")
                .list();
        var unknown = new Vec3(Double.NaN, Double.NaN, Double.NaN);
        return new Input.OfTable(Table.of(headings, () -> {
            var random = new SplittableRandom(seed);
            return events.read().map(batch -> {
                var rows = new Rows(headings);
                for (int i = 0; i < batch.size(); i++) {
                    for (SensorHit hit : batch.events().get(i).all()) {
                        Vec3 local = hit.incidence();
                        rows.whole(batch.ids()[i]).whole(hit.geometryId());
                        rows.number(hit.loc0() + sigma0 * random.nextGaussian())
                                .number(hit.loc1() + sigma1 * random.nextGaussian());
                        rows.number(sigma0 * sigma0)
                                .number(sigma1 * sigma1)
                                .vector(sigma0 == 0 && sigma1 == 0 ? hit.position() : unknown);
                        rows.number(hit.loc0())
                                .number(hit.loc1())
                                .number(hit.qOverP())
                                .number(hit.time() * Particle.LIGHT_MM_PER_US);
                        rows.vector(hit.position()).vector(hit.direction());
                        rows.number(Math.atan2(local.z(), local.x())).number(Math.atan2(local.z(), local.y()));
                    }
                }
                return rows.toChunk();
            });
        }));
    }

    /** Returns one space point for each crossing or hit. Events of another kind are refused. */
    public static Input spacePoints(EventSource<?> events, Location file) {
        if (events.kind() != Hits.class && events.kind() != SensorHits.class) {
            throw new InputException(file, "holds neither hits nor crossings, so it gives no space points");
        }
        return new Input.OfTable(points(events));
    }

    private static <E> Table points(EventSource<E> events) {
        return Table.from(
                events::read, new Headings().vector("").numbers("t", "r").list(), (batch, rows) -> {
                    for (E event : batch.events()) {
                        if (event instanceof SensorHits crossings) {
                            crossings.all().forEach(hit -> addPoint(rows, hit.position(), hit.time()));
                        } else {
                            ((Hits) event).forEach(hit -> addPoint(rows, hit.position(), hit.time()));
                        }
                    }
                });
    }

    private static void addPoint(Rows rows, Vec3 position, double time) {
        rows.vector(position).number(time * Particle.LIGHT_MM_PER_US).number(Coordinate.R.of(position));
    }
}
