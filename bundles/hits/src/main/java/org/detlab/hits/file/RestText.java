package org.detlab.hits.file;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Numbers;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.TextFiles;

/** REST's text format: one event, in lines of hit number, x, y, z and energy. A hit that knows x and y has two lines. */
final class RestText {
    private static final int FIELDS = 5;
    private static final int FEWEST_DECIMALS = 6;

    private RestText() {}

    static boolean isNameOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".txt") || name.endsWith(".txt.gz");
    }

    static Hits read(Path file, TextFiles textFiles) {
        Limit limit = Hits.limit();
        var hits = new NumberedHits();
        try (TextFiles.NumberLines lines = textFiles.numbers(file)) {
            while (lines.next()) {
                try {
                    Hit hit = hitOf(lines);
                    hits.merge((long) lines.number(0), hit, RestText::joined);
                    if (hits.size() > limit.value()) {
                        throw limit.exceeded();
                    }
                } catch (InputException refusal) {
                    throw refusal.at(lines.place());
                }
            }
        }
        return hits.toHits();
    }

    private static Hit hitOf(TextFiles.NumberLines line) {
        if (line.size() != FIELDS) {
            throw new InputException(
                    "a *.txt file of hits has 5 fields a line (hit number, x, y, z, energy), but this line has "
                            + line.size() + "; if it is CSV, rename it to *.csv");
        }
        if (line.number(0) != (double) (long) line.number(0)) {
            throw new InputException("the hit number \"" + line.word(0) + "\" is not a whole number");
        }
        if (!Double.isFinite(line.number(4))) {
            throw new InputException("energy is \"" + line.word(4) + "\", but it must be finite");
        }
        return Hit.of(
                TableEvents.notInfinite("x", line.number(1)),
                TableEvents.notInfinite("y", line.number(2)),
                TableEvents.notInfinite("z", line.number(3)),
                line.number(4));
    }

    private static Hit joined(Hit earlier, Hit later) {
        return Hit.of(
                agreed("x", earlier.x(), later.x()),
                agreed("y", earlier.y(), later.y()),
                agreed("z", earlier.z(), later.z()),
                agreed("energy", earlier.energy(), later.energy()));
    }

    private static double agreed(String field, double earlier, double later) {
        if (earlier < later || earlier > later) {
            throw new InputException(field + " is " + Numbers.text(later) + ", but " + Numbers.text(earlier)
                    + " in an earlier line with this hit number; give each hit its own number");
        }
        return Double.isNaN(earlier) ? later : earlier;
    }

    static void write(Hits hits, Writer out) throws IOException {
        for (int hit = 0; hit < hits.size(); hit++) {
            HitType type = hits.type(hit);
            if (type == HitType.VETO) {
                continue;
            }
            String end = scientific(hits.z(hit)) + "\t" + scientific(hits.energy(hit)) + "\n";
            if (type.knows(0) || !type.knows(1)) {
                out.write(hit + "\t" + scientific(hits.x(hit)) + "\tNaN\t" + end);
            }
            if (type.knows(1)) {
                out.write(hit + "\tNaN\t" + scientific(hits.y(hit)) + "\t" + end);
            }
        }
    }

    /** Writes as C's %e does, with more decimals where the value needs them to read back the same. */
    private static String scientific(double value) {
        int digits = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().precision()
                : 0;
        String format = "%." + Math.max(FEWEST_DECIMALS, digits - 1) + "e";
        return String.format(Locale.ROOT, format, value);
    }
}
