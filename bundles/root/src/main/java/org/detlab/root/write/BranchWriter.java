package org.detlab.root.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;
import org.detlab.root.layout.Layout;
import org.detlab.root.record.Blocks;
import org.detlab.root.record.Format;
import org.jspecify.annotations.Nullable;

/** Writes the baskets of one branch. Small pieces are gathered, so that small chunks do not make small baskets. */
final class BranchWriter {
    static final int BASKET_FIELDS_SIZE = 19;
    private static final int BASKET_VERSION = 3;
    private static final int BASKET_SIZE = 32_000;
    private static final int SMALLEST_OWN_BASKET = 4000;
    private static final int LARGEST_BASKET = 2 << 20;
    private static final int VARYING_SIZE = 1000;

    private final RecordWriter records;
    private final RecordWriter.Label label;
    private final int keySize;
    private final Encoding encoding;
    private final List<Encoding.Entries> gathered = new ArrayList<>();
    private int gatheredSize;
    private long[] seeks = new long[4];
    private long[] sizes = new long[4];
    private long[] firstEntries = new long[4];
    private int baskets;
    private long totalBytes;
    private int largest;

    /** The entries of one chunk: packed as a basket, or still to be gathered with others. */
    sealed interface Piece {}

    private record Small(Encoding.Entries entries) implements Piece {}

    private record Packed(byte[] stored, int objectSize, int dataSize, int entries, int largest) implements Piece {}

    BranchWriter(RecordWriter records, RecordWriter.Label label, Encoding encoding) {
        this.records = records;
        this.label = label;
        this.keySize = label.keySize(0);
        this.encoding = encoding;
    }

    Encoding encoding() {
        return encoding;
    }

    int baskets() {
        return baskets;
    }

    long totalBytes() {
        return totalBytes;
    }

    long storedBytes() {
        return Arrays.stream(sizes).sum();
    }

    /** Any thread may call this. */
    List<Piece> prepare(Column column) {
        long rows = column.size();
        int count = (int) Math.min(rows, 1 + encoding.leastSize(column) / LARGEST_BASKET);
        return IntStream.range(0, count)
                .mapToObj(i -> piece(column.slice((int) (rows * i / count), (int) (rows * (i + 1) / count))))
                .toList();
    }

    private Piece piece(Column column) {
        Encoding.Entries entries = encoding.encode(column);
        return size(entries) < SMALLEST_OWN_BASKET ? new Small(entries) : pack(List.of(entries));
    }

    private static int size(Encoding.Entries entries) {
        return entries.data().length + 4 * entries.starts().length;
    }

    private Packed pack(List<Encoding.Entries> parts) {
        int count = parts.stream().mapToInt(Encoding.Entries::count).sum();
        Output out = new Output(parts.stream().mapToInt(BranchWriter::size).sum() + (encoding.variesInSize() ? 8 : 0));
        parts.forEach(part -> out.bytes(part.data()));
        int dataSize = out.size();
        if (encoding.variesInSize()) {
            out.i32(count + 1);
            int offset = keySize;
            for (Encoding.Entries part : parts) {
                for (int start : part.starts()) {
                    out.i32(offset + start);
                }
                offset += part.data().length;
            }
            out.i32(0);
        }
        int largestOfParts =
                parts.stream().mapToInt(Encoding.Entries::largest).max().orElse(0);
        return new Packed(Blocks.compress(out.toArray()), out.size(), dataSize, count, largestOfParts);
    }

    void append(Piece piece) {
        if (piece instanceof Packed packed) {
            flush();
            write(packed);
        } else if (piece instanceof Small small) {
            gathered.add(small.entries());
            gatheredSize += size(small.entries());
            if (gatheredSize >= BASKET_SIZE) {
                flush();
            }
        }
    }

    void flush() {
        if (!gathered.isEmpty()) {
            write(pack(gathered));
            gathered.clear();
            gatheredSize = 0;
        }
    }

