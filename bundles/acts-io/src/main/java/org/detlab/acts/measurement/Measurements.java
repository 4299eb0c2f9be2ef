package org.detlab.acts.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.acts.file.TreeFiles;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Completes one chunk of an input to {@code geometry_id} and all branches of the tree {@code measurements}. */
final class Measurements {
    static final String TREE = "measurements";

    private static final List<String> PARAMETERS = List.of("loc0", "loc1", "phi", "theta", "qop", "time");
    private static final List<String> ID_NAMES = List.of("volume_id", "layer_id", "surface_id", "extra_id");
    private static final List<GeometryId.Field> ID_FIELDS = List.of(
            GeometryId.Field.VOLUME, GeometryId.Field.LAYER, GeometryId.Field.SENSITIVE, GeometryId.Field.EXTRA);
    private static final List<String> GLOBAL = List.of("rec_gx", "rec_gy", "rec_gz");
    private static final List<String> TRUTH =
            List.of("true_x", "true_y", "true_z", "true_incident_phi", "true_incident_theta");
    private static final List<String> DIRECTION = List.of("true_dx", "true_dy", "true_dz");
    private static final List<String> LOCAL = PARAMETERS.subList(0, 2);
    private static final Heading VALUES = new Heading("channel_value", Scalar.FLOAT32, 1);

    private final Chunk input;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    private Measurements(Chunk input) {
        this.input = input;
    }

    static Table open(TreeFiles files, Input input, @Nullable String tree, Job job) {
        List<Need> needs = new ArrayList<>(List.of(
                new Need(Heading.of("event_nr", Scalar.INT32), true, false),
                new Need(GeometryId.COLUMN, false, false),
                new Need(VALUES, false, true)));
        ID_NAMES.forEach(name -> needs.add(Need.whole(name).optional()));
        LOCAL.forEach(name -> needs.add(new Need(channels(name), false, false)));
        Stream<String> ofParameters = Stream.of("rec_", "var_", "true_")
                .flatMap(prefix -> PARAMETERS.stream().map(prefix::concat));
        Stream.concat(ofParameters, Stream.of(GLOBAL, TRUTH, DIRECTION).flatMap(List::stream))
                .forEach(name -> needs.add(Need.number(name).optional().withGaps()));
        Table table = files.read(input, tree, TREE, needs, job);
        List<String> missing = ID_NAMES.subList(0, 3).stream()
                .filter(name -> !table.names().contains(name))
                .toList();
        if (!missing.isEmpty() && !table.names().contains(GeometryId.COLUMN.name())) {
            throw new InputException(
                    input.location(), "there is neither a column geometry_id nor " + String.join(", ", missing));
        }
        var none = new Chunk(
                table.headings(),
                table.headings().stream().map(heading -> empty(heading, 0)).toList());
        return Table.of(
                new Measurements(none).complete().headings(),
                () -> table.read().map(chunk -> new Measurements(chunk).complete()));
    }

    private static Heading channels(String parameter) {
        return new Heading("channel_" + parameter, Scalar.INT32, 1);
    }

    /** Returns no values, or so many empty lists. */
    private static Column empty(Heading heading, int lists) {
        Column values =
                heading.scalar().isFloating() ? new Column.Doubles(new double[0]) : new Column.Longs(new long[0]);
        return heading.depth() == 0 ? values : new Column.Lists(new int[lists + 1], values);
    }

    private Chunk complete() {
        long[] ids = ids();
        List<String> measured =
                PARAMETERS.stream().filter(name -> input.has("rec_" + name)).toList();
        add(GeometryId.COLUMN, new Column.Longs(ids));
        add(Heading.of("event_nr", Scalar.INT32), input.column("event_nr"));
        IntStream.range(0, ID_NAMES.size())
                .forEach(i -> addWholes(ID_NAMES.get(i), row -> ID_FIELDS.get(i).of(ids[row])));
        measured.forEach(name -> copy("rec_" + name));
        measured.forEach(name -> copy("var_" + name));
        GLOBAL.forEach(this::copy);
        addClusters();
        PARAMETERS.forEach(name -> copy("true_" + name));
        TRUTH.forEach(this::copy);
        measured.forEach(name -> addFloats("residual_" + name, residuals(name)));
        for (String name : measured) {
            double[] residuals = residuals(name);
            double[] variances = floats("var_" + name);
            addFloats("pull_" + name, rounded(row -> residuals[row] / Math.sqrt(variances[row])));
        }
        return new Chunk(headings, columns, input.size(), input.places());
    }

