package org.detlab.helioscope.sun;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A flux in a range of energies, summed by ring and by energy, in 1/(cm²·s). */
public final class FluxSums {
    private final double[] edges;
    private final Sum total = new Sum();
    private final List<Sum> rings =
            Stream.generate(Sum::new).limit(SolarFlux.RINGS).toList();
    private final List<Sum> bins;

    /** The two parts of a flux. */
    public static final class Sum {
        private double continuum;
        private double lines;

        public double continuum() {
            return continuum;
        }

        public double lines() {
            return lines;
        }

        private void add(boolean isLine, double flux) {
            continuum += isLine ? 0 : flux;
            lines += isLine ? flux : 0;
        }
    }

    /** Sums the flux between two energies, ends included, times a factor. */
    public FluxSums(SolarFlux flux, double from, double to, double factor) {
        double lastEdge = SolarFlux.edge(SolarFlux.COLUMNS);
        // Beyond the columns, one more bin holds the lines there.
        boolean reachesBeyond = from >= lastEdge
                || flux.lines().stream().anyMatch(line -> line.energy() >= lastEdge && line.energy() <= to);
        double end = reachesBeyond ? to : Math.min(to, lastEdge);
        DoubleStream inner = IntStream.rangeClosed(0, SolarFlux.COLUMNS)
                .mapToDouble(SolarFlux::edge)
                .filter(edge -> edge > from && edge < end);
        edges = DoubleStream.concat(DoubleStream.of(from, end), inner).sorted().toArray();
        bins = Stream.generate(Sum::new).limit(edges.length - 1L).toList();
        flux.forEachPart(from, to, (ring, low, high, part) -> {
            int found = Arrays.binarySearch(edges, low);
            Sum bin = bins.get(Math.min(found >= 0 ? found : -found - 2, bins.size() - 1));
            total.add(low == high, factor * part);
            rings.get(ring).add(low == high, factor * part);
            bin.add(low == high, factor * part);
        });
    }

    public Sum total() {
        return total;
    }

    public List<Sum> rings() {
        return rings;
    }

    /** Returns the range's part of each column. A line on an edge is in the upper one, if the range has that. */
    public List<Sum> bins() {
        return bins;
    }

    /** Returns the energies between which the {@link #bins} lie. */
    public double[] edges() {
        return edges.clone();
    }
}
