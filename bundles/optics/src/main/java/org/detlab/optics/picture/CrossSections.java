package org.detlab.optics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.figure.Axis;
import org.detlab.api.figure.Binned;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.figure.Panel;
import org.detlab.api.optics.Beam;
import org.detlab.api.optics.Fate;
import org.detlab.api.optics.OpticalBench;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Traces;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;

/** A beam on four planes: as it enters, and what passes on the exit plane, on a chosen plane and at the focus. */
public final class CrossSections {
    private static final int BINS = 500;
    private static final double MARGIN = 1.15;
    private static final double HALF_WIDTH_AT_FOCUS = 10;

    private final OpticalBench bench;
    private final Optics optics;
    private final Beam beam;
    private final Job job;
    private final List<Cut> cuts;

    private record Cut(String name, String title, double z, Square square) {
        Panel panel(Mark mark) {
            return square.panel(mark).titled(title + ", z = " + Numbers.text(z, 6) + " mm");
        }
    }

    @FunctionalInterface
    private interface Crossing {
        void at(int cut, Vec3 point, double weight);
    }

    public CrossSections(OpticalBench bench, Optics optics, Beam beam, double z, Job job) {
        this.bench = bench;
        this.optics = optics;
        this.beam = beam;
        this.job = job;
        OpticalBench.Image image = bench.image(optics, bench.draw(optics, beam, job), job);
        OpticalBench.Spot spot = image.spot(image.focus());
        var whole = Square.about(0, 0, MARGIN * optics.maxRadius(), BINS);
        cuts = List.of(
                new Cut("entrance", "Entrance", optics.entranceZ(), whole),
                new Cut("exit", "Exit", optics.exitZ(), whole),
                new Cut("plane", "Chosen plane", z, whole),
                new Cut(
                        "focus",
                        "Focus",
                        spot.z(),
                        Square.about(spot.meanX(), spot.meanY(), HALF_WIDTH_AT_FOCUS, BINS)));
    }

    public Drawing scatter() {
        List<Rows> points = cuts.stream().map(cut -> rows()).toList();
        cross((cut, point, weight) ->
                points.get(cut).text(cuts.get(cut).name).vector(point).number(weight));
        List<Chunk> chunks = points.stream().map(Rows::toChunk).toList();
        List<Panel> panels = IntStream.range(0, cuts.size())
                .mapToObj(cut -> cuts.get(cut)
                        .panel(new Mark.Points(
                                "",
                                chunks.get(cut).doubles("x"),
                                chunks.get(cut).doubles("y"),
                                Ink.series(0))))
                .toList();
        return drawing(Table.of(chunks.get(0).headings(), () -> Cursor.over(chunks)), panels);
    }

    /** Draws the sum of the efficiencies in each bin. The data are the bins that are not empty. */
    public Drawing density() {
        List<Binned> maps = cuts.stream()
                .map(cut -> new Binned(cut.square.columns(), cut.square.lines()))
                .toList();
        cross((cut, point, weight) -> maps.get(cut).add(point.x(), point.y(), weight));
        Rows rows = rows();
        List<Panel> panels = new ArrayList<>();
        for (Cut cut : cuts) {
            Binned map = maps.get(panels.size());
            double[] sums = map.contents();
            for (int cell = 0; cell < sums.length; cell++) {
                if (sums[cell] > 0) {
                    rows.text(cut.name)
                            .vector(new Vec3(cut.square.x(cell), cut.square.y(cell), cut.z))
                            .number(sums[cell]);
                }
            }
            panels.add(cut.panel(map.cells()).coloredBy(Axis.of("Photons per bin, by efficiency", "")));
        }
        return drawing(rows.toTable(), panels);
    }

    private void cross(Crossing crossing) {
        bench.draw(optics, beam, job).drain(photons -> {
            var traces = new Traces(photons.size());
            bench.trace(optics, photons, traces);
            for (int i = 0; i < photons.size(); i++) {
                if (traces.fate(i).entered()) {
                    crossing.at(0, photons.onPlane(i, optics.entranceZ()), 1);
                }
                for (int cut = 1; cut < cuts.size() && traces.fate(i) == Fate.PASSED; cut++) {
                    crossing.at(cut, traces.last().onPlane(i, cuts.get(cut).z), traces.efficiency(i));
                }
            }
        });
    }

    private static Rows rows() {
        return new Headings().texts("panel").vector("").numbers("weight").rows();
    }

    private Drawing drawing(Table data, List<Panel> panels) {
        return new Drawing(
                data, new Figure(beam.count() + " photons of " + Numbers.text(beam.energy()) + " keV", 2, panels));
    }
}
