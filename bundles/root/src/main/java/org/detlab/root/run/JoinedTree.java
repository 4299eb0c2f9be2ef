package org.detlab.root.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;

/** The trees of the pieces of a split run, one after the other, under the headings of the first. */
record JoinedTree(List<Piece> pieces) implements RootTree {

    record Piece(Path file, RootTree tree) {}

    private RootTree first() {
        return pieces.get(0).tree();
    }

    @Override
    public List<Heading> headings() {
        return first().headings();
    }

    @Override
    public Heading heading(String name) {
        return first().heading(name);
    }

    @Override
    public List<String> branches() {
        return first().branches();
    }

    @Override
    public long entries() {
        return pieces.stream().mapToLong(piece -> piece.tree().entries()).sum();
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(entries());
    }

    @Override
    public RootTree range(long first, long count) {
        List<Piece> parts = new ArrayList<>();
        long skip = first;
        long left = count;
        for (Piece piece : pieces) {
            RootTree part = piece.tree().range(skip, left);
            parts.add(new Piece(piece.file(), part));
            skip = Math.max(0, skip - piece.tree().entries());
            left -= part.entries();
        }
        return new JoinedTree(parts);
    }

    @Override
    public RootTree withThreads(int threads) {
        return new JoinedTree(pieces.stream()
                .map(piece -> new Piece(piece.file(), piece.tree().withThreads(threads)))
                .toList());
    }

    @Override
    public Cursor<Chunk> read() {
        return read(names());
    }

    @Override
    public Cursor<Chunk> read(List<String> names) {
        for (Piece piece : pieces) {
            for (String name : names) {
                if (!piece.tree().heading(name).equals(heading(name))) {
                    throw new InputException(
                            Location.of(piece.file()),
                            "the column \"" + name + "\" has another type than in the run's first file");
                }
            }
        }
        return Cursor.over(pieces).flatMap(piece -> piece.tree().read(names));
    }
}
