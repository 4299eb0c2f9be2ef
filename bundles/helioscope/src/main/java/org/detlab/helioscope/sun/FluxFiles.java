package org.detlab.helioscope.sun;

import static org.detlab.helioscope.sun.SolarFlux.COLUMNS;
import static org.detlab.helioscope.sun.SolarFlux.RINGS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;
import org.detlab.api.table.TextFiles;
import org.detlab.api.table.TextFiles.NumberLines;
import org.detlab.helioscope.sun.SolarFlux.SpectralLine;

/** Reads REST's tables of the solar flux. */
record FluxFiles(TextFiles texts) {
    private static final String CONTINUUM = "a continuum has " + RINGS + " rows of " + COLUMNS + " numbers";
    private static final String LINES = "a table of lines has a row of energies and " + RINGS + " rows of fluxes";

    List<double[]> continuum(Path file) {
        if (OutputFile.ending(file).matches("n\\d+f")) {
            return binary(file);
        }
        try (NumberLines lines = texts.numbers(file)) {
            return rings(lines, file, COLUMNS, CONTINUUM);
        }
    }

    List<SpectralLine> lines(Path file) {
        try (NumberLines lines = texts.numbers(file)) {
            if (!lines.next()) {
                throw new InputException(Location.of(file), "holds no numbers, but " + LINES);
            }
            SolarFlux.sourceLimit().check(lines.size(), lines.place());
            double[] energies = row(lines);
            if (Arrays.stream(energies).anyMatch(energy -> energy == 0)) {
                throw new InputException(lines.place(), "the energy of a line is 0, but it must be above 0");
            }
            List<double[]> rings = rings(lines, file, energies.length, LINES + ", with a column for each line");
            return IntStream.range(0, energies.length)
                    .mapToObj(line -> new SpectralLine(
                            energies[line],
                            rings.stream().mapToDouble(ring -> ring[line]).toArray()))
                    .toList();
        }
    }

    private static List<double[]> rings(NumberLines lines, Path file, int width, String shape) {
        List<double[]> rings = new ArrayList<>();
        while (lines.next()) {
            if (lines.size() != width) {
                throw new InputException(
                        lines.place(), "the row has " + lines.size() + " columns, not " + width + "; " + shape);
            }
            if (rings.size() == RINGS) {
                throw new InputException(lines.place(), "this row is one too many; " + shape);
            }
            rings.add(row(lines));
        }
        if (rings.size() < RINGS) {
            throw new InputException(Location.of(file), "has only " + rings.size() + " rows of fluxes; " + shape);
        }
        return rings;
    }

    private static double[] row(NumberLines lines) {
        double[] row = new double[lines.size()];
        Arrays.setAll(row, lines::number);
        return checked(row, lines.place(), "");
    }

    private static List<double[]> binary(Path file) {
        int size = RINGS * COLUMNS * Float.BYTES;
        try {
            if (!OutputFile.ending(file).equals("n" + COLUMNS + "f") || Files.size(file) != size) {
                throw new InputException(
                        Location.of(file),
                        "has " + Files.size(file) + " bytes; " + CONTINUUM + ", which are " + size
                                + " bytes in a file that ends in .N200f");
            }
            FloatBuffer values = ByteBuffer.wrap(Files.readAllBytes(file))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            return IntStream.range(0, RINGS)
                    .mapToObj(ring -> checked(
                            IntStream.range(ring * COLUMNS, (ring + 1) * COLUMNS)
                                    .mapToDouble(values::get)
                                    .toArray(),
                            Location.of(file),
                            "row " + (ring + 1) + ", "))
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    private static double[] checked(double[] row, Location place, String rowName) {
        for (int column = 0; column < row.length; column++) {
            if (!(row[column] >= 0) || Double.isInfinite(row[column])) {
                throw new InputException(
                        place,
                        rowName + "column " + (column + 1) + " holds " + Numbers.text(row[column])
                                + ", but must be finite and not negative");
            }
        }
        return row;
    }
}
