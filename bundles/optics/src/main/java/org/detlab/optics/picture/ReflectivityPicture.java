package org.detlab.optics.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.optics.Coating;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.optics.coating.Mirror;
import org.detlab.optics.coating.MirrorTable;
import org.detlab.optics.coating.Response;

/** A coating's response against the angle for some energies, and against the energy for some angles. */
public final class ReflectivityPicture {
    private static final double FAINTEST = 1e-8;

    private final Mirror mirror;
    private final LongAdder beyondTable;
    private final List<Chunk> scans = new ArrayList<>();

    private ReflectivityPicture(Mirror mirror, Job job) {
        this.mirror = mirror;
        this.beyondTable = job.tally(Coating.BEYOND_TABLE);
    }

    public static Drawing of(Mirror mirror, List<Double> energies, List<Double> degrees, Job job) {
        var picture = new ReflectivityPicture(mirror, job);
        List<Double> allDegrees = IntStream.range(0, MirrorTable.COLUMNS)
                .mapToObj(j -> rounded(Math.toDegrees(MirrorTable.angle(j))))
                .toList();
        List<Double> allEnergies = IntStream.range(0, MirrorTable.ROWS)
                .mapToObj(i -> rounded(MirrorTable.energy(i)))
                .toList();
        List<Scan> overAngles = energies.stream()
                .map(energy ->
                        new Scan(Numbers.text(energy) + " keV", picture.scan("angle", List.of(energy), allDegrees)))
                .toList();
        List<Scan> overEnergies = degrees.stream()
                .map(angle ->
                        new Scan(Numbers.text(angle) + " deg", picture.scan("energy", allEnergies, List.of(angle))))
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (String quantity : List.of("Reflectivity", "Transmission")) {
            panels.add(panel(overAngles, "angle_deg", Axis.of("Grazing angle", "deg"), quantity));
            panels.add(panel(overEnergies, "energy", Axis.of("Energy", "keV"), quantity));
        }
        List<Chunk> scans = picture.scans;
        return new Drawing(
                Table.of(scans.get(0).headings(), () -> Cursor.over(scans)), new Figure(mirror.layers(), 2, panels));
    }

    private record Scan(String label, Chunk rows) {}

    private static double rounded(double node) {
        return Math.rint(100 * node) / 100;
    }

    private Chunk scan(String over, List<Double> energies, List<Double> degrees) {
        Rows rows = new Headings()
                .texts("scan")
                .numbers("energy", "angle_deg", "reflectivity", "transmission")
                .rows();
        for (double energy : energies) {
            for (double angle : degrees) {
                Response response = mirror.respond(energy, Math.toRadians(angle), beyondTable);
                rows.text(over)
                        .number(energy)
                        .number(angle)
                        .number(response.reflectivity())
                        .number(response.transmission());
            }
        }
        Chunk chunk = rows.toChunk();
        scans.add(chunk);
        return chunk;
    }

    private static Panel panel(List<Scan> scans, String xColumn, Axis x, String quantity) {
        List<Mark> curves = new ArrayList<>();
        for (Scan scan : scans) {
            double[] values = scan.rows.doubles(quantity.toLowerCase(Locale.ROOT));
            // Far below the axis a curve only needs to leave it; a zero has no place on a log scale.
            double[] shown = Arrays.stream(values)
                    .map(value -> Math.max(value, FAINTEST / 100))
                    .toArray();
            curves.add(new Mark.Curve(
                    scan.label, scan.rows.doubles(xColumn), shown, Ink.series(curves.size()), Mark.Stroke.NORMAL));
        }
        return Panel.of(x, Axis.of(quantity, "").logarithmic().between(FAINTEST, 2), curves);
    }
}
