package hmsice.planning.force;

import hmsice.statistics.laws.Fit;
import hmsice.statistics.laws.Law;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One component of the force.
 *
 * @param bestFit the law that lies straightest on its paper; null, with no fits or bins, for a force that does not vary
 * @param exceeded from the samples themselves, not from a fit
 * @param fits the straightest first
 */
public record Spread(
        double meanKn, double sdKn, @Nullable String bestFit, List<Level> exceeded, Bins bins, List<Fitted> fits) {
    private static final int BINS = 60;
    private static final double[] CHANCES = {0.5, 0.1, 0.01, 0.001, 0.0001};
    /** A level is given only where this many samples exceed it. */
    private static final int LEAST_BEYOND = 10;

    private static final int PAPER_DOTS = 45;
    private static final double ALIKE = 1e-9;

    public record Level(double probability, double forceKn) {}

    /** The samples' density per kN and share exceeding, at the middle of each bin. */
    public record Bins(double[] forceKn, double[] density, double[] exceedance) {}

    /** Density and exceedance are at the bins' middles. */
    public record Fitted(
            String law,
            double straightness,
            Map<String, Double> parameters,
            double[] density,
            double[] exceedance,
            Paper paper) {}

    /** Samples on a law's probability paper, and the fitted law's line there. */
    public record Paper(double[] across, double[] samples, double[] line) {}

    static Spread fixed(double forceKn) {
        return new Spread(
                forceKn, 0, null, List.of(), new Bins(new double[0], new double[0], new double[0]), List.of());
    }

    /** Sorts its argument. */
    static Spread of(double[] forcesKn) {
        Arrays.sort(forcesKn);
        int count = forcesKn.length;
        if (forcesKn[count - 1] - forcesKn[0] <= ALIKE * forcesKn[0]) {
            return fixed(forcesKn[0]);
        }
        double meanKn = StatUtils.mean(forcesKn);
        Bins bins = bins(forcesKn);
        List<Fitted> fits = Fit.all(forcesKn).stream()
                .map(fit -> fitted(fit, forcesKn, bins))
                .toList();
        List<Level> exceeded = Arrays.stream(CHANCES)
                .filter(chance -> chance * count >= LEAST_BEYOND)
                .mapToObj(chance -> new Level(chance, quantile(forcesKn, 1 - chance)))
                .toList();
        return new Spread(
                meanKn,
                Math.sqrt(StatUtils.variance(forcesKn, meanKn)),
                fits.get(0).law(),
                exceeded,
                bins,
                fits);
    }

    private static Bins bins(double[] sorted) {
        double fromKn = sorted[0];
        double widthKn = (quantile(sorted, 0.9999) - fromKn) / BINS;
        double[] middles = IntStream.range(0, BINS)
                .mapToDouble(bin -> fromKn + (bin + 0.5) * widthKn)
                .toArray();
        return new Bins(
                middles,
                map(middles, kn -> (beyond(sorted, kn - widthKn / 2) - beyond(sorted, kn + widthKn / 2)) / widthKn),
                map(middles, kn -> beyond(sorted, kn)));
    }

    private static Fitted fitted(Fit fit, double[] sorted, Bins bins) {
        Law law = fit.law();
        // Evenly spaced in log-odds, so that both tails show.
        double reach = Math.log(Math.min(1000, sorted.length / 2.0));
        double[] probabilities = IntStream.range(0, PAPER_DOTS)
                .mapToDouble(dot -> 1 / (1 + Math.exp(reach * (1 - 2.0 * dot / (PAPER_DOTS - 1)))))
                .toArray();
        double[] dotsKn = map(probabilities, probability -> quantile(sorted, probability));
        return new Fitted(
                law.key(),
                fit.straightness(),
                fit.parameters(),
                map(bins.forceKn(), fit.distribution()::density),
                map(bins.forceKn(), kn -> 1 - fit.distribution().cumulativeProbability(kn)),
                new Paper(
                        map(dotsKn, law::paperX),
                        map(probabilities, law::paperY),
                        map(dotsKn, kn -> law.paperY(fit.distribution().cumulativeProbability(kn)))));
    }

    private static double quantile(double[] sorted, double probability) {
        return sorted[(int) (probability * sorted.length)];
    }

    private static double beyond(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return 1 - (double) (found < 0 ? -found - 1 : found) / sorted.length;
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
