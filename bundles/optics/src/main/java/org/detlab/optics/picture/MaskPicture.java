package org.detlab.optics.picture;

import java.util.Arrays;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Ink;
import org.detlab.api.figure.Mark;
import org.detlab.api.optics.Mask;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;

/** The regions of a mask in colours, and what is opaque in black. */
public final class MaskPicture {
    private static final int BINS = 1000;

    private MaskPicture() {}

    /** Draws a square about (0,0). The data are the open stretches of each of its lines. */
    public static Drawing of(Mask mask, double halfWidth, String title) {
        var square = Square.about(0, 0, halfWidth, BINS);
        long[] regions = new long[BINS * BINS];
        Arrays.parallelSetAll(regions, bin -> mask.region(square.x(bin), square.y(bin)));
        long[] known = Arrays.stream(regions)
                .filter(region -> region != 0)
                .distinct()
                .sorted()
                .toArray();
        int[] groups = Arrays.stream(regions)
                .mapToInt(region -> Math.max(-1, Arrays.binarySearch(known, region)))
                .toArray();
        var cells = new Mark.Cells("", square.columns().edges(), square.lines().edges(), new Ink.ByGroup(groups));
        return new Drawing(stretches(square, regions), Figure.of(title, square.panel(cells)));
    }

    private static Table stretches(Square square, long[] regions) {
        Rows rows =
                new Headings().numbers("y", "x_from", "x_to").wholes("region").rows();
        double[] edges = square.columns().edges();
        int start = 0;
        for (int end = 1; end <= regions.length; end++) {
            if (end % BINS == 0 || regions[end] != regions[start]) {
                if (regions[start] != 0) {
                    rows.number(square.y(start))
                            .number(edges[start % BINS])
                            .number(edges[(end - 1) % BINS + 1])
                            .whole(regions[start]);
                }
                start = end;
            }
        }
        return rows.toTable();
    }
}
