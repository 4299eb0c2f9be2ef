package org.detlab.root.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.table.Column;
import org.detlab.api.table.Columns;
import org.detlab.api.table.Scalar;

/** Reads within one record, whose key starts at position 0. Whatever would pass the limit is refused as damage. */
public final class Bytes {
    private static final int LONG_STRING = 255;

    private final byte[] data;
    private final int size;
    private final ByteBuffer view;
    private final Location file;
    private final String place;
    private int position;
    private int limit;

    /** The place says what the record is and where, for messages. */
    public Bytes(byte[] data, Location file, String place) {
        this(data, data.length, file, place);
    }

    /** The record is the first {@code size} bytes of the array. */
    Bytes(byte[] data, int size, Location file, String place) {
        this.data = data;
        this.view = ByteBuffer.wrap(data);
        this.file = file;
        this.place = place;
        this.size = size;
        this.limit = size;
    }

    /** Returns a reader of other bytes that belong to the same place. */
    public Bytes over(byte[] other, int otherSize) {
        return new Bytes(other, otherSize, file, place);
    }

    /** Returns the size of the whole record. */
    public int size() {
        return size;
    }

    public byte[] array() {
        return data;
    }

    public Location file() {
        return file;
    }

    public InputException damaged(String what) {
        return new InputException(file, place + " is damaged: " + what);
    }

    public InputException unreadable(String why) {
        return new InputException(file, place + " cannot be read: " + why);
    }

    public int position() {
        return position;
    }

    public int limit() {
        return limit;
    }

    public int remaining() {
        return limit - position;
    }

    /** Moves to another part of the record. */
    public Bytes window(int from, int to) {
        if (from < 0 || from > to || to > size) {
            throw damaged("the positions " + from + " to " + to + " are not within its " + size + " bytes");
        }
        position = from;
        limit = to;
        return this;
    }

    /** Returns a count, once it is known that so many items of this least size are left. */
    public int checked(long count, int width) {
        if (count < 0 || count > remaining() || count * width > remaining()) {
            throw damaged("a count of " + count + " at position " + position + " does not fit the " + remaining()
                    + " bytes that are left");
        }
        return (int) count;
    }

    /** Passes over bytes and returns where they start. */
    public int skip(int count) {
        if (count < 0 || count > limit - position) {
            throw damaged(count + " bytes are needed at position " + position + ", but " + remaining() + " are left");
        }
        position += count;
        return position - count;
    }

    public int u8() {
        return data[skip(1)] & 0xff;
    }

    public int u16() {
        return view.getChar(skip(2));
    }

    public int i32() {
        return view.getInt(skip(4));
    }

    public long i64() {
        return view.getLong(skip(8));
    }

    public long seek(boolean large) {
        return large ? i64() : i32();
    }

    /** Returns the next byte without moving, or 0 at the limit. */
    public int peek() {
        return position < limit ? data[position] & 0xff : 0;
    }

    public byte[] take(int count) {
        return Arrays.copyOfRange(data, skip(count), position);
    }

    public String string() {
        int length = u8();
        return text(length == LONG_STRING ? i32() : length);
    }

    public String zeroEndedString() {
        int end = position;
        while (end < limit && data[end] != 0) {
            end++;
        }
        String text = text(end - position);
        skip(1);
        return text;
    }

    /** ROOT stores no encoding, so what is not UTF-8 is taken as Latin-1. */
    public String text(int length) {
        int start = skip(length);
        String text = length == 0 ? "" : new String(data, start, length, UTF_8);
        byte[] again = text.indexOf(0xfffd) < 0 ? null : text.getBytes(UTF_8);
        return again == null || Arrays.equals(again, 0, again.length, data, start, position)
                ? text
                : new String(data, start, length, StandardCharsets.ISO_8859_1);
    }

    /** Returns a Long, Float, Double or Boolean. */
    public Object number(Scalar scalar) {
        int at = skip(Format.width(scalar));
        return switch (scalar) {
            case BOOL -> (Object) (data[at] != 0);
            case FLOAT32 -> (Object) view.getFloat(at);
            case FLOAT64 -> (Object) view.getDouble(at);
            default -> (Object) wholeAt(scalar, at);
        };
    }

    public Column numbers(Scalar scalar, long count) {
        Column column = Columns.ofNumbers(scalar, checked(count, Format.width(scalar)));
        fill(column, 0, column.size(), scalar);
        return column;
    }

    /** Reads numbers into a part of a column. */
    public void fill(Column column, int from, int count, Scalar scalar) {
        int width = Format.width(scalar);
        int at = skip(checked(count, width) * width);
        if (column instanceof Column.Longs longs) {
            long[] values = longs.values();
            if (scalar == Scalar.INT32) {
                for (int i = 0; i < count; i++) {
                    values[from + i] = view.getInt(at + 4 * i);
                }
            } else {
                for (int i = 0; i < count; i++) {
                    values[from + i] = width == 8 ? view.getLong(at + 8 * i) : wholeAt(scalar, at + i * width);
                }
            }
        } else if (column instanceof Column.Doubles doubles) {
            double[] values = doubles.values();
            for (int i = 0; i < count; i++) {
                values[from + i] = width == 4 ? view.getFloat(at + 4 * i) : view.getDouble(at + 8 * i);
            }
        }
    }

    private long wholeAt(Scalar scalar, int at) {
        return switch (scalar) {
            case BOOL -> data[at] == 0 ? 0 : 1;
            case INT8 -> data[at];
            case UINT8 -> data[at] & 0xff;
            case INT16 -> view.getShort(at);
            case UINT16 -> view.getChar(at);
            case INT32 -> view.getInt(at);
            case UINT32 -> Integer.toUnsignedLong(view.getInt(at));
            default -> view.getLong(at);
        };
    }
}
