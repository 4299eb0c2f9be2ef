package org.detlab.field.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Table;
import org.detlab.api.table.TextFiles.NumberLines;

/** The rows of a map's file: a node's coordinates, then its field. They can be read more than once. */
interface MapRows {
    int BINARY_ROW_BYTES = 24;

    /** Hands over each row, in one array that is used again. A refusal by the action gets the row's place. */
    void forEach(Consumer<double[]> action);

    static MapRows text(Supplier<NumberLines> file, List<String> columns, int[] places) {
        return action -> {
            double[] row = new double[columns.size()];
            try (NumberLines lines = file.get()) {
                while (lines.next()) {
                    if (lines.size() != row.length) {
                        throw new InputException(
                                lines.place(),
                                "the line has " + lines.size() + " values, but this map needs " + row.length + ": "
                                        + String.join(", ", columns));
                    }
                    for (int i = 0; i < row.length; i++) {
                        row[i] = lines.number(places[i]);
                    }
                    try {
                        action.accept(row);
                    } catch (InputException refusal) {
                        throw refusal.at(lines.place());
                    }
                }
            }
        };
    }

    static MapRows binary(Path file) {
        return action -> {
            double[] row = new double[6];
            ByteBuffer block = ByteBuffer.allocate(4096 * BINARY_ROW_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            long number = 0;
            try (InputStream in = Files.newInputStream(file)) {
                for (int bytes; (bytes = in.readNBytes(block.array(), 0, block.capacity())) > 0; ) {
                    for (block.clear().limit(bytes); block.hasRemaining(); ) {
                        number++;
                        if (block.remaining() < BINARY_ROW_BYTES) {
                            throw new InputException("it is cut off after " + block.remaining() + " of its "
                                    + BINARY_ROW_BYTES + " bytes; copy or write the file again");
                        }
                        for (int i = 0; i < row.length; i++) {
                            row[i] = block.getFloat();
                        }
                        action.accept(row);
                    }
                }
            } catch (IOException e) {
                throw InputException.cannotRead(file, e);
            } catch (InputException refusal) {
                throw new InputException(Location.of(file), "row " + number + ": " + refusal.getMessage());
            }
        };
    }

    static MapRows tree(Table tree, List<String> branches) {
        return action -> {
            double[] row = new double[branches.size()];
            long entry = 0;
            try (Cursor<Chunk> chunks = tree.read(branches)) {
                for (Chunk chunk; (chunk = chunks.next()) != null; ) {
                    double[][] columns = branches.stream().map(chunk::doubles).toArray(double[][]::new);
                    for (int at = 0; at < chunk.size(); at++, entry++) {
                        for (int i = 0; i < row.length; i++) {
                            row[i] = columns[i][at];
                        }
                        try {
                            action.accept(row);
                        } catch (InputException refusal) {
                            throw new InputException("entry " + entry + ": " + refusal.getMessage());
                        }
                    }
                }
            }
        };
    }
}
