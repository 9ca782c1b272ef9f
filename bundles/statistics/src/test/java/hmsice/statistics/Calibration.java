package hmsice.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Prints the calibration tables of docs/forecast.md. Arguments: seed, trials, peaks an hour. Each trial draws an hour
 * of peaks, forecasts from them, and then draws the hours that follow.
 */
public final class Calibration {
    private static final double HOUR_S = 3600;

    /** Heights of peaks. */
    record Law(String name, ToDoubleFunction<Random> peak) {}

    /** Severity against hours since the record began; the forecast is made at 1. */
    record Ice(String name, DoubleUnaryOperator severity) {}

    record Score(double passed, double covered, double lossRatio) {
        String cells() {
            return String.format(Locale.ROOT, " %.1f%% | %.1f%% | %.2f |", 100 * passed, 100 * covered, lossRatio);
        }
    }

    static final List<Law> LAWS = List.of(
            new Law("Exponential", random -> weibull(random, 1)),
            new Law("Weibull, shape 0.75", random -> weibull(random, 0.75)),
            new Law("Weibull, shape 1.3", random -> weibull(random, 1.3)),
            new Law("Lognormal, σ 0.5", random -> Math.exp(0.5 * random.nextGaussian())),
            new Law("Lognormal, σ 1", random -> Math.exp(random.nextGaussian())),
            new Law("Mixed: 10% three times as high", random -> mixed(random, 0.1, 3)),
            new Law("Mixed: 3% four times as high", random -> mixed(random, 0.03, 4)),
            new Law("Mixed: 20% five times as high", random -> mixed(random, 0.2, 5)));

    static final Ice STEADY = new Ice("Steady", hours -> 1);
    static final List<Ice> CHANGES = List.of(
            new Ice("Grows by half each hour", hours -> 1 + hours / 2),
            new Ice("Doubles in the hour, and goes on", hours -> 1 + hours),
            new Ice("Trebles in the hour, and goes on", hours -> 1 + 2 * hours),
            new Ice("Doubles in the hour, then stays", hours -> 1 + Math.min(1, hours)),
            new Ice("Doubles every hour", hours -> Math.pow(2, hours)),
            new Ice("Doubled at once 15 minutes ago", hours -> hours < 0.75 ? 1 : 2),
            new Ice("Halves in the hour, then stays", hours -> 1 - Math.min(1, hours) / 2));

    private final long seed;
    private final int trials;
    private final double peaksAnHour;

    Calibration(long seed, int trials, double peaksAnHour) {
        this.seed = seed;
        this.trials = trials;
        this.peaksAnHour = peaksAnHour;
    }

    public static void main(String[] arguments) {
        Calibration run = new Calibration(
                Long.parseLong(arguments[0]), Integer.parseInt(arguments[1]), Double.parseDouble(arguments[2]));
        System.out.println("Passed, covered and loss ratio for: 60 minutes, 120 minutes, plain Weibull at 60 minutes");
        LAWS.forEach(law -> run.printRow(law.name(), law, STEADY));
        CHANGES.forEach(ice -> run.printRow(ice.name(), LAWS.get(0), ice));
    }

    private void printRow(String name, Law law, Ice ice) {
        System.out.println("| " + name + " |" + score(law, ice, ours(60)).cells()
                + score(law, ice, ours(120)).cells()
                + score(law, ice, Calibration::plainWeibull).cells());
    }

    static Function<List<Sample>, Horizon> ours(int minutes) {
        return peaks -> Forecast.ofPeaks(peaks).orElseThrow().within(minutes);
    }

    Score score(Law law, Ice ice, Function<List<Sample>, Horizon> method) {
        Random random = new Random(seed + law.name().hashCode() + ice.name().hashCode());
        double passed = 0;
        double covered = 0;
        double loss = 0;
        double lossOfLastHour = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Sample> past = peaks(random, law, ice, 0, HOUR_S);
            Horizon forecast = method.apply(past);
            double outcome = greatest(peaks(random, law, ice, HOUR_S, HOUR_S + 60.0 * forecast.minutes()));
            passed += outcome > forecast.q95() ? 1 : 0;
            covered += outcome >= forecast.q05() && outcome <= forecast.q95() ? 1 : 0;
            loss += forecast.loss(outcome);
            lossOfLastHour += Horizon.lossOfGuess(greatest(past), outcome);
        }
        return new Score(passed / trials, covered / trials, loss / lossOfLastHour);
    }

    List<Sample> peaks(Random random, Law law, Ice ice, double fromS, double toS) {
        List<Sample> peaks = new ArrayList<>();
        double gapS = HOUR_S / peaksAnHour;
        for (double t = fromS + gapS * weibull(random, 1); t < toS; t += gapS * weibull(random, 1)) {
            double severity = ice.severity().applyAsDouble(t / HOUR_S);
            peaks.add(new Sample(t, 0.05 * severity * law.peak().applyAsDouble(random)));
        }
        return peaks;
    }

    /** The usual practice: a maximum-likelihood Weibull law of all peaks, raised to their number. */
    static Horizon plainWeibull(List<Sample> peaks) {
        double[] logs =
                peaks.stream().mapToDouble(peak -> Math.log(peak.value())).toArray();
        double meanLog = Arrays.stream(logs).average().orElseThrow();
        DoubleUnaryOperator moment =
                k -> Arrays.stream(logs).map(log -> Math.exp(k * log)).sum();
        double shape = new BrentSolver(1e-4)
                .solve(
                        100,
                        k -> Arrays.stream(logs)
                                                .map(log -> Math.exp(k * log) * log)
                                                .sum()
                                        / moment.applyAsDouble(k)
                                - 1 / k
                                - meanLog,
                        0.2,
                        10);
        double scale = Math.pow(moment.applyAsDouble(shape) / logs.length, 1 / shape);
        DoubleUnaryOperator quantile = p -> scale * Math.pow(-Math.log1p(-Math.pow(p, 1.0 / logs.length)), 1 / shape);
        return new Horizon(
                60,
                quantile.applyAsDouble(0.05),
                quantile.applyAsDouble(0.5),
                quantile.applyAsDouble(0.95),
                Double.NaN);
    }

    private static double greatest(List<Sample> peaks) {
        return peaks.stream().mapToDouble(Sample::value).max().orElse(0);
    }

    private static double weibull(Random random, double shape) {
        return Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
    }

    private static double mixed(Random random, double share, double factor) {
        return weibull(random, 1) * (random.nextDouble() < share ? factor : 1);
    }
}
