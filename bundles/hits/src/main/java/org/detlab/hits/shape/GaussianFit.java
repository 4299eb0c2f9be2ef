package org.detlab.hits.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitStatistics;
import org.detlab.api.hits.Hits;
import org.detlab.api.hits.Moments;

/** A least-squares fit of a Gaussian to the energies of hits along one axis. */
final class GaussianFit {
    private static final double PAD_DISTANCE = 0.5;
    private static final int FEWEST_PLACES = 4;
    private static final int MOST_EVALUATIONS = 2000;
    private static final double TOLERANCE = 1e-13;
    // Flat data have a curvature of 0 but for rounding, which would pass for a sigma far beyond their range.
    private static final double RUNAWAY = 1e3;

    private final List<Point> points;

    private record Point(double place, double height, double error) {}

    private GaussianFit(List<Point> points) {
        this.points = points;
    }

    static double width(Hits hits, int axis, double padError, long padUpTo) {
        Hits known = hits.filter(hit -> hits.type(hit).knows(axis));
        Hits positive = known.filter(hit -> known.energy(hit) > 0);
        List<Point> points = new ArrayList<>();
        for (Hit hit : positive) {
            points.add(new Point(hit.position().get(axis), hit.energy(), 10 * Math.sqrt(hit.energy())));
        }
        DoubleSummaryStatistics range = Arrays.stream(known.coordinates(axis)).summaryStatistics();
        if (known.size() <= padUpTo) {
            points.add(new Point(range.getMin() - PAD_DISTANCE, 0, padError));
            points.add(new Point(range.getMax() + PAD_DISTANCE, 0, padError));
        }
        // Adding 0 makes -0 and 0 one place.
        if (points.stream()
                        .map(point -> point.place() + 0.0)
                        .distinct()
                        .limit(FEWEST_PLACES)
                        .count()
                < FEWEST_PLACES) {
            return Double.NaN;
        }
        HitStatistics start = positive.statistics();
        Moments moments = List.of(start.x(), start.y(), start.z()).get(axis);
        points.replaceAll(
                point -> new Point((point.place() - moments.mean()) / moments.sigma(), point.height(), point.error()));
        double sigma = moments.sigma()
                / Math.sqrt(-2 * new GaussianFit(points).curvature(Math.log(start.maxEnergy()), 0, -0.5));
        return sigma < RUNAWAY * (range.getMax() - range.getMin()) ? sigma : Double.NaN;
    }

    /** Returns c of the best exp(a + b·x + c·x²), which is a Gaussian if c is negative. */
    private double curvature(double... start) {
        var problem = new LeastSquaresBuilder()
                .start(start)
                .target(points.stream()
                        .mapToDouble(point -> point.height() / point.error())
                        .toArray())
                .model(this::model)
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .build();
        try {
            return new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(TOLERANCE)
                    .optimize(problem)
                    .getPoint()
                    .getEntry(2);
        } catch (MathIllegalStateException notConverged) {
            return Double.NaN;
        }
    }

    /**
     * Returns the curve at each point and its derivatives, in units of the point's error. With height, mean and sigma as
     * parameters, data without a peak would creep along a valley for thousands of steps; here they have a minimum.
     */
    private Pair<RealVector, RealMatrix> model(RealVector parameters) {
        double[] values = new double[points.size()];
        double[][] slopes = new double[points.size()][];
        for (int i = 0; i < values.length; i++) {
            double x = points.get(i).place();
            values[i] = Math.exp(parameters.getEntry(0) + x * (parameters.getEntry(1) + x * parameters.getEntry(2)))
                    / points.get(i).error();
            slopes[i] = new double[] {values[i], values[i] * x, values[i] * x * x};
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }
}
