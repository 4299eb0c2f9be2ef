package org.detlab.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.field.FieldAddress;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.Fields;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Profile;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;

/** The area {@code field}: look-ups, tracks and loading, on the map of BabyIAXO. */
final class FieldWorkloads {
    static final Path FIELDS = Folders.data("rest-axion/magneticField/fields.rml");
    private static final Path MAP = FIELDS.resolveSibling("Bykovskiy_201906.dat");

    private FieldWorkloads() {}

    /** A stretch of a line, from its origin on. */
    private record Segment(Line line, double length) {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "field F1",
                        100_000,
                        Check.digits("-2.007007"),
                        product -> {
                            var random = new Uniform(1);
                            return lookUps(
                                    babyIaxo(product),
                                    Stream.generate(() -> random.inBox(240, 240, 5000))
                                            .limit(100_000));
                        },
                        FIELDS,
                        MAP),
                new Workload("field F2", 100_000, Check.digits("1.805997"), FieldWorkloads::alongLines, FIELDS, MAP),
                new Workload("field F3", 100, Check.digits("1.603263"), FieldWorkloads::chords, FIELDS, MAP),
                new Workload("field F4", 45_225, Check.digits("-1.458401"), FieldWorkloads::loading, MAP));
    }

    static MagneticField babyIaxo(Product product) {
        return product.service(Fields.class).open(FieldAddress.of(FIELDS, "babyIAXO"), Job.silent());
    }

    /** Returns the pass that gives the mean of bx + by + bz over some points. */
    static Pass<Double> lookUps(MagneticField field, Stream<Vec3> points) {
        double[] xyz = points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        return Pass.of(() -> {
            FieldCursor cursor = field.cursor();
            double sum = 0;
            for (int i = 0; i < xyz.length; i += 3) {
                cursor.moveTo(xyz[i], xyz[i + 1], xyz[i + 2]);
                sum += cursor.bx() + cursor.by() + cursor.bz();
            }
            return 3 * sum / xyz.length;
        });
    }

    private static Pass<Double> alongLines(Product product) {
        MagneticField field = babyIaxo(product);
        List<Segment> segments = segments(2, 240, 5000);
        return Pass.of(() -> {
            FieldCursor cursor = field.cursor();
            double sum = 0;
            for (Segment segment : segments) {
                double step = segment.length() / 1000;
                for (int k = 0; k < 1000; k++) {
                    cursor.moveTo(segment.line(), (k + 0.5) * step);
                    sum += cursor.bt(segment.line().direction());
                }
            }
            return sum / (1000 * segments.size());
        });
    }

    private static Pass<Double> chords(Product product) {
        Fields fields = product.service(Fields.class);
        MagneticField field = babyIaxo(product);
        List<Segment> tracks = segments(3, 400, 6000);
        Job job = Job.silent();
        return Pass.of(() -> {
            double sum = 0;
            for (Segment track : tracks) {
                sum += fields.fieldChord(field, track.line())
                        .map(chord -> fields.average(
                                        field, Profile.between(chord.start(), chord.end(), 10, Long.MAX_VALUE), job)
                                .bt())
                        .orElse(0.0);
            }
            return sum / tracks.size();
        });
    }

    /** Gives a copy of the map a new time before each pass, since an unchanged file is not read again. */
    private static Pass<Double> loading(Product product) {
        Fields fields = product.service(Fields.class);
        Path copy = Folders.SCRATCH.resolve(MAP.getFileName());
        try {
            Files.copy(MAP, copy, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        File file = copy.toFile();
        return Pass.of(() -> {
            if (!file.setLastModified(file.lastModified() - 2000)) {
                throw new IllegalStateException("cannot change the time of " + file);
            }
            return fields.open(FieldAddress.of(copy, null), Job.silent())
                    .at(new Vec3(110, -60, 4321))
                    .y();
        });
    }

    private static List<Segment> segments(long seed, double half, double z) {
        var random = new Uniform(seed);
        return Stream.generate(() -> {
                    var from = new Vec3(random.within(half), random.within(half), -z);
                    Vec3 way = new Vec3(random.within(half), random.within(half), z).minus(from);
                    return new Segment(new Line(from, way), way.length());
                })
                .limit(100)
                .toList();
    }
}