    private long[] ids() {
        boolean given = input.has(GeometryId.COLUMN.name());
        long[] ids = given ? input.longs(GeometryId.COLUMN.name()) : new long[input.size()];
        for (int i = 0; i < ID_NAMES.size(); i++) {
            String name = ID_NAMES.get(i);
            GeometryId.Field field = ID_FIELDS.get(i);
            if (input.has(name)) {
                long[] values = input.longs(name);
                input.forEachRow(row -> {
                    if (!given) {
                        ids[row] |= field.bits(values[row], name);
                    } else if (field.of(ids[row]) != values[row]) {
                        throw new InputException(
                                name + " is " + values[row] + ", but geometry_id makes it " + field.of(ids[row]));
                    }
                });
            }
        }
        return ids;
    }

    private void addClusters() {
        var values =
                (Column.Lists) (input.has(VALUES.name()) ? input.column(VALUES.name()) : empty(VALUES, input.size()));
        addWholes("clus_size", values::length);
        add(VALUES, values);
        for (String parameter : LOCAL) {
            Heading heading = channels(parameter);
            if (input.has(heading.name())) {
                Column.Lists channels = input.lists(heading.name());
                add(heading, channels);
                addWholes("clus_size_" + parameter, row -> {
                    if (channels.length(row) != values.length(row)) {
                        throw new InputException(
                                input.place(row),
                                heading.name() + " has " + channels.length(row) + " items and channel_value has "
                                        + values.length(row) + ", but their lengths must be equal");
                    }
                    return width(channels, row);
                });
            }
        }
    }

    private static long width(Column.Lists channels, int row) {
        var all = Arrays.stream(
                        ((Column.Longs) channels.items()).values(), channels.starts()[row], channels.starts()[row + 1])
                .summaryStatistics();
        return all.getCount() == 0 ? 0 : all.getMax() - all.getMin() + 1;
    }

    private double[] residuals(String parameter) {
        double[] measured = floats("rec_" + parameter);
        double[] truth = floats("true_" + parameter);
        return rounded(row -> measured[row] - truth[row]);
    }

    private double[] floats(String name) {
        if (input.has(name)) {
            double[] values = input.doubles(name);
            return rounded(row -> values[row]);
        }
        if ((name.equals("true_phi") || name.equals("true_theta"))
                && DIRECTION.stream().allMatch(input::has)) {
            Coordinate angle = name.equals("true_phi") ? Coordinate.PHI : Coordinate.THETA;
            List<double[]> d = DIRECTION.stream().map(input::doubles).toList();
            return rounded(row -> angle.of(d.get(0)[row], d.get(1)[row], d.get(2)[row]));
        }
        return rounded(row -> Double.NaN);
    }

    private double[] rounded(IntToDoubleFunction value) {
        double[] values = new double[input.size()];
        Arrays.setAll(values, row -> (float) value.applyAsDouble(row));
        return values;
    }

    private void copy(String name) {
        addFloats(name, floats(name));
    }

    private void addFloats(String name, double[] values) {
        add(Heading.of(name, Scalar.FLOAT32), new Column.Doubles(values));
    }

    private void addWholes(String name, IntToLongFunction value) {
        add(
                Heading.of(name, Scalar.INT32),
                new Column.Longs(
                        IntStream.range(0, input.size()).mapToLong(value).toArray()));
    }

    private void add(Heading heading, Column column) {
        headings.add(heading);
        columns.add(column);
    }
}
