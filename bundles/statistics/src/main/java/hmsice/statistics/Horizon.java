package hmsice.statistics;

import java.util.function.DoubleBinaryOperator;

/**
 * The greatest index within the next so many minutes: its median, its 90% interval, and the probability that it
 * reaches 1.0.
 */
public record Horizon(int minutes, double q05, double q50, double q95, double pExceed) {
    /** Each figure picked from this forecast and another, as by {@code Math::max}. */
    Horizon with(Horizon other, DoubleBinaryOperator pick) {
        return new Horizon(
                minutes,
                pick.applyAsDouble(q05, other.q05),
                pick.applyAsDouble(q50, other.q50),
                pick.applyAsDouble(q95, other.q95),
                pick.applyAsDouble(pExceed, other.pExceed));
    }

    /** The quantile (pinball) loss against what then happened, averaged over the three quantiles. */
    public double loss(double outcome) {
        return (pinball(0.05, outcome - q05) + pinball(0.5, outcome - q50) + pinball(0.95, outcome - q95)) / 3;
    }

    /** The same loss for a forecast of one value, such as "the same as last hour". */
    public static double lossOfGuess(double guess, double outcome) {
        return Math.abs(outcome - guess) / 2;
    }

    private static double pinball(double probability, double miss) {
        return Math.max(probability * miss, (probability - 1) * miss);
    }
}
