package org.detlab.root.record;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.tukaani.xz.XZInputStream;

/** Compressed payloads: a row of blocks, each with its own method and sizes. */
public final class Blocks {
    private static final int HEADER_SIZE = 9;
    private static final int LARGEST_BLOCK = 0xffffff;
    private static final int SAMPLE_SIZE = 48 << 10;
    private static final int HASH_FACTOR = 0x9e3779b1;
    private static final int BYTES_PER_USEFUL_REPEAT = 16;

    private Blocks() {}

    private record Block(String method, byte[] data, int start, int size, int expandedSize) {
        static Block read(Bytes in) {
            String method = in.text(2);
            in.skip(1);
            int size = in.u8() | in.u8() << 8 | in.u8() << 16;
            int expandedSize = in.u8() | in.u8() << 8 | in.u8() << 16;
            return new Block(method, in.array(), in.skip(size), size, expandedSize);
        }
    }

    /** Expands the blocks that follow. They keep their position, so that references into the record stay true. */
    static Bytes expand(Bytes in, int objectSize, Scratch scratch) {
        int start = in.position();
        List<Block> blocks = new ArrayList<>();
        long total = 0;
        while (total < objectSize) {
            blocks.add(Block.read(in));
            total += blocks.get(blocks.size() - 1).expandedSize();
        }
        if (total != objectSize || total > Integer.MAX_VALUE - 8 - start) {
            throw in.damaged("its blocks hold " + total + " bytes, but its key says " + objectSize);
        }
        Format.RECORD_SIZE.check(total, in.file());
        byte[] out = scratch.forExpanded(start + objectSize);
        int at = start;
        for (Block block : blocks) {
            try {
                if (expand(block, out, at, in) != block.expandedSize()) {
                    throw new IOException("it has another size than its header says");
                }
            } catch (IOException e) {
                throw in.damaged("a compressed block does not expand (" + e.getMessage() + ")");
            }
            at += block.expandedSize();
        }
        return in.over(out, at).window(start, at);
    }

    private static long expand(Block block, byte[] out, int at, Bytes in) throws IOException {
        return switch (block.method()) {
            case "ZL" -> inflate(block, out, at);
            case "XZ" -> Xz.expand(block, out, at);
            case "L4" -> Lz4.expand(block, out, at);
            case "ZS" -> Zstandard.expand(block, out, at);
            case "CS" ->
                throw in.unreadable("the compression of before 2005 is not supported; copy the file with hadd");
            default -> throw in.damaged("a block has no known compression");
        };
    }

    private static int inflate(Block block, byte[] out, int at) throws IOException {
        var inflater = new Inflater();
        try {
            inflater.setInput(block.data(), block.start(), block.size());
            int size = inflater.inflate(out, at, block.expandedSize());
            // Only a finished stream has had its checksum tested.
            return inflater.finished() ? size : -1;
        } catch (DataFormatException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }

    /** Returns the zlib blocks of a payload, or the payload itself if they would not be smaller. */
    public static byte[] compress(byte[] payload) {
        byte[] out = new byte[payload.length];
        int at = 0;
        for (int from = 0; from < payload.length; from += LARGEST_BLOCK) {
            int length = Math.min(LARGEST_BLOCK, payload.length - from);
            int room = Math.min(LARGEST_BLOCK, out.length - at - HEADER_SIZE - 1);
            int size = room <= 0
                    ? -1
                    : deflate(
                            ByteBuffer.wrap(payload, from, length),
                            ByteBuffer.wrap(out, at + HEADER_SIZE, room),
                            strategy(payload, from, length));
            if (size < 0) {
                return payload;
            }
            ByteBuffer header = ByteBuffer.wrap(out, at, HEADER_SIZE).put(new byte[] {'Z', 'L', Deflater.DEFLATED});
            for (int value : new int[] {size, length}) {
                header.put((byte) value).put((byte) (value >> 8)).put((byte) (value >> 16));
            }
            at += HEADER_SIZE + size;
        }
        return Arrays.copyOf(out, at);
    }

    /**
     * Measured values hardly repeat, and on them zlib spends two thirds of its time in the search for repeats. So this
     * counts, in a sample longer than zlib's window, the runs of three bytes that have come before.
     */
    private static int strategy(byte[] payload, int from, int length) {
        int size = Math.min(length, SAMPLE_SIZE);
        int start = from + (length - size) / 2;
        int[] seen = new int[Integer.highestOneBit(size)];
        int run = 0;
        int repeats = 0;
        for (int i = start; i < start + size; i++) {
            run = ((run << Byte.SIZE) | (payload[i] & 0xff)) & 0xffffff;
            int slot = ((run * HASH_FACTOR) >>> Short.SIZE) & (seen.length - 1);
            repeats += seen[slot] == run ? 1 : 0;
            seen[slot] = run;
        }
        return repeats < size / BYTES_PER_USEFUL_REPEAT ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY;
    }

    /** Returns the size of the zlib stream, or -1 if it does not fit. */
    private static int deflate(ByteBuffer in, ByteBuffer out, int strategy) {
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setStrategy(strategy);
            // The first call only applies the strategy, and may compress whatever input it finds by the old one.
            int size = strategy == Deflater.DEFAULT_STRATEGY ? 0 : deflater.deflate(out);
            deflater.setInput(in);
            deflater.finish();
            size += deflater.deflate(out);
            return deflater.finished() ? size : -1;
        } finally {
            deflater.end();
        }
    }

    // Each library has a class of its own, so that it is loaded only when a file needs it.

    private static final class Xz {
        /** The highest preset needs 65 MiB. */
        private static final int MEMORY_LIMIT_KIB = 80 * 1024;

        static int expand(Block block, byte[] out, int at) throws IOException {
            var packed = new ByteArrayInputStream(block.data(), block.start(), block.size());
            try (var in = new XZInputStream(packed, MEMORY_LIMIT_KIB)) {
                int size = in.readNBytes(out, at, block.expandedSize());
                return in.read() < 0 ? size : -1;
            }
        }
    }

    private static final class Lz4 {
        static int expand(Block block, byte[] out, int at) throws IOException {
            int start = block.start() + Long.BYTES;
            int size = block.size() - Long.BYTES;
            if (size < 0
                    || XXHashFactory.safeInstance().hash64().hash(block.data(), start, size, 0)
                            != ByteBuffer.wrap(block.data()).getLong(block.start())) {
                throw new IOException("its checksum is wrong");
            }
            try {
                return LZ4Factory.safeInstance()
                        .safeDecompressor()
                        .decompress(block.data(), start, size, out, at, block.expandedSize());
            } catch (LZ4Exception | IndexOutOfBoundsException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    private static final class Zstandard {
        static long expand(Block block, byte[] out, int at) throws IOException {
            try {
                return Zstd.decompressByteArray(
                        out, at, block.expandedSize(), block.data(), block.start(), block.size());
            } catch (ZstdException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
