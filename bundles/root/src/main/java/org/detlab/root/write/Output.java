package org.detlab.root.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.detlab.api.InputException;
import org.detlab.api.table.Column;
import org.detlab.api.table.Scalar;
import org.detlab.root.record.Format;

/** A growing buffer of big-endian values. */
final class Output {
    private static final int LONG_STRING = 255;
    /** A byte count has 30 bits. */
    private static final int LARGEST = Format.BYTE_COUNT - 2;

    private ByteBuffer buffer;

    Output(int expectedSize) {
        buffer = ByteBuffer.allocate(expectedSize);
    }

    int size() {
        return buffer.position();
    }

    byte[] toArray() {
        return buffer.hasRemaining() ? Arrays.copyOf(buffer.array(), size()) : buffer.array();
    }

    private ByteBuffer room(long count) {
        if (count > buffer.remaining()) {
            long needed = size() + count;
            if (needed > LARGEST) {
                throw new InputException("a ROOT record cannot hold more than 1 GiB; write smaller objects or chunks");
            }
            buffer = ByteBuffer.allocate((int) Math.min(LARGEST, Math.max(needed, 2L * size())))
                    .put(buffer.flip());
        }
        return buffer;
    }

    Output u8(int value) {
        room(1).put((byte) value);
        return this;
    }

    Output u16(int value) {
        room(2).putShort((short) value);
        return this;
    }

    Output i32(int value) {
        room(4).putInt(value);
        return this;
    }

    Output seek(long value, boolean large) {
        return whole(large ? Scalar.INT64 : Scalar.INT32, value);
    }

    Output bytes(byte[] values) {
        room(values.length).put(values);
        return this;
    }

    Output string(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return (bytes.length < LONG_STRING ? u8(bytes.length) : u8(LONG_STRING).i32(bytes.length)).bytes(bytes);
    }

    Output whole(Scalar scalar, long value) {
        switch (Format.width(scalar)) {
            case 1 -> u8((int) value);
            case 2 -> u16((int) value);
            case 4 -> i32((int) value);
            default -> room(8).putLong(value);
        }
        return this;
    }

    Output number(Scalar scalar, Number value) {
        return switch (scalar) {
            case FLOAT32 -> i32(Float.floatToRawIntBits(value.floatValue()));
            case FLOAT64 -> whole(scalar, Double.doubleToRawLongBits(value.doubleValue()));
            default -> whole(scalar, value.longValue());
        };
    }

    /** Writes a part of a column of single values. */
    void values(Column column, int from, int to, Scalar scalar) {
        if (column instanceof Column.Texts texts) {
            for (int i = from; i < to; i++) {
                string(texts.values()[i]);
            }
            return;
        }
        int width = Format.width(scalar);
        ByteBuffer out = room((long) (to - from) * width);
        int at = out.position();
        if (column instanceof Column.Doubles doubles) {
            putFloating(doubles.values(), from, to - from, width, at);
        } else {
            putWhole(((Column.Longs) column).values(), from, to - from, width, at);
        }
        out.position(at + (to - from) * width);
    }

    private void putFloating(double[] values, int from, int count, int width, int at) {
        ByteBuffer out = buffer;
        for (int i = 0; i < count; i++) {
            if (width == Float.BYTES) {
                out.putFloat(at + Float.BYTES * i, (float) values[from + i]);
            } else {
                out.putDouble(at + Double.BYTES * i, values[from + i]);
            }
        }
    }

    private void putWhole(long[] values, int from, int count, int width, int at) {
        ByteBuffer out = buffer;
        for (int i = 0; i < count; i++) {
            if (width == Integer.BYTES) {
                out.putInt(at + Integer.BYTES * i, (int) values[from + i]);
            } else if (width == Long.BYTES) {
                out.putLong(at + Long.BYTES * i, values[from + i]);
            } else if (width == Short.BYTES) {
                out.putShort(at + Short.BYTES * i, (short) values[from + i]);
            } else {
                out.put(at + i, (byte) values[from + i]);
            }
        }
    }

    /** Leaves room for a byte count, which {@link #endCount} fills in. */
    int startCount() {
        return i32(0).size();
    }

    void endCount(int start) {
        buffer.putInt(start - 4, Format.BYTE_COUNT | (size() - start));
    }
}
