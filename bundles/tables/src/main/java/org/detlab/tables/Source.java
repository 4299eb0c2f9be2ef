package org.detlab.tables;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/**
 * A text that can be read any number of times.
 *
 * @param held the blocks of a pipe, which gives them only once; null for a regular file
 */
record Source(Path file, @Nullable List<byte[]> held) {
    static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(Location.of(file), "is a folder; give the name of a file");
        }
        if (Files.isRegularFile(file) || !Files.exists(file)) {
            return new Source(file, null);
        }
        Limit limit = Limit.of("table.pipe", 1 << 26, "bytes from a pipe, which is held in memory (a file is not)");
        try (InputStream in = new FileInputStream(file.toFile())) {
            List<byte[]> blocks = new ArrayList<>();
            long size = 0;
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                blocks.add(Arrays.copyOf(block, count));
                size += count;
                limit.check(size, Location.of(file));
            }
            return new Source(file, blocks);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    Location location() {
        return Location.of(file);
    }

    Reader open() {
        try {
            InputStream in = held == null
                    ? Files.newInputStream(file)
                    : new SequenceInputStream(Collections.enumeration(
                            held.stream().map(ByteArrayInputStream::new).toList()));
            try {
                return Decoder.open(in);
            } catch (IOException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    InputException unreadable(IOException cause) {
        return InputException.cannotRead(
                file,
                cause instanceof EOFException ? new IOException("the compressed file is cut short", cause) : cause);
    }
}
