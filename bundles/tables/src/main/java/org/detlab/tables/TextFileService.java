package org.detlab.tables;

import java.io.Reader;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.table.TextFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Text and files of numbers, as people save them. */
@Component
public final class TextFileService implements TextFiles {
    @Override
    public Reader open(Path file) {
        return Source.of(file).open();
    }

    @Override
    public NumberLines numbers(Path file) {
        Source source = Source.of(file);
        Start best = null;
        for (char separator : new char[] {';', Records.BLANKS, ','}) {
            Start start = start(Sample.of(source, separator, Set.of()), source);
            if (start != null && (best == null || start.words() < best.words())) {
                best = start;
            }
        }
        return new Lines(best == null ? new Start(source, Records.BLANKS, 1, 0) : best, false);
    }

    @Override
    public NumberLines looseNumbers(Path file) {
        Source source = Source.of(file);
        char separator = start(Sample.of(source, ';', Set.of()), source) != null
                ? ';'
                : hasCommasInNumbers(Sample.of(source, Records.BLANKS, Set.of()))
                        ? Records.BLANKS
                        : Records.BLANKS_OR_COMMAS;
        return new Lines(new Start(source, separator, 1, 0), true);
    }

    /** The first line below the title, and how many of its cells are no numbers. */
    private record Start(Source source, char separator, long line, int words) implements RowSource {
        @Override
        public Records rows() {
            var records = new Records(source, separator);
            try {
                records.skipTo(line);
                return records;
            } catch (InputException fault) {
                records.close();
                throw fault;
            }
        }
    }

    private static @Nullable Start start(Sample sample, Source source) {
        for (RowShape row : sample.rows()) {
            if (!row.isTitle()) {
                return row.size > 1 && 2 * row.numbers >= row.width
                        ? new Start(source, sample.separator(), row.line, row.width - row.numbers)
                        : null;
            }
        }
        return null;
    }

    /**
     * Tells whether blanks alone split the rows into equally many cells, and the commas stand inside numbers: where no
     * number has a point, or where they would give rows of different lengths.
     */
    private static boolean hasCommasInNumbers(Sample spaced) {
        RowShape first = null;
        boolean plainNumbers = true;
        boolean ragged = false;
        for (RowShape row : spaced.rows()) {
            if (row.isData()) {
                first = first == null ? row : first;
                if (row.width < 2 || row.width != first.width || row.holdsLoneComma) {
                    return false;
                }
                plainNumbers &= row.numbers == row.width && !row.holdsDecimalPoint;
                ragged |= row.words != first.words;
            }
        }
        return first != null && (plainNumbers || ragged);
    }

    private static final class Lines implements NumberLines {
        private final Records records;
        private final CellParser parser;

        private final boolean skipsWords;

        Lines(Start start, boolean skipsWords) {
            this.records = start.rows();
            this.parser = new CellParser(new DecimalMarks(start, start.separator() == ';', new BitSet()));
            this.skipsWords = skipsWords;
        }

        @Override
        public boolean next() {

            while (records.next()) {
                char first = records.start(0) < records.end(0) ? records.chars()[records.start(0)] : ' ';
                if (!skipsWords || !(first == '%' || Character.isLetter(first))) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public int size() {
            return records.usedSize();
        }

        @Override
        public double number(int index) {
            require(index);
            try {
                return parser.number(records.chars(), records.start(index), records.end(index));
            } catch (InputException refusal) {
                throw refusal.at(place());
            }
        }

        @Override
        public String word(int index) {
            require(index);
            return records.text(index);
        }

        private void require(int index) {
            if (index >= records.size()) {
                throw new InputException(
                        place(), "this line needs at least " + (index + 1) + " numbers, but has " + size());
            }
        }

        @Override
        public Location place() {
            return records.place();
        }

        @Override
        public void close() {
            records.close();
        }
    }
}
