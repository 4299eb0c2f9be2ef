package org.detlab.tables;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Some columns of a text file, parsed anew in each pass. */
final class TextTable implements Table {
    private static final int CHUNK_ROWS = 4096;
    private static final int CHUNK_CHARACTERS = 1 << 20;

    private final Layout layout;
    private final List<Match> matches;
    private final OptionalLong rowCount;
    private final DecimalMarks marks;
    private final Job job;

    TextTable(Layout layout, List<Match> matches, OptionalLong rowCount, Job job) {
        this.layout = layout;
        this.matches = matches;
        this.rowCount = rowCount;
        this.job = job;
        var textCells = new BitSet();
        for (Match match : matches) {
            textCells.set(match.index(), match.need().heading().scalar() == Scalar.STRING);
        }
        this.marks = new DecimalMarks(layout, layout.suggestsDecimalCommas(), textCells);
    }

    @Override
    public List<Heading> headings() {
        return Match.headings(matches);
    }

    @Override
    public OptionalLong rowCount() {
        return rowCount;
    }

    @Override
    public Cursor<Chunk> read() {
        return new Pass(matches);
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        return new Pass(Match.select(matches, names));
    }

    private final class Pass implements Cursor<Chunk> {
        private final Records records = layout.rows();
        private final CellParser parser = new CellParser(marks);
        private final List<Match> chosen;
        private final List<Heading> headings;
        private int expected = 16;

        Pass(List<Match> chosen) {
            this.chosen = chosen;
            this.headings = Match.headings(chosen);
        }

        @Override
        public @Nullable Chunk next() {
            job.stopIfCancelled();
            if (!layout.next(records)) {
                return null;
            }
            var builders = new ColumnBuilder[chosen.size()];
            int[] cells = new int[builders.length];
            for (int i = 0; i < cells.length; i++) {
                builders[i] = new ColumnBuilder(chosen.get(i).need(), parser, expected);
                cells[i] = chosen.get(i).index();
            }
            long[] lines = new long[CHUNK_ROWS];
            int size = 0;
            int characters = 0;
            do {
                addRow(builders, cells);
                lines[size++] = records.line();
                characters += records.length();
            } while (size < CHUNK_ROWS && characters < CHUNK_CHARACTERS && layout.next(records));
            expected = size;

            Location file = layout.source().location();
            var columns = new Column[builders.length];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = builders[i].build();
                if (records.isEncodingDoubtful() && headings.get(i).scalar() == Scalar.STRING) {
                    job.warn(
                            file,
                            "is not UTF-8 and was read as Latin-1; if its letters come out wrong, save it as UTF-8");
                }
            }
            return new Chunk(headings, List.of(columns), size, row -> file.atLine(lines[row]));
        }

        private void addRow(ColumnBuilder[] builders, int[] cells) {
            for (int i = 0; i < cells.length; i++) {
                try {
                    builders[i].add(records, cells[i]);
                } catch (InputException refusal) {
                    throw ColumnBuilder.explain(refusal, chosen.get(i).need(), records.place());
                }
            }
        }

        @Override
        public void close() {
            records.close();
        }
    }
}
