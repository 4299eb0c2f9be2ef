package org.detlab.tables;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** The needed columns of a table that has types of its own. A value that the needed type cannot hold is refused. */
final class ConvertedTable implements Table {
    private final Table source;
    private final Location location;
    private final List<Match> matches;

    ConvertedTable(Table source, Location location, List<Need> needs) {
        this.source = source;
        this.location = location;
        this.matches = Match.all(needs, source.names(), location);
        for (Match match : matches) {
            Heading stored = source.headings().get(match.index());
            Heading needed = match.need().heading();
            if (stored.depth() != needed.depth() && !isText(stored) && !isText(needed)) {
                throw new InputException(
                        location,
                        "the column " + CellParser.shown(stored.name()) + " is " + stored.type() + ", but must be "
                                + needed.type());
            }
        }
    }

    private static boolean isText(Heading heading) {
        return heading.scalar() == Scalar.STRING && heading.depth() == 0;
    }

    @Override
    public List<Heading> headings() {
        return Match.headings(matches);
    }

    @Override
    public OptionalLong rowCount() {
        return source.rowCount();
    }

    @Override
    public Map<String, String> metadata() {
        return source.metadata();
    }

    @Override
    public Cursor<Chunk> read() {
        return read(names());
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        List<Match> chosen = Match.select(matches, names);
        List<String> stored = chosen.stream()
                .map(match -> source.headings().get(match.index()).name())
                .toList();
        var done = new AtomicLong();
        return source.read(stored.stream().distinct().toList()).map(chunk -> {
            long first = done.getAndAdd(chunk.size());
            IntFunction<Location> places = row -> chunk.place(row).line() > 0
                    ? chunk.place(row)
                    : new Location(location.file() + ", row " + (first + row + 1), 0);
            List<Column> columns = IntStream.range(0, chosen.size())
                    .mapToObj(i -> convert(chunk, stored.get(i), chosen.get(i).need(), places))
                    .toList();
            return new Chunk(Match.headings(chosen), columns, chunk.size(), places);
        });
    }

    private static Column convert(Chunk chunk, String name, Need need, IntFunction<Location> places) {
        Heading stored = chunk.headings().get(Table.indexOf(name, chunk.headings()));
        Heading needed = need.heading();
        Column column = chunk.column(name);
        if (needed.type().equals("float64") && stored.depth() == 0 && !isText(stored)) {
            double[] values = chunk.doubles(name);
            if (need.gaps() || areFinite(values)) {
                return new Column.Doubles(values);
            }
        }
        boolean same = stored.type().equals(needed.type())
                && (need.gaps() || !needed.scalar().isFloating());
        boolean widened =
                needed.type().equals("int64") && column instanceof Column.Longs && stored.scalar() != Scalar.UINT64;
        if (same || widened) {
            return column;
        }
        // The rare conversions go through text, so that they have the checks and messages of a text file.
        var builder = new ColumnBuilder(need, new CellParser(null), chunk.size());
        Scalar shown = stored.scalar() == Scalar.FLOAT32 && !isText(needed) ? Scalar.FLOAT64 : stored.scalar();
        for (int row = 0; row < chunk.size(); row++) {
            try {
                builder.add(Cells.EXACT.text(shown, column, row));
            } catch (InputException refusal) {
                throw ColumnBuilder.explain(refusal, need, places.apply(row));
            }
        }
        return builder.build();
    }

    private static boolean areFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
