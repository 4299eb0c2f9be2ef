package org.detlab.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.Cubics;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Pieces;
import org.detlab.api.field.Region;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.detlab.field.map.FieldMap;
import org.detlab.field.map.MapReader;
import org.detlab.tables.TableService;
import org.detlab.tables.TextFileService;
import org.jspecify.annotations.Nullable;

/** Writes small maps into a folder, and reads them as users' files are read. */
final class Bench {

    private Bench() {}

    /** Returns the rows of a function on the grid of these coordinates. */
    static List<String> rows(double[] xs, double[] ys, double[] zs, UnaryOperator<Vec3> field) {
        List<String> rows = new ArrayList<>();
        for (double x : xs) {
            for (double y : ys) {
                for (double z : zs) {
                    Vec3 b = field.apply(new Vec3(x, y, z));
                    rows.add(x + " " + y + "\t" + z + " " + b.x() + " " + b.y() + " " + b.z());
                }
            }
        }
        return rows;
    }

    static double[] steps(double first, double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }

    static Path write(Path file, List<String> lines) {
        try {
            return Files.write(file, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MagneticField open(Path file, @Nullable ActsLayout acts) {
        return field(reader().read(file, acts, Job.silent()));
    }

    static MapReader reader() {
        return new MapReader(new TextFileService(), new TableService());
    }

    static MagneticField field(FieldMap map) {
        return new VolumeField(
                List.of(Volume.ofMap(0, map, Region.Shape.BOX, Vec3.ZERO, Vec3.ZERO, "map", BufferGas.VACUUM)));
    }

    static Volume constant(int number, Region region, Vec3 field) {
        return Volume.constant(FieldVolume.constant(number, region, field));
    }

    /** One of the {@link Pieces} of a track. */
    record Piece(FieldVolume volume, Span span) {}

    static List<Piece> pieces(MagneticField field, Line track, double limit) {
        List<Piece> all = new ArrayList<>();
        for (Pieces pieces = field.pieces(track, limit); pieces.next(); ) {
            all.add(new Piece(pieces.volume(), new Span(pieces.start(), pieces.end())));
        }
        return all;
    }

    static Vec3 at(Cubics cubics, double t) {
        return new Vec3(cubics.at(0, t), cubics.at(1, t), cubics.at(2, t));
    }

    static void assertNear(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.minus(expected).length())
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }
}
