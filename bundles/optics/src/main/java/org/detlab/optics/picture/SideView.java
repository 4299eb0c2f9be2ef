package org.detlab.optics.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.optics.Fate;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Outline;
import org.detlab.api.optics.Photons;
import org.detlab.api.optics.Station;
import org.detlab.api.optics.Trace;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;

/** An optics seen from the side, as r against z. */
public final class SideView {
    private static final double TRACKS_END_IN_MIRRORS = 3;

    private SideView() {}

    public static Drawing mirrors(Optics optics) {
        if (optics.outline().isEmpty()) {
            throw new InputException(
                    "an optics of the type " + optics.type() + " has no mirrors to draw; try optics:plot-tracks");
        }
        Rows rows =
                new Headings().wholes("shell").numbers("z", "r", "thickness").rows();
        for (Outline mirror : optics.outline()) {
            for (int i = 0; i < mirror.z().length; i++) {
                rows.whole(mirror.shell())
                        .number(mirror.z()[i])
                        .number(mirror.r()[i])
                        .number(mirror.thickness());
            }
        }
        return new Drawing(rows.toTable(), figure("Mirrors", walls(optics)));
    }

    /** Draws each photon as far as it got; one that passed flies on. */
    public static Figure tracks(Optics optics, Cursor<Photons> batches) {
        List<Mark> marks = walls(optics);
        double endZ = Math.max(TRACKS_END_IN_MIRRORS * optics.mirrorLength(), optics.exitZ());
        batches.drain(photons -> {
            for (int i = 0; i < photons.size(); i++) {
                marks.add(track(
                        photons.position(i),
                        optics.trace(photons.position(i), photons.direction(i), photons.energy()[i]),
                        endZ));
            }
        });
        return figure("Mirrors and photons", marks);
    }

    private static Mark track(Vec3 start, Trace trace, double endZ) {
        List<Vec3> points = new ArrayList<>(List.of(start));
        for (Station station : Station.values()) {
            trace.at(station).ifPresent(waypoint -> points.add(waypoint.position()));
        }
        points.add(trace.position());
        if (trace.fate() == Fate.PASSED) {
            points.add(Photons.onPlane(trace.position(), trace.direction(), endZ));
        }
        return new Mark.Curve(
                "",
                points.stream().mapToDouble(Vec3::z).toArray(),
                points.stream()
                        .mapToDouble(point -> Math.hypot(point.x(), point.y()))
                        .toArray(),
                trace.fate().entered() ? Ink.series(Math.max(0, trace.shell())) : Ink.Plain.BLACK,
                Mark.Stroke.THIN);
    }

    private static List<Mark> walls(Optics optics) {
        List<Mark> marks = new ArrayList<>();
        for (Outline mirror : optics.outline()) {
            int count = mirror.z().length;
            double[] z = Arrays.copyOf(mirror.z(), 2 * count);
            double[] r = Arrays.copyOf(mirror.r(), 2 * count);
            for (int i = 0; i < count; i++) {
                z[count + i] = z[count - 1 - i];
                r[count + i] = r[count - 1 - i] + mirror.thickness();
            }
            // The outline keeps a wall visible that is thinner than a pixel.
            Ink ink = Ink.series(mirror.shell());
            marks.add(new Mark.Polygons("", new int[] {0, z.length}, z, r, ink, ink));
        }
        return marks;
    }

    private static Figure figure(String title, List<Mark> marks) {
        return Figure.of(title, Panel.of(Axis.of("z", "mm"), Axis.of("r", "mm"), marks));
    }
}
