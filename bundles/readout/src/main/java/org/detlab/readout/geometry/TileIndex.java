package org.detlab.readout.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first tile that holds a point. A grid lists for each cell every tile that may touch it, so the answer is
 * that of trying all tiles, however small or thin they are.
 */
final class TileIndex {
    // With 1 or 2, the edges of squares or diamonds fall on those of the cells, and each tile meets the most cells.
    private static final double CELLS_PER_TILE = 2.5;

    private static final int VISITS_PER_TILE = 64;
    private static final int FREE_VISITS = 1 << 22;

    // A tile whose box meets more cells may be a long oblique one, which misses most of them.
    private static final int FEW_CELLS = 16;

    private final Tile[] tiles;
    private final double slack;
    private final Grid grid;
    private final int[] starts;
    private final int[] candidates;

    /** Takes the tiles and a box around them all. */
    TileIndex(List<Tile> tiles, Box bounds, double slack) {
        this.tiles = tiles.toArray(new Tile[0]);
        this.slack = slack;
        int[] spans = new int[4 * tiles.size()];
        grid = gridFor(bounds, spans);
        starts = new int[grid.columns * grid.rows + 1];
        for (int tile = 0; tile < tiles.size(); tile++) {
            visitCells(tile, spans, null);
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        // Each cell fills from its end, so its tiles rise and its entry in starts comes down to its start.
        candidates = new int[starts[starts.length - 1]];
        for (int tile = tiles.size() - 1; tile >= 0; tile--) {
            visitCells(tile, spans, candidates);
        }
    }

    /** Returns the place of the first tile that holds the point, or -1. */
    int firstAt(double x, double y) {
        if (!Double.isFinite(x + y)) {
            return -1;
        }
        return tiles.length == 1 ? tiles[0].misses(x, y, slack) : firstIn(cellOf(x, y), x, y);
    }

    /** Returns the cell of a finite point: the first half of {@link #firstAt}. */
    int cellOf(double x, double y) {
        return grid.row(y) * grid.columns + grid.column(x);
    }

    int firstIn(int cell, double x, double y) {
        int first = -1;
        // Trying all the few candidates without a branch costs less than guessing wrongly where to stop.
        for (int i = starts[cell + 1] - 1; i >= starts[cell]; i--) {
            int misses = tiles[candidates[i]].misses(x, y, slack);
            first = (first & misses) | (candidates[i] & ~misses);
        }
        return first;
    }

    /** Returns a grid whose cells have the shape of the mean tile, and writes the columns and rows that each tile spans. */
    private Grid gridFor(Box bounds, int[] spans) {
        double widths = 0;
        double heights = 0;
        for (Tile tile : tiles) {
            widths += Math.abs(tile.width() * tile.cos()) + Math.abs(tile.height() * tile.sin());
            heights += Math.abs(tile.width() * tile.sin()) + Math.abs(tile.height() * tile.cos());
        }
        double shape = bounds.width() / widths / (bounds.height() / heights);
        // Many large tiles make the grid coarser, which bounds its memory.
        for (int cells = Math.max(1, (int) (CELLS_PER_TILE * tiles.length)); ; cells /= 2) {
            int columns = Math.max(1, (int) Math.min(cells, Math.sqrt(cells * shape)));
            Grid tried = Grid.over(bounds, columns, cells / columns);
            if (measureSpans(tried, spans) <= FREE_VISITS + (long) VISITS_PER_TILE * tiles.length) {
                return tried;
            }
        }
    }

    /** Writes the first and last column and row of each tile, and returns the number of cells in all these spans. */
    private long measureSpans(Grid tried, int[] spans) {
        long cells = 0;
        for (int at = 0; at < spans.length; at += 4) {
            Tile tile = tiles[at / 4];
            double margin = tile.margin(slack);
            spans[at] = tried.column(tile.left() - margin);
            spans[at + 1] = tried.column(tile.right() + margin);
            spans[at + 2] = tried.row(tile.bottom() - margin);
            spans[at + 3] = tried.row(tile.top() + margin);
            cells += (spans[at + 1] - spans[at] + 1L) * (spans[at + 3] - spans[at + 2] + 1);
        }
        return cells;
    }

    /** Lists a tile in the cells that it may touch or, while there are no lists yet, counts it there. */
    private void visitCells(int tile, int[] spans, int @Nullable [] lists) {
        int left = spans[4 * tile];
        int right = spans[4 * tile + 1];
        int bottom = spans[4 * tile + 2];
        int top = spans[4 * tile + 3];
        boolean few = (right - left + 1) * (top - bottom + 1) <= FEW_CELLS;
        int column = left;
        // One flat loop: entering an inner one for two or three turns would cost more than the turns.
        for (int row = bottom; row <= top; ) {
            if (few || grid.touches(column, row, tiles[tile], slack)) {
                int cell = row * grid.columns + column;
                if (lists == null) {
                    starts[cell]++;
                } else {
                    lists[--starts[cell]] = tile;
                }
            }
            if (column++ == right) {
                column = left;
                row++;
            }
        }
    }

    /** Equal cells. What lies outside counts to the nearest one. */
    private record Grid(double left, double bottom, int columns, int rows, double columnsPerMm, double rowsPerMm) {
        static Grid over(Box bounds, int columns, int rows) {
            return new Grid(
                    bounds.left(), bounds.bottom(), columns, rows, columns / bounds.width(), rows / bounds.height());
        }

        int column(double x) {
            return Math.max(0, Math.min(columns - 1, (int) ((x - left) * columnsPerMm)));
        }

        int row(double y) {
            return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * rowsPerMm)));
        }

        /** Tells whether neither of a tile's own axes separates it from a cell. */
        boolean touches(int column, int row, Tile tile, double slack) {
            double x = left + (column + 0.5) / columnsPerMm;
            double y = bottom + (row + 0.5) / rowsPerMm;
            // A little over half a cell, for rounding. The margin counts twice, as a point may be beyond the grid.
            double margin = tile.margin(slack);
            double halfX = 0.501 / columnsPerMm + margin;
            double halfY = 0.501 / rowsPerMm + margin;
            double reachA = tile.width() / 2 + margin + halfX * Math.abs(tile.cos()) + halfY * Math.abs(tile.sin());
            double reachB = tile.height() / 2 + margin + halfX * Math.abs(tile.sin()) + halfY * Math.abs(tile.cos());
            return !(Math.abs(tile.a(x, y) - tile.width() / 2) > reachA
                    || Math.abs(tile.b(x, y) - tile.height() / 2) > reachB);
        }
    }
}
