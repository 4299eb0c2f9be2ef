package org.detlab.optics.files;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.OutputFile;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads and writes lists of photons. */
@Component
public final class PhotonFileService implements PhotonFiles {
    private static final String WEIGHT = "weight";
    private static final List<String> NAMES =
            Photons.HEADINGS.stream().map(Heading::name).toList();
    private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "gz", "root", "parquet");

    private final Tables tables;

    @Activate
    public PhotonFileService(@Reference Tables tables) {
        this.tables = tables;
    }

    @Override
    public Table read(Input input, List<Need> more, Job job) {
        if (input instanceof Input.OfFile file && Mcpl.isNameOf(file.path())) {
            more.stream().filter(Need::required).findFirst().ifPresent(need -> {
                throw new InputException(
                        input.location(),
                        "MCPL has no column \"" + need.heading().name() + "\"; use a CSV file");
            });
            return McplReader.table(file.path(), job);
        }
        List<Need> needs = new ArrayList<>();
        NAMES.forEach(name -> needs.add(name.equals(WEIGHT) ? Need.number(name).optional() : Need.number(name)));
        needs.add(Need.whole(FLAGS).optional());
        needs.addAll(more);
        Table stored = tables.read(input, needs, job);
        List<Heading> others = stored.headings().stream()
                .filter(heading -> !NAMES.contains(heading.name()))
                .toList();
        List<Heading> headings =
                Stream.concat(Photons.HEADINGS.stream(), others.stream()).toList();
        return Table.of(
                headings,
                () -> stored.read().map(chunk -> {
                    List<Column> columns =
                            new ArrayList<>(checked(chunk).toChunk().columns());
                    others.forEach(heading -> columns.add(chunk.column(heading.name())));
                    return new Chunk(headings, columns, chunk.size(), chunk.places());
                }));
    }

    private static Photons checked(Chunk chunk) {
        Photons photons = Photons.allocate(chunk.size());
        var given = new Photons(
                chunk.doubles("x"),
                chunk.doubles("y"),
                chunk.doubles("z"),
                chunk.doubles("dx"),
                chunk.doubles("dy"),
                chunk.doubles("dz"),
                chunk.doubles("energy"),
                chunk.has(WEIGHT) ? chunk.doubles(WEIGHT) : photons.weight());
        chunk.forEachRow(i -> {
            if (given.energy()[i] < 0) {
                throw new InputException(
                        "the energy is " + Numbers.text(given.energy()[i]) + " keV, but it cannot be negative");
            }
            photons.set(i, given.position(i), given.direction(i).unit(), given.energy()[i]);
            photons.weight()[i] = given.weight()[i];
        });
        return photons;
    }

    @Override
    public long write(Table photons, Path file, Job job) {
        if (Mcpl.isNameOf(file)) {
            return McplWriter.write(photons, file, job);
        }
        var count = new AtomicLong();
        Table plain = Table.of(
                Photons.HEADINGS,
                () -> photons.read(NAMES).map(chunk -> {
                    count.addAndGet(chunk.size());
                    return chunk;
                }));
        if (TABLE_ENDINGS.contains(OutputFile.ending(file))) {
            return tables.write(plain, file, job);
        }
        OutputFile.write(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                tables.print(plain, Tables.Notation.CSV, out, job);
            }
        });
        return count.get();
    }
}
