package org.detlab.tracking;

import java.util.Arrays;
import org.detlab.api.space.Vec3;

/** A hierarchy of boxes around surfaces, which gives those that a thick segment can reach. Immutable. */
final class BoxTree {
    private static final int WIDTH = 4;
    private static final int DEEPEST_BY_SPACE = 40;

    /** For each child of each node, the centre of its box and the half sizes. */
    private final double[] shapes;

    /** For each child, the number of its node, or the complement of the place of its surface. */
    private final int[] children;

    private final double[] outermost;

    /** Rearranges the boxes; a surface is then known by the place of its box. */
    BoxTree(Boxes boxes) {
        int size = boxes.size();
        // Only a node with nothing but surfaces has fewer than four children, and it has at least two.
        var builder = new Builder(boxes, 2 * size / 3 + 1);
        builder.add(0, size, 0);
        shapes = Arrays.copyOf(builder.shapes, 6 * WIDTH * builder.nodes);
        children = Arrays.copyOf(builder.children, WIDTH * builder.nodes);

        outermost = size == 0 ? new double[6] : boxes.around(0, size);
    }

    /** Returns a distance from a point beyond which there is no surface. */
    double reach(Vec3 from) {
        double sum = 1;
        for (int axis = 0; axis < 3; axis++) {
            sum += Math.max(Math.abs(from.get(axis) - outermost[axis]), Math.abs(from.get(axis) - outermost[axis + 3]));
        }
        return sum;
    }

    /** Searches the tree again and again without allocating. For one thread. */
    final class Searcher {
        private int[] queue = new int[8 * WIDTH];
        private int[] found = new int[8 * WIDTH];

        /** Finds, once each, all surfaces that may be within a distance of the segment from a to b, and returns how many. */
        int near(double[] a, double[] b, double distance) {
            double middleX = (a[0] + b[0]) / 2;
            double middleY = (a[1] + b[1]) / 2;
            double middleZ = (a[2] + b[2]) / 2;
            double dx = b[0] - middleX;
            double dy = b[1] - middleY;
            double dz = b[2] - middleZ;
            double spanX = Math.abs(dx);
            double spanY = Math.abs(dy);
            double spanZ = Math.abs(dz);
            int waiting = 1;
            int count = 0;
            queue[0] = 0;
            for (int next = 0; next < waiting; next++) {
                if (Math.max(waiting, count) + WIDTH > queue.length) {
                    queue = Arrays.copyOf(queue, 2 * queue.length);
                    found = Arrays.copyOf(found, queue.length);
                }
                int first = WIDTH * queue[next];
                for (int slot = 0; slot < WIDTH; slot++) {
                    int at = 6 * first + 6 * slot;
                    double x = shapes[at] - middleX;
                    double y = shapes[at + 1] - middleY;
                    double z = shapes[at + 2] - middleZ;
                    double halfX = shapes[at + 3] + distance;
                    double halfY = shapes[at + 4] + distance;
                    double halfZ = shapes[at + 5] + distance;
                    // They meet unless there is a gap along an axis, or across both an axis and the segment.
                    int met = 1
                            ^ (below(halfX + spanX, x)
                                    | below(halfY + spanY, y)
                                    | below(halfZ + spanZ, z)
                                    | below(halfY * spanZ + halfZ * spanY, y * dz - z * dy)
                                    | below(halfZ * spanX + halfX * spanZ, z * dx - x * dz)
                                    | below(halfX * spanY + halfY * spanX, x * dy - y * dx));
                    // No branch could be predicted here, so each child is written, and counted only if it is met.
                    int child = children[first + slot];
                    int surface = child >>> 31;
                    queue[waiting] = child;
                    found[count] = ~child;
                    waiting += met & ~surface;
                    count += met & surface;
                }
            }
            return count;
        }

        /** Returns the place of a surface that the last search found. */
        int place(int index) {
            return found[index];
        }
    }

    /** Returns 1 if a reach is below the size of an offset, else 0, with no branch. */
    private static int below(double reach, double offset) {
        return (int) (Double.doubleToRawLongBits(reach - Math.abs(offset)) >>> 63);
    }

    private static final class Builder {
        private final Boxes boxes;
        private final double[] shapes;
        private final int[] children;
        private int nodes;

        Builder(Boxes boxes, int mostNodes) {
            this.boxes = boxes;
            shapes = new double[6 * WIDTH * mostNodes];
            children = new int[WIDTH * mostNodes];
        }

        /** Adds the node for some places of the boxes, and all below it. */
        int add(int from, int to, int depth) {
            int node = nodes++;
            int[] ends = parts(from, to, depth);
            for (int slot = 0; slot < WIDTH; slot++) {
                double[] box = boxes.around(ends[slot], ends[slot + 1]);
                for (int axis = 0; axis < 3; axis++) {
                    int at = 6 * (WIDTH * node + slot) + axis;
                    // An empty place has the half sizes −∞, which nothing meets.
                    shapes[at] = ends[slot] == ends[slot + 1] ? 0 : (box[axis] + box[axis + 3]) / 2;
                    shapes[at + 3] = (box[axis + 3] - box[axis]) / 2;
                }
                int size = ends[slot + 1] - ends[slot];
                children[WIDTH * node + slot] = size > 1 ? add(ends[slot], ends[slot + 1], depth + 1) : ~ends[slot];
            }
            return node;
        }

        /** Splits the largest part until there is one for each child, and returns their ends. The last may stay empty. */
        private int[] parts(int from, int to, int depth) {
            int[] ends = new int[WIDTH + 1];
            Arrays.fill(ends, to);
            ends[0] = from;
            for (int parts = 1; parts < Math.min(WIDTH, to - from); parts++) {
                int largest = 0;
                for (int i = 1; i < parts; i++) {
                    largest = ends[i + 1] - ends[i] > ends[largest + 1] - ends[largest] ? i : largest;
                }
                int low = ends[largest];
                int high = ends[largest + 1];
                ends[parts] =
                        depth < DEEPEST_BY_SPACE && to - from > WIDTH ? boxes.split(low, high) : (low + high) >>> 1;
                Arrays.sort(ends);
            }
            return ends;
        }
    }
}
