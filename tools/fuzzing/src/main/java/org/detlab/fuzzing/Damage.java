package org.detlab.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Sound samples with a few edits each. Random bytes would stop at a parser's first check; these get far into it. A failing
 * case shrinks to the fewest edits.
 */
public final class Damage {
    private static final int MOST_EDITS = 6;
    private static final int LONGEST_SPAN = 40;
    private static final List<String> AWKWARD_WORDS = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            "\0",
            "\"",
            "'",
            ",",
            ";",
            ".",
            "-",
            "(",
            ")",
            "#",
            "e",
            "\u00e9",
            "\ufeff",
            "0",
            "-1",
            "1e308",
            "1e999",
            "1e-320",
            "nan",
            "inf",
            "2147483647",
            "2147483648",
            "99999999999999999999");
    private static final List<Integer> AWKWARD_COUNTS =
            List.of(0, 1, -1, 255, 65_535, 1 << 24, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE);

    private Damage() {}

    /** Binary samples, with changed bytes and with extreme numbers where lengths and counts may stand. */
    public static Arbitrary<byte[]> ofBytes(List<byte[]> samples) {
        Arbitrary<byte[]> counts = Combinators.combine(
                        Arbitraries.of(AWKWARD_COUNTS), Arbitraries.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN))
                .as((count, order) ->
                        ByteBuffer.allocate(4).order(order).putInt(count).array());
        Arbitrary<byte[]> patches =
                Arbitraries.oneOf(counts, Arbitraries.bytes().map(one -> new byte[] {one}));
        return damaged(samples, patches, List.of(Kind.OVERWRITE, Kind.OVERWRITE, Kind.OVERWRITE, Kind.CUT, Kind.END));
    }

    /** Text samples, with pieces cut or repeated, and with awkward words and the format's own {@code words} put in. */
    public static Arbitrary<String> ofText(List<String> samples, String... words) {
        Arbitrary<byte[]> patches = Arbitraries.of(
                        Stream.concat(AWKWARD_WORDS.stream(), Stream.of(words)).toList())
                .map(word -> word.getBytes(UTF_8));
        List<Kind> kinds =
                List.of(Kind.INSERT, Kind.INSERT, Kind.OVERWRITE, Kind.OVERWRITE, Kind.CUT, Kind.REPEAT, Kind.END);
        return damaged(samples.stream().map(sample -> sample.getBytes(UTF_8)).toList(), patches, kinds)
                .map(bytes -> new String(bytes, UTF_8));
    }

    private static Arbitrary<byte[]> damaged(List<byte[]> samples, Arbitrary<byte[]> patches, List<Kind> kinds) {
        Arbitrary<Edit> edits = Combinators.combine(
                        evenly(kinds.size()).map(kinds::get), evenly(Integer.MAX_VALUE), evenly(LONGEST_SPAN), patches)
                .as(Edit::new);
        return Combinators.combine(
                        Arbitraries.of(samples), edits.list().ofMinSize(1).ofMaxSize(MOST_EDITS))
                .as(Damage::apply)
                .withoutEdgeCases();
    }

    private static Arbitrary<Integer> evenly(int bound) {
        return Arbitraries.randomValue(random -> random.nextInt(bound));
    }

    private static byte[] apply(byte[] sample, List<Edit> edits) {
        byte[] bytes = sample;
        for (Edit edit : edits) {
            bytes = edit.applyTo(bytes);
        }
        return bytes;
    }

    private enum Kind {
        INSERT,
        OVERWRITE,
        CUT,
        REPEAT,
        END
    }

    private record Edit(Kind kind, int place, int span, byte[] patch) {
        byte[] applyTo(byte[] bytes) {
            int at = place % (bytes.length + 1);
            int end = Math.min(bytes.length, at + span + 1);
            return switch (kind) {
                case INSERT -> spliced(bytes, at, patch, at);
                case OVERWRITE -> spliced(bytes, at, patch, Math.min(bytes.length, at + patch.length));
                case CUT -> spliced(bytes, at, new byte[0], end);
                case REPEAT -> spliced(bytes, end, new byte[0], at);
                // Seldom, since every other edit behind the new end is lost.
                case END -> span % 4 == 0 ? spliced(bytes, at, new byte[0], bytes.length) : bytes;
            };
        }

        private static byte[] spliced(byte[] bytes, int until, byte[] middle, int from) {
            return ByteBuffer.allocate(until + middle.length + bytes.length - from)
                    .put(bytes, 0, until)
                    .put(middle)
                    .put(bytes, from, bytes.length - from)
                    .array();
        }
    }
}
