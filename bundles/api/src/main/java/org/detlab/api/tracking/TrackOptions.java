package org.detlab.api.tracking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.field.FieldAddress;
import org.detlab.api.field.FieldOptions;
import org.detlab.api.field.Fields;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.ModuleChoice;
import org.detlab.api.geometry.TrackerChoice;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A detector, and the field and the limit of tracks through it, as a picocli mixin. */
public final class TrackOptions {
    /** The description of the option {@code --tracks}, which the command declares itself. */
    public static final String TRACKS =
            "Tracks: a point x, y, z in mm and a direction dx, dy, dz; in a field also p_gev and charge.";

    static final double LIMIT_IN_FIELD = 10_000;

    /** Each track gives many rows, so a chunk of them must be small. */
    private static final int TRACKS_IN_CHUNK = 256;

    @Parameters(paramLabel = "FILE", description = TrackerChoice.FILE)
    Input file;

    @Option(
            names = "--tracker",
            paramLabel = "NAME",
            description = "The tracker's section. Without --field, --name does the same.")
    @Nullable
    String tracker;

    @Mixin
    ModuleChoice modules = new ModuleChoice();

    @Option(names = "--bz", paramLabel = "B", description = "A uniform field along z, in T.")
    @Nullable
    Double bz;

    @Option(names = "--b", paramLabel = "BX,BY,BZ", description = "A uniform field, in T.")
    @Nullable
    Vec3 uniform;

    @Option(names = "--field", paramLabel = "FILE", description = "A field, from an RML file or a map.")
    @Nullable
    Path field;

    @Mixin
    FieldOptions fieldOptions = new FieldOptions();

    @Option(
            names = "--max-path",
            paramLabel = "S",
            description = "The length of the tracks in mm (default 10000 in a field, else no limit).")
    @Nullable
    Double maxPath;

    public Input file() {
        return file;
    }

    /** Tells whether an option was given that only tracks can use. */
    public boolean concernsTracks() {
        return hasField() || maxPath != null;
    }

    private boolean hasField() {
        return bz != null || uniform != null || field != null;
    }

    /** Returns the whole detector; see {@link #modules}. */
    public Detector detector(Detectors detectors, Job job) {
        String name = tracker;
        if (field == null) {
            fieldOptions.given().stream()
                    .filter(option -> !Set.of("--name", "--set").contains(option))
                    .findFirst()
                    .ifPresent(option -> {
                        throw new InputException(option + " needs --field FILE");
                    });
            String named = fieldOptions.in(Path.of("")).source().name();
            if (named != null && tracker != null) {
                throw new InputException("without --field, --name and --tracker both name the tracker; give only one");
            }
            name = named == null ? tracker : named;
        }
        boolean overridden = field == null || Detectors.isRml(file);
        return detectors.open(file, name, overridden ? fieldOptions.overrides() : Map.of(), job);
    }

    public ModuleChoice modules() {
        return modules;
    }

    public Bending bending(Fields fields, Job job) {
        if (Stream.of(bz, uniform, field).filter(Objects::nonNull).count() > 1) {
            throw new InputException("give only one of --bz, --b and --field");
        }
        if (field != null) {
            FieldAddress address = fieldOptions.in(field);
            if (Detectors.isRml(file) && !Detectors.isRml(Input.of(field))) {
                address = new FieldAddress(
                        SectionAddress.of(field, address.source().name()), address.acts(), null, address.remap());
            }
            return new Bending.InField(fields.open(address, job));
        }
        Vec3 strength = uniform != null ? uniform : new Vec3(0, 0, bz != null ? bz : 0);
        if (!strength.isFinite()) {
            throw new InputException("the field " + strength + " must be finite");
        }
        return new Bending.Uniform(strength);
    }

    public double limit() {
        if (maxPath == null) {
            return hasField() ? LIMIT_IN_FIELD : Double.POSITIVE_INFINITY;
        }
        if (!(maxPath > 0) || maxPath.isInfinite()) {
            throw new InputException("--max-path is " + Numbers.text(maxPath) + ", but must be finite and above 0");
        }
        return maxPath;
    }

    /** Opens tracks, in small chunks. */
    public Table read(Input tracks, Tables tables, Job job) {
        List<Need> needs = new ArrayList<>(Need.numbers("x", "y", "z", "dx", "dy", "dz"));
        if (hasField()) {
            needs.addAll(Need.numbers("p_gev", "charge"));
        }
        Table table = tables.read(tracks, needs, job);
        return Table.of(table.headings(), () -> table.read().flatMap(TrackOptions::slices));
    }

    private static Cursor<Chunk> slices(Chunk chunk) {
        return Cursor.over(IntStream.iterate(0, from -> from < chunk.size(), from -> from + TRACKS_IN_CHUNK)
                .mapToObj(from -> chunk.slice(from, Math.min(from + TRACKS_IN_CHUNK, chunk.size())))
                .toList());
    }

    /** Hands over the tracks of a chunk that {@link #read} gave. */
    public void forEach(Chunk chunk, Job job, Consumer<Particle> action) {
        VectorColumn starts = VectorColumn.of(chunk, "");
        VectorColumn directions = VectorColumn.of(chunk, "d");
        double[] momenta = hasField() ? chunk.doubles("p_gev") : null;
        double[] charges = hasField() ? chunk.doubles("charge") : null;
        chunk.forEachRow(row -> {
            job.stopIfCancelled();
            action.accept(
                    momenta == null || charges == null
                            ? Particle.neutral(starts.get(row), directions.get(row))
                            : new Particle(starts.get(row), directions.get(row), momenta[row], charges[row], 0));
        });
    }
}
