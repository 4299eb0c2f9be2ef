package org.detlab.optics.command;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.detlab.api.Job;
import org.detlab.api.optics.Coating;
import org.detlab.api.optics.Fate;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Photons;
import org.detlab.api.optics.Station;
import org.detlab.api.optics.Trace;
import org.detlab.api.optics.Traces;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.optics.files.PhotonRows;
import org.jspecify.annotations.Nullable;

/**
 * The traces of photons as streaming tables.
 *
 * @param endZ the plane that photons which passed are moved to, or null for the exit plane
 */
record TraceTables(
        Optics optics,
        Supplier<Cursor<Photons>> photons,
        @Nullable Double endZ) {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);
    private static final Trace.Waypoint NOT_REACHED = new Trace.Waypoint(NOWHERE, NOWHERE, Double.NaN);
    private static final List<Heading> HEADINGS = new Headings()
            .texts("status")
            .wholes("shell", "reflections")
            .numbers("efficiency", "entrance_angle", "entrance_x", "entrance_y", "middle_x", "middle_y")
            .vector("middle_d")
            .vector("first_")
            .numbers("first_angle")
            .vector("second_")
            .numbers("second_angle")
            .vector("")
            .vector("d")
            .list();

    /** Returns a row for each photon, with all that happened to it. */
    Table details(Job job) {
        LongAdder beyondTable = job.tally(Coating.BEYOND_TABLE);
        return Table.from(photons, HEADINGS, (batch, rows) -> {
            job.stopIfCancelled();
            List<Trace> traces = IntStream.range(0, batch.size())
                    .parallel()
                    .mapToObj(i -> optics.trace(batch.position(i), batch.direction(i), batch.energy()[i]))
                    .toList();
            for (int i = 0; i < batch.size(); i++) {
                beyondTable.add(traces.get(i).beyondTable());
                addRow(batch.direction(i), traces.get(i), rows);
            }
        });
    }

    /** Returns the photons that passed, each with its number in the input as flags. */
    Table passed(OpticalBench bench) {
        return Table.of(PhotonRows.FLAGGED, () -> {
            var count = new AtomicLong();
            return photons.get().map(batch -> {
                var traces = new Traces(batch.size());
                bench.trace(optics, batch, traces);
                Photons last = traces.last();
                int[] passed = IntStream.range(0, batch.size())
                        .filter(i -> traces.fate(i) == Fate.PASSED)
                        .toArray();
                for (int i : passed) {
                    last.set(i, end(last.position(i), last.direction(i)), last.direction(i), last.energy()[i]);
                }
                long first = count.getAndAdd(batch.size());
                return PhotonRows.withFlags(
                                last,
                                LongStream.range(first, first + batch.size()).toArray())
                        .pick(passed);
            });
        });
    }

    private Vec3 end(Vec3 position, Vec3 direction) {
        return endZ == null ? position : Photons.onPlane(position, direction, endZ);
    }

    private void addRow(Vec3 start, Trace trace, Rows rows) {
        rows.text(trace.fate().toString())
                .whole(trace.shell())
                .whole(trace.reflections())
                .number(trace.efficiency());
        // The arc cosine of d_z has no digits left for a photon close to the axis.
        rows.number(Math.atan2(Math.hypot(start.x(), start.y()), start.z()));
        Vec3 entrance = trace.at(Station.ENTRANCE).orElse(NOT_REACHED).position();
        Trace.Waypoint middle = trace.at(Station.MIDDLE).orElse(NOT_REACHED);
        rows.number(entrance.x()).number(entrance.y());
        rows.number(middle.position().x()).number(middle.position().y()).vector(middle.direction());
        for (Station mirror : List.of(Station.FIRST_MIRROR, Station.SECOND_MIRROR)) {
            Trace.Waypoint strike = trace.at(mirror).orElse(NOT_REACHED);
            rows.vector(strike.position()).number(strike.grazingAngle());
        }
        rows.vector(trace.fate() == Fate.PASSED ? end(trace.position(), trace.direction()) : trace.position())
                .vector(trace.direction());
    }
}
