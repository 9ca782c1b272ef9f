package hmsice.statistics;

import java.util.Arrays;

/**
 * The law of the highest peaks: a generalised Pareto distribution over a threshold. Its two parameters are kept as a
 * posterior on a grid, so that whatever is predicted carries their uncertainty.
 */
final class Tail {
    // Ice peaks lie between light Weibull tails (shape near -0.1) and lognormal ones (near 0.3).
    private static final double PRIOR_SHAPE = 0.1;
    private static final double PRIOR_SHAPE_SD = 0.2;
    private static final double LOWEST_SHAPE = -0.475;
    private static final double SHAPE_STEP = 0.05;
    private static final int SHAPES = 26;
    private static final int SCALES = 25;
    private static final double SCALE_SPAN_SD = 6;

    private final double threshold;
    private final int count;
    private final double[] shapes = new double[SHAPES * SCALES];
    private final double[] scales = new double[SHAPES * SCALES];
    private final Weights posterior;

    /** Fits the 2√n highest of n peaks: 40 of 400. */
    Tail(double[] peaks) {
        double[] sorted = peaks.clone();
        Arrays.sort(sorted);
        count = (int) (2 * Math.sqrt(sorted.length));
        threshold = sorted[sorted.length - count - 1];
        double[] excesses = Arrays.stream(sorted, sorted.length - count, sorted.length)
                .map(peak -> peak - threshold)
                .toArray();
        // Equal peaks have no spread at all, which no scale can express.
        double meanExcess = Math.max(Arrays.stream(excesses).average().orElseThrow(), 1e-9);
        double[] logDensity = new double[shapes.length];
        for (int cell = 0; cell < shapes.length; cell++) {
            int shapeIndex = cell / SCALES;
            double shape = LOWEST_SHAPE + shapeIndex * SHAPE_STEP;
            double offset = 2.0 * (cell % SCALES) / (SCALES - 1) - 1;
            shapes[cell] = shape;
            scales[cell] = meanExcess / (1 + shape) * Math.exp(offset * SCALE_SPAN_SD / Math.sqrt(count));
            double fromPrior = (shape - PRIOR_SHAPE) / PRIOR_SHAPE_SD;
            logDensity[cell] = logLikelihood(excesses, shape, scales[cell]) - fromPrior * fromPrior / 2;
        }
        posterior = Weights.ofLogs(logDensity);
    }

    /** Only levels above this one are described. */
    double threshold() {
        return threshold;
    }

    /** How many of the peaks are in the tail. */
    int count() {
        return count;
    }

    /** The probability that a level above the threshold is passed in a time {@code times} as long as the record. */
    double exceedance(double level, double times) {
        return posterior.mean(cell -> {
            double base = 1 + shapes[cell] * Math.max(0, level - threshold) / scales[cell];
            return base <= 0 ? 0 : -Math.expm1(-times * count * Math.pow(base, -1 / shapes[cell]));
        });
    }

    /** The level passed by one tail peak in {@code oneIn}, under the parameters at a rank (0 to 1) of the posterior. */
    double level(double rank, double oneIn) {
        int cell = posterior.pick(rank);
        return threshold + scales[cell] * Math.expm1(shapes[cell] * Math.log(oneIn)) / shapes[cell];
    }

    private static double logLikelihood(double[] excesses, double shape, double scale) {
        double slope = shape / scale;
        if (1 + slope * excesses[excesses.length - 1] <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // Multiplying, with a logarithm only before overflow, is ten times as fast as a sum of logarithms.
        double logSum = 0;
        double product = 1;
        for (double excess : excesses) {
            product *= 1 + slope * excess;
            if (product > 1e100 || product < 1e-100) {
                logSum += Math.log(product);
                product = 1;
            }
        }
        return -excesses.length * Math.log(scale) - (1 + 1 / shape) * (logSum + Math.log(product));
    }
}
