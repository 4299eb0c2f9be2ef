package org.detlab.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Reads UTF-8, and takes each byte that is not UTF-8 as Latin-1 in the form that Windows writes. */
final class Decoder extends Reader {
    private static final int BUFFER = 1 << 14;
    private static final int HEAD = 64;

    private final InputStream in;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private boolean doubtful;

    private Decoder(InputStream in) {
        this.in = in;
    }

    /** Unpacks and decodes a stream as its first bytes suggest. */
    static Reader open(InputStream stream) throws IOException {
        var in = new PushbackInputStream(stream, HEAD);
        byte[] head = peek(in);
        if (startsWith(head, 0x1f, 0x8b)) {
            in = new PushbackInputStream(new GZIPInputStream(in, BUFFER), HEAD);
            head = peek(in);
        }
        if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        int even = zeros(head, 0);
        int odd = zeros(head, 1);
        if (hasZeroInFirstLine(head)) {
            if (Math.min(even, odd) > 0 || 3 * (even + odd) < head.length) {
                throw new IOException(
                        "it is not text; save a spreadsheet as CSV, and give other files their usual ending");
            }
            return new InputStreamReader(in, even > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (startsWith(head, 0xef, 0xbb, 0xbf)) {
            in.skipNBytes(3);
        }
        return new Decoder(in);
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == head.length || head[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** A zero below the first line is a part of some text, which must read back. */
    private static boolean hasZeroInFirstLine(byte[] head) {
        for (int i = 0; i < head.length; i++) {
            if (head[i] == 0 || (i > 0 && head[i] == '\n')) {
                return head[i] == 0;
            }
        }
        return false;
    }

    private static int zeros(byte[] head, int first) {
        int count = 0;
        for (int i = first; i < head.length; i += 2) {
            count += head[i] == 0 ? 1 : 0;
        }
        return count;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    /** Tells whether three letters beyond ASCII have come in a row, which suggests another code page than Latin-1. */
    boolean isDoubtful() {
        return doubtful;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        for (CoderResult result = utf8.decode(bytes, chars, ended);
                result.isError();
                result = utf8.decode(bytes, chars, ended)) {
            int at = bytes.position();
            doubtful |= at + 2 < bytes.limit() && bytes.get(at + 1) < 0 && bytes.get(at + 2) < 0;
            chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