    private void write(Packed basket) {
        Output fields = new Output(BASKET_FIELDS_SIZE)
                .u16(BASKET_VERSION)
                .i32(Math.max(BASKET_SIZE, keySize + basket.objectSize()))
                .i32(
                        encoding.variesInSize()
                                ? Math.max(VARYING_SIZE, basket.entries() + 1)
                                : Format.width(encoding.heading().scalar()))
                .i32(basket.entries())
                .i32(keySize + basket.dataSize())
                .u8(0);
        RecordWriter.Written written = records.append(label, fields.toArray(), basket.stored(), basket.objectSize());
        if (baskets + 1 == seeks.length) {
            seeks = Arrays.copyOf(seeks, 2 * seeks.length);
            sizes = Arrays.copyOf(sizes, seeks.length);
            firstEntries = Arrays.copyOf(firstEntries, seeks.length);
        }
        seeks[baskets] = written.seek();
        sizes[baskets] = written.size();
        firstEntries[baskets + 1] = firstEntries[baskets] + basket.entries();
        baskets++;
        totalBytes += keySize + basket.objectSize();
        largest = Math.max(largest, basket.largest());
    }

    /** Returns the leaf; {@code previous} is that of the branch before, which counts a counted list. */
    Draft leaf(@Nullable Draft previous) {
        String name = label.name();
        if (encoding.form() == Encoding.Form.VECTOR) {
            return Draft.named("TLeafElement", name, name)
                    .set("fLen", 1)
                    .set("fID", -1)
                    .set("fType", -1);
        }
        String letter = letter();
        Draft leaf = Draft.named("TLeaf" + letter.toUpperCase(Locale.ROOT), name, name)
                .set("fLen", 1)
                .set("fLenType", Format.width(encoding.heading().scalar()))
                .set("fIsUnsigned", Character.isLowerCase(letter.charAt(0)) ? 1 : 0);
        if (encoding.form() == Encoding.Form.COUNTED) {
            Draft counter = requireNonNull(previous);
            leaf.set("fLeafCount", counter).set("fTitle", name + "[" + counter.get("fName", "") + "]");
        } else if (encoding.form() == Encoding.Form.COUNTER) {
            leaf.set("fIsRange", 1).set("fMaximum", largest);
        } else if (encoding.heading().scalar() == Scalar.STRING) {
            // ROOT sizes the buffer for a string by these.
            leaf.set("fLen", Math.max(1, largest)).set("fMaximum", largest);
        }
        return leaf;
    }

    Draft branch(Draft leaf) {
        String name = label.name();
        Draft branch = encoding.form() != Encoding.Form.VECTOR
                ? Draft.named("TBranch", name, leaf.get("fTitle", "") + "/" + letter())
                : Draft.named("TBranchElement", name, name)
                        .set("fClassName", encoding.vectorClass())
                        .set("fCheckSum", Layout.hash(0, encoding.vectorClass()))
                        .set("fClassVersion", InfoDrafts.VECTOR_VERSION)
                        .set("fID", -1)
                        .set("fStreamerType", -1);
        return branch.set("fFillStyle", 1001)
                .set("fCompress", FileWriter.ZLIB_LEVEL_1)
                .set("fBasketSize", BASKET_SIZE)
                .set("fEntryOffsetLen", encoding.variesInSize() ? VARYING_SIZE : 0)
                .set("fWriteBasket", baskets)
                .set("fMaxBaskets", baskets + 1)
                .set("fEntryNumber", firstEntries[baskets])
                .set("fEntries", firstEntries[baskets])
                .set("fTotBytes", totalBytes)
                .set("fZipBytes", storedBytes())
                .set("fLeaves", List.of(leaf))
                .set("fBasketBytes", new Column.Longs(Arrays.copyOf(sizes, baskets + 1)))
                .set("fBasketEntry", new Column.Longs(Arrays.copyOf(firstEntries, baskets + 1)))
                .set("fBasketSeek", new Column.Longs(Arrays.copyOf(seeks, baskets + 1)));
    }

    private String letter() {
        return switch (encoding.heading().scalar()) {
            case BOOL -> "O";
            case INT8 -> "B";
            case INT16 -> "S";
            case INT32 -> "I";
            case INT64 -> "L";
            case UINT8 -> "b";
            case UINT16 -> "s";
            case UINT32 -> "i";
            case UINT64 -> "l";
            case FLOAT32 -> "F";
            case FLOAT64 -> "D";
            case STRING -> "C";
        };
    }
}
