package org.detlab.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes an image as PNG. ImageIO tries five filters on every row, which takes ten times as long as drawing it. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    /** The filter that stores each byte as its difference from the one above, so that most of a figure is zeros. */
    private static final byte UP = 2;

    private Png() {}

    static byte[] encode(BufferedImage image) {
        boolean alpha = image.getColorModel().hasAlpha();
        byte[] header = ByteBuffer.allocate(13)
                .putInt(image.getWidth())
                .putInt(image.getHeight())
                .put((byte) Byte.SIZE)
                .put(alpha ? RGBA : RGB)
                .array();
        var file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        addChunk(file, "IHDR", header);
        addChunk(file, "IDAT", compressed(GraphicsCanvas.pixels(image), image.getWidth(), alpha ? 4 : 3));
        addChunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressed(int[] pixels, int width, int channels) {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DeflaterOutputStream(bytes, deflater, 1 << 15)) {
            byte[] row = new byte[1 + width * channels];
            int[] above = new int[width];
            for (int start = 0; start < pixels.length; start += width) {
                filter(pixels, start, above, row, channels);
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    /** Fills a row of the file, and makes {@code above} the row of pixels that it stands for. */
    private static void filter(int[] pixels, int start, int[] above, byte[] row, int channels) {
        Arrays.fill(row, (byte) 0);
        row[0] = UP;
        int width = above.length;
        for (int x = 0; x < width; x++) {
            if (pixels[start + x] == above[x]) {
                int equal = Arrays.mismatch(pixels, start + x, start + width, above, x, width);
                if (equal < 0) {
                    return;
                }
                x += equal;
            }
            int pixel = pixels[start + x];
            int at = 1 + x * channels;
            row[at] = (byte) ((pixel >> 16) - (above[x] >> 16));
            row[at + 1] = (byte) ((pixel >> 8) - (above[x] >> 8));
            row[at + 2] = (byte) (pixel - above[x]);
            if (channels == 4) {
                row[at + 3] = (byte) ((pixel >> 24) - (above[x] >> 24));
            }
            above[x] = pixel;
        }
    }

    private static void addChunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        var check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
