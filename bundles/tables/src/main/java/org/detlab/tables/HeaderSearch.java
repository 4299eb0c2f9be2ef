package org.detlab.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header of a text: the row with most of the wanted names, else the first that is as wide as the rows below it.
 * What stands above it is a title.
 */
final class HeaderSearch {
    private final Source source;
    private final Set<String> wanted = new HashSet<>();
    private @Nullable Guess best;

    /** The kinds of header, in the order of preference where all else is equal. */
    private enum Kind {
        SEPARATED,
        SPACED,
        SINGLE,
        COMMENT
    }

    /** A row that may be the header. */
    private record Guess(Kind kind, char separator, RowShape row, boolean fits) {
        boolean beats(Guess other) {
            if (row.wanted != other.row.wanted) {
                return row.wanted > other.row.wanted;
            }
            if (fits != other.fits) {
                return fits;
            }
            return kind == other.kind ? row.line < other.row.line : kind.compareTo(other.kind) < 0;
        }
    }

    private HeaderSearch(Source source, List<String> names) {
        this.source = source;
        for (String name : names) {
            wanted.add(Match.folded(name));
        }
    }

    static Layout layout(Source source, List<String> wanted) {
        return new HeaderSearch(source, wanted).search();
    }

    private Layout search() {
        Sample semicolons = Sample.of(source, ';', wanted);
        List<Sample> samples = List.of(
                Sample.of(source, '\t', wanted),
                semicolons,
                Sample.of(source, ',', wanted),
                Sample.of(source, '|', wanted),
                Sample.of(source, Records.BLANKS, wanted));
        for (Sample sample : samples) {
            tryRows(sample);
        }
        trySingleColumn(semicolons);
        for (Sample sample : samples) {
            tryComment(sample);
        }
        return best == null ? withoutHeader(samples) : withHeader(best);
    }

    private void offer(Guess guess) {
        if (best == null || guess.beats(best)) {
            best = guess;
        }
    }

    private void tryRows(Sample sample) {
        boolean spaced = sample.separator() == Records.BLANKS;
        for (int i = 0; i < sample.rows().size(); i++) {
            RowShape row = sample.rows().get(i);
            if (row.isData() && (row.size > 1 || i > 0)) {
                return;
            }
            if (row.width > 1 && (i == 0 || row.wanted > 0 || row.numbers == 0)) {
                boolean fits = sample.fits(row.width, i + 1);
                if (!spaced || (fits && !row.holdsSeparator)) {
                    offer(new Guess(spaced ? Kind.SPACED : Kind.SEPARATED, sample.separator(), row, fits));
                }
            }
        }
    }

    /** A single column is split by semicolons, which leaves its decimal commas alone. */
    private void trySingleColumn(Sample sample) {
        int end = 0;
        boolean narrow = true;
        for (; end < sample.rows().size() && !sample.rows().get(end).isData(); end++) {
            narrow &= sample.rows().get(end).quoted || sample.rows().get(end).width == 1;
        }
        for (RowShape row : sample.rows().subList(0, end)) {
            if (row.width == 1 && (row.quoted || !row.holdsSeparator)) {
                // It must not win against a header of several columns merely because a row of that one is broken.
                offer(new Guess(Kind.SINGLE, sample.separator(), row, narrow && (row.quoted || best == null)));
            }
        }
    }

    /** NumPy and gnuplot put the names in a comment. */
    private void tryComment(Sample sample) {
        if (sample.commentLine() == 0) {
            return;
        }
        try (var records = new Records(source, sample.separator())) {
            if (records.moveToHeader(sample.commentLine()) && records.line() == sample.commentLine()) {
                var row = new RowShape(records, wanted);
                boolean split = row.width > 1 || (row.wanted > 0 && sample.separator() == ',');
                if (split
                        && !row.isData()
                        && sample.fits(row.width, 0)
                        && (row.wanted > 0 || sample.rows().get(0).isData())) {
                    offer(new Guess(Kind.COMMENT, sample.separator(), row, true));
                }
            }
        } catch (InputException noHeader) {
            // A comment may hold anything, such as a lone quote.
        }
    }

    private Layout withHeader(Guess header) {
        List<String> names = new ArrayList<>();
        try (var records = new Records(source, header.separator())) {
            boolean found = records.moveToHeader(header.row().line);
            for (int i = 0; found && i < records.usedSize(); i++) {
                String name = Csv.unguard(records.text(i));
                names.add(name.isBlank() ? numbered(i) : name);
            }
        }
        return new Layout(source, header.separator(), List.copyOf(names), header.row().line, header.row().quoted);
    }

    private Layout withoutHeader(List<Sample> samples) {
        Sample chosen = null;
        for (Sample sample : samples) {
            if (!sample.rows().isEmpty() && (chosen == null || merit(sample) > merit(chosen))) {
                chosen = sample;
            }
        }
        if (chosen == null) {
            throw new InputException(source.location(), "is empty; a table needs a line with the names of its columns");
        }
        List<String> names = IntStream.range(0, chosen.rows().get(0).width)
                .mapToObj(HeaderSearch::numbered)
                .toList();
        return new Layout(source, chosen.separator(), names, 0, true);
    }

    private static int merit(Sample sample) {
        RowShape first = sample.rows().get(0);
        return first.width > 1 && first.numbers == first.width
                ? 2
                : sample.separator() == ';' && first.width == 1 ? 1 : 0;
    }

    private static String numbered(int column) {
        return "column" + (column + 1);
    }
}
