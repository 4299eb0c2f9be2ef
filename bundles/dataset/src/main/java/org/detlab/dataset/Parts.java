package org.detlab.dataset;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** The rows of several files, one after the other. A column must be in all of them only once it is needed. */
final class Parts implements Table {
    private final List<Part> parts;
    private final List<Heading> headings;
    private final int threads;

    /** One part for each distinct set of columns, which is all that a check has to look at. */
    private final Collection<Part> layouts;

    Parts(List<Part> parts, int threads) {
        this.parts = parts;
        this.threads = threads;
        this.layouts = parts.stream()
                .collect(Collectors.toMap(Part::headings, part -> part, (first, later) -> first, LinkedHashMap::new))
                .values();
        Map<String, Heading> all = new LinkedHashMap<>();
        layouts.forEach(part -> part.headings().forEach(heading -> all.merge(heading.name(), heading, Parts::widened)));
        this.headings = List.copyOf(all.values());
    }

    private static Heading widened(Heading first, Heading other) {
        return first.equals(other) || !fit(first, other)
                ? first
                : new Heading(first.name(), Scalar.FLOAT64, first.depth());
    }

    private static boolean fit(Heading first, Heading other) {
        return first.depth() == other.depth() && (first.scalar() == Scalar.STRING) == (other.scalar() == Scalar.STRING);
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public OptionalLong rowCount() {
        return parts.stream().allMatch(part -> part.rows().isPresent())
                ? OptionalLong.of(parts.stream()
                        .mapToLong(part -> part.rows().getAsLong())
                        .sum())
                : OptionalLong.empty();
    }

    /** Refuses a column that a file lacks, or holds as another kind of thing. Names that no file has are passed over. */
    void require(Collection<String> names) {
        Set<String> wanted = Set.copyOf(names);
        for (Part part : layouts) {
            Map<String, Heading> own = part.headings().stream()
                    .collect(Collectors.toMap(Heading::name, heading -> heading, (first, later) -> first));
            headings.stream().filter(heading -> wanted.contains(heading.name())).forEach(heading -> {
                Heading found = own.get(heading.name());
                if (found == null) {
                    throw new InputException(
                            part.location(),
                            "has no column \"" + heading.name()
                                    + "\", which other files have; leave out the column or the file");
                }
                if (!fit(heading, found)) {
                    throw new InputException(
                            part.location(),
                            "the column \"" + heading.name() + "\" is " + found.type() + ", but " + heading.type()
                                    + " in an earlier file");
                }
            });
        }
    }

    @Override
    public Cursor<Chunk> read() {
        return read(names());
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        require(names);
        List<Heading> wanted = Arrays.stream(Table.indicesOf(names, headings))
                .mapToObj(headings::get)
                .toList();
        return Ahead.map(
                        Cursor.over(parts),
                        Math.min(threads, parts.size()),
                        part -> part.table().get())
                .flatMap(table -> (table instanceof RootTree tree ? tree.withThreads(threads) : table).read(names))
                .map(chunk -> converted(chunk, wanted));
    }

    private static Chunk converted(Chunk chunk, List<Heading> wanted) {
        List<Column> columns = IntStream.range(0, wanted.size())
                .mapToObj(i -> wanted.get(i).scalar() == Scalar.FLOAT64
                        ? chunk.columns()
                                .get(i)
                                .asDoubles(chunk.headings().get(i).scalar())
                        : chunk.columns().get(i))
                .toList();
        return new Chunk(wanted, columns, chunk.size(), chunk.places());
    }
}
