package org.detlab.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;

/** Reads the text of an RML file however it was saved. Lines end in a line feed. */
final class RmlText {
    private RmlText() {}

    static String read(Path file, Limit size) {
        try (InputStream stored = Files.newInputStream(file);
                InputStream in = unpacked(new PushbackInputStream(stored, 2))) {
            byte[] bytes = in.readNBytes((int) Math.min(size.value(), Integer.MAX_VALUE - 9) + 1);
            size.check(bytes.length, Location.of(file));
            return decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        } catch (EOFException e) {
            throw InputException.cannotRead(file, new IOException("the compressed file is cut short", e));
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    private static InputStream unpacked(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(2);
        in.unread(head);
        return Arrays.equals(head, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(in) : in;
    }

    // A byte-order mark stays: like all text between elements, it is ignored.
    private static String decode(byte[] bytes) {
        if (bytes.length >= 4 && ((bytes[0] | bytes[1]) == 0 || (bytes[2] | bytes[3]) == 0)) {
            return new String(bytes, Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            // Latin-1 as Windows writes it, with dashes and quotes where the standard has control characters.
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }
}
