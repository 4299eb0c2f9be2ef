package org.detlab.optics.coating;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;

/** A quantity on REST's grid of energies and grazing angles. It is made in strips as they are needed, since a telescope uses only the smallest angles. Thread-safe. */
public final class MirrorTable {
    public static final int ROWS = 500;
    public static final int COLUMNS = 901;

    private static final double ENERGY_STEP = 0.03;
    private static final double ANGLE_STEP = Math.toRadians(0.01);
    private static final int BYTES = ROWS * COLUMNS * Float.BYTES;
    private static final double ROUNDING = 1e-12;

    /** The correction for roughness does not quite conserve the light. */
    private static final float MOST = 1.1f;

    /** A strip spans so many steps of one row, with the nodes at both its ends. */
    private static final int STRIP = 64;

    private static final int STRIPS_IN_ROW = COLUMNS / STRIP + 1;

    private final IntFunction<IntToDoubleFunction> source;
    private final AtomicReferenceArray<float[]> strips = new AtomicReferenceArray<>(ROWS * STRIPS_IN_ROW);

    /** The source takes a row, then a column. */
    private MirrorTable(IntFunction<IntToDoubleFunction> source) {
        this.source = source;
    }

    /** Tabulates a function of the energy, then the angle. */
    static MirrorTable of(DoubleFunction<DoubleUnaryOperator> function) {
        return new MirrorTable(row -> {
            DoubleUnaryOperator ofAngle = function.apply(energy(row));
            return column -> ofAngle.applyAsDouble(angle(column));
        });
    }

    static MirrorTable read(Path file) {
        try {
            if (Files.size(file) != BYTES) {
                throw new InputException(
                        Location.of(file),
                        "has " + Files.size(file) + " bytes, but a mirror table of " + ROWS + " x " + COLUMNS
                                + " floats has " + BYTES + "; replace it, or set source=\"computed\"");
            }
            FloatBuffer all = ByteBuffer.wrap(Files.readAllBytes(file))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            checkShares(all, file);
            return new MirrorTable(row -> column -> all.get(row * COLUMNS + column));
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    private static void checkShares(FloatBuffer values, Path file) {
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            float value = values.get(i);
            if (!(value >= 0 && value <= MOST)) {
                throw new InputException(
                        Location.of(file),
                        "row " + (i / COLUMNS + 1) + ", column " + (i % COLUMNS + 1) + " holds "
                                + Numbers.floatText(value)
                                + ", but a share of the light must be from 0 to 1; replace the table, or set source=\"computed\"");
            }
        }
    }

    public static double energy(int row) {
        return ENERGY_STEP * (row + 1);
    }

    public static double angle(int column) {
        return ANGLE_STEP * column;
    }

    static boolean covers(double energy, double angle) {
        return energy >= energy(0) - ROUNDING
                && energy <= energy(ROWS - 1) + ROUNDING
                && angle >= 0
                && angle <= angle(COLUMNS - 1) + ROUNDING;
    }

    /** Interpolates bilinearly. A point outside is moved to the edge. */
    double at(double energy, double angle) {
        double u = within(energy * (1 / ENERGY_STEP) - 1, ROWS - 1);
        double v = within(angle * (1 / ANGLE_STEP), COLUMNS - 1);
        int row = Math.min((int) u, ROWS - 2);
        int column = Math.min((int) v, COLUMNS - 2);
        float[] lower = strip(row, column / STRIP);
        float[] upper = strip(row + 1, column / STRIP);
        int at = column % STRIP;
        return mix(mix(lower[at], lower[at + 1], v - column), mix(upper[at], upper[at + 1], v - column), u - row);
    }

    void write(Path file, Job job) {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer();
        IntStream.range(0, ROWS).parallel().filter(row -> !job.isCancelled()).forEach(row -> {
            for (int number = 0; number < STRIPS_IN_ROW; number++) {
                floats.put(row * COLUMNS + number * STRIP, strip(row, number));
            }
        });
        job.stopIfCancelled();
        OutputFile.write(file, temporary -> Files.write(temporary, bytes.array()));
    }

    private float[] strip(int row, int number) {
        float[] values = strips.get(row * STRIPS_IN_ROW + number);
        return values != null ? values : makeStrip(row, number);
    }

    // Two threads may make the same strip at once. They get equal values, so no lock is needed.
    private float[] makeStrip(int row, int number) {
        IntToDoubleFunction ofColumn = source.apply(row);
        float[] values = new float[Math.min(STRIP + 1, COLUMNS - number * STRIP)];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) ofColumn.applyAsDouble(number * STRIP + i);
        }
        strips.set(row * STRIPS_IN_ROW + number, values);
        return values;
    }

    private static double within(double value, double last) {
        return value < 0 ? 0 : value > last ? last : value;
    }

    private static double mix(double first, double second, double share) {
        return (1 - share) * first + share * second;
    }
}
