package hmsice.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Probabilities of a finite set of alternatives. */
final class Weights {
    private final double[] cumulative;

    private Weights(double[] cumulative) {
        this.cumulative = cumulative;
    }

    static Weights ofLogs(double[] logWeights) {
        double greatest = Arrays.stream(logWeights).max().orElseThrow();
        double[] cumulative = new double[logWeights.length];
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            sum += Math.exp(logWeights[i] - greatest);
            cumulative[i] = sum;
        }
        for (int i = 0; i < cumulative.length; i++) {
            cumulative[i] /= sum;
        }
        return new Weights(cumulative);
    }

    /** The alternative at a rank between 0 and 1, both excluded. */
    int pick(double rank) {
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] < rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            double weight = cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]);
            if (weight > 0) {
                sum += weight * value.applyAsDouble(i);
            }
        }
        return sum;
    }
}
