package org.detlab.optics.replay;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.optics.files.PhotonRows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Builds an optics from the photons that went into another ray tracer and those that came out. */
@Component
@TypeName("TRestAxionMCPLOptics")
public final class ReplayType implements SectionType<Optics> {
    private static final Key<String> INPUTS = Key.text("inputMCPLFilename", "The photons before the optics.");
    private static final Key<String> OUTPUTS =
            Key.text("outputMCPLFilename", "Those that came out, each with the number of its input photon as flags.");

    private final PhotonFiles files;

    @Activate
    public ReplayType(@Reference PhotonFiles files) {
        this.files = files;
    }

    @Override
    public Class<Optics> kind() {
        return Optics.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                "An optics that replays another ray tracer: a photon takes the fate of the nearest listed one.",
                INPUTS,
                OUTPUTS);
    }

    @Override
    public Optics create(Settings settings, Scope scope) {
        Listed inputs = read(settings.element().file(settings.get(INPUTS)), scope.job());
        Listed outputs = read(settings.element().file(settings.get(OUTPUTS)), scope.job());
        return new ReplayOptics(inputs.photons, outputs.photons, pair(inputs, outputs));
    }

    /** All photons of a file. The flags are empty if it has none. */
    private record Listed(Location file, Photons photons, long[] flags) {}

    private Listed read(Path file, Job job) {
        Limit limit = Limit.of("optics.replayed", 20_000_000, "photons in a list to replay");
        Table list = files.read(Input.of(file), List.of(), job);
        int count = PhotonRows.count(list, limit, Location.of(file));
        if (count == 0) {
            throw new InputException(Location.of(file), "holds no photon, so there is nothing to replay");
        }
        Photons photons = Photons.allocate(count);
        long[] flags = new long[list.names().contains(PhotonFiles.FLAGS) ? count : 0];
        copy(list, photons.toChunk(), flags, Location.of(file));
        IntStream.range(0, photons.size())
                .filter(i -> !(photons.dz()[i] > 0))
                .findFirst()
                .ifPresent(i -> {
                    throw new InputException(
                            Location.of(file),
                            "photon " + i + " has the direction " + photons.direction(i)
                                    + ", but all must head towards +z");
                });
        return new Listed(Location.of(file), photons, flags);
    }

    private static void copy(Table list, Chunk all, long[] flags, Location file) {
        int at = 0;
        try (Cursor<Chunk> chunks = list.read()) {
            for (Chunk chunk; (chunk = chunks.next()) != null && (at += chunk.size()) <= all.size(); ) {
                for (Heading heading : all.headings()) {
                    System.arraycopy(
                            chunk.doubles(heading.name()),
                            0,
                            all.doubles(heading.name()),
                            at - chunk.size(),
                            chunk.size());
                }
                if (flags.length > 0) {
                    System.arraycopy(chunk.longs(PhotonFiles.FLAGS), 0, flags, at - chunk.size(), chunk.size());
                }
            }
        }
        if (at != all.size()) {
            throw new InputException(file, "changed while it was read; try again once it is complete");
        }
    }

    private static int[] pair(Listed inputs, Listed outputs) {
        int count = inputs.photons.size();
        if (outputs.flags.length == 0) {
            if (outputs.photons.size() != count) {
                throw new InputException(
                        outputs.file,
                        "has " + outputs.photons.size() + " photons and no flags, but " + inputs.file + " has " + count
                                + "; make the lists equally long, or give each output its input's number as flags");
            }
            return IntStream.range(0, count).toArray();
        }
        int[] outputOf = new int[count];
        Arrays.fill(outputOf, -1);
        for (int out = 0; out < outputs.flags.length; out++) {
            long input = outputs.flags[out];
            if (input < 0 || input >= count || outputOf[(int) input] >= 0) {
                throw new InputException(
                        outputs.file,
                        "photon " + out + " has the flags " + input + ", but flags must be the numbers 0 to "
                                + (count - 1) + " of the photons in " + inputs.file + ", each at most once");
            }
            outputOf[(int) input] = out;
        }
        return outputOf;
    }
}
