package org.detlab.optics.wolter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.optics.Shell;
import org.detlab.api.table.TextFiles;

/** Reads REST's tables of shells. */
final class ShellTable {
    private static final List<String> COLUMNS = List.of("R1", "R2", "R3", "R4", "R5", "alpha", "length", "thickness");
    private static final double STEEPEST_DEGREES = 22.5;

    private ShellTable() {}

    /** Reads the shells. A length and a focal length, if given, replace the table's length and angles. */
    static Nest read(Path file, Optional<Double> mirrorLength, Optional<Double> focalLength, TextFiles texts) {
        List<Shell> shells = new ArrayList<>();
        double length = Double.NaN;
        Location place = Location.of(file);
        try (TextFiles.NumberLines lines = texts.numbers(file)) {
            while (lines.next()) {
                place = lines.place();
                Row row = Row.of(lines);
                if (shells.isEmpty()) {
                    length = mirrorLength.orElse(row.length);
                    if (!(length > 0)) {
                        throw new InputException(place, "the length is 0; give one here or as mirrorLength");
                    }
                }
                Nest.append(row.shell(length, focalLength), shells, place);
                if (shells.size() == 1) {
                    checkPlanes(new Nest(shells, length), place);
                }
            }
        }
        if (shells.size() < 2) {
            throw new InputException(
                    place,
                    "the table has " + shells.size()
                            + " rows, but needs at least two shells, because the innermost only blocks");
        }
        return new Nest(shells, length);
    }

    private static void checkPlanes(Nest innermost, Location place) {
        if (!(innermost.entranceZ() < 0
                && innermost.exitZ() > 0
                && Double.isFinite(innermost.exitZ() - innermost.entranceZ()))) {
            throw new InputException(
                    place,
                    "R1, R3, alpha and the length put the entrance at z = " + Numbers.text(innermost.entranceZ(), 7)
                            + " mm and the exit at " + Numbers.text(innermost.exitZ(), 7)
                            + " mm, but z = 0 must lie between them; check these numbers");
        }
    }

    private record Row(double r1, double r2, double r3, double r5, double degrees, double length, double thickness) {
        static Row of(TextFiles.NumberLines line) {
            if (line.size() != COLUMNS.size()) {
                throw new InputException(
                        line.place(),
                        "a shell needs 8 numbers (" + String.join(" ", COLUMNS) + "), but this row has " + line.size());
            }
            double[] n =
                    IntStream.range(0, COLUMNS.size()).mapToDouble(line::number).toArray();
            if (!(n[5] > 0 && n[5] < STEEPEST_DEGREES)) {
                throw new InputException(
                        line.place(),
                        "the angle alpha is " + line.word(5) + ", but it must be between 0 and 22.5 degrees");
            }
            for (int i = 0; i < n.length; i++) {
                if (!(n[i] >= 0 && Double.isFinite(n[i]))) {
                    throw new InputException(
                            line.place(),
                            COLUMNS.get(i) + " is " + line.word(i) + ", but it must be finite and 0 or more");
                }
            }
            return new Row(n[0], n[1], n[2], n[4], n[5], n[6], n[7]);
        }

        Shell shell(double mirrorLength, Optional<Double> focalLength) {
            double alpha = focalLength.map(f -> Nest.alpha(r3, f)).orElse(Math.toRadians(degrees));
            double gap = r2 == r3 ? 0 : 2 * (r1 - r3 - mirrorLength * Math.sin(alpha)) / Math.tan(alpha);
            return new Shell(r1, r3, r5, alpha, thickness, gap);
        }
    }
}
