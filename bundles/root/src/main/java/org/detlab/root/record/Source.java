package org.detlab.root.record;

import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/** An open file from which any thread may read records. */
public final class Source implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final long length;
    private final Deque<Scratch> idle = new ConcurrentLinkedDeque<>();

    public Source(Path path) {
        this.path = path;
        try {
            length = Files.size(path);
            channel = FileChannel.open(path);
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        }
    }

    public Location location() {
        return Location.of(path);
    }

    long length() {
        return length;
    }

    public boolean startsLikeRoot() {
        return length >= 4 && read(0, 4, "the header").i32() == Format.MAGIC;
    }

    /** Tells whether the file has all of the record that starts here. */
    boolean holdsRecord(long seek) {
        return seek > 0 && seek <= length - 4 && read(seek, 4, "a key").i32() <= length - seek;
    }

    /** Reads a record; {@code what} names it in messages. */
    public KeyedRecord record(long seek, String what) {
        return record(seek, what, new Scratch());
    }

    /** Lends arrays to some work, whose result must not hold on to any record. */
    public <T> T withScratch(Function<Scratch, T> work) {
        Scratch scratch = requireNonNullElseGet(idle.poll(), Scratch::new);
        T result = work.apply(scratch);
        idle.push(scratch);
        return result;
    }

    /** Reads a record that is valid until the scratch is used again. */
    public KeyedRecord record(long seek, String what, Scratch scratch) {
        Bytes start = read(seek, 4, what);
        int size = start.i32();
        if (size < Key.LEAST_SIZE) {
            throw start.damaged("its size is given as " + size);
        }
        Bytes stored = read(seek, size, what, scratch);
        Key key = Key.read(stored);
        if (key.seek() != seek || key.keySize() < stored.position() || key.keySize() > size) {
            throw stored.damaged("no valid key starts there");
        }
        return new KeyedRecord(key, stored, scratch);
    }

    /** Reads so many bytes, or as many as the file has from there on. */
    Bytes readUpTo(long seek, int size, String what) {
        return read(seek, (int) Math.max(0, Math.min(size, length - seek)), what);
    }

    private Bytes read(long seek, int size, String what) {
        return read(seek, size, what, new Scratch());
    }

    private Bytes read(long seek, int size, String what, Scratch scratch) {
        String place = what + " at byte " + seek;
        if (seek < 0 || seek > length - size) {
            throw cutShort(place);
        }
        Format.RECORD_SIZE.check(size, location());
        ByteBuffer buffer = ByteBuffer.wrap(scratch.forStored(size), 0, size);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, seek + buffer.position()) < 0) {
                    throw cutShort(place);
                }
            }
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        }
        return new Bytes(buffer.array(), size, location(), place);
    }

    private InputException cutShort(String place) {
        return new InputException(
                location(), "is cut short or damaged: " + place + " is not within its " + length + " bytes");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        }
    }
}
