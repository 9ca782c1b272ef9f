package hmsice.polaris.speed;

import hmsice.api.monitor.Level;
import hmsice.polaris.speed.SpeedAdvice.Basis;
import hmsice.polaris.speed.SpeedAdvice.Confidence;
import hmsice.statistics.Exceedance;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How the hull's peaks answer to speed in one kind of ice. They are taken to grow as a power of speed; scaled by it to
 * one speed, their tail gives the chance of a warning at any other.
 */
public final class SpeedResponse {
    /** The accepted chance of reaching the warning level within the horizon. */
    private static final double RISK = 0.2;

    private static final double HORIZON_S = 3600;
    private static final int FEWEST_IMPACTS = 60;
    /** Three hours: ice of one name changes over a long passage. */
    private static final int MOST_SPELLS = 1080;
    /** The midpoints of five equally likely parts of a normal law, from its 10th to its 90th percentile. */
    private static final List<Double> EXPONENT_ERRORS = List.of(-1.2816, -0.5244, 0.0, 0.5244, 1.2816);
    /** Speeds that differ by less than this share tell nothing of speed's effect. */
    private static final double LEAST_SPREAD = 0.03;

    private static final double SIGNIFICANT_ERRORS = 2;
    private static final double FURTHEST_BELOW_TRIED = 0.5;
    private static final double SLOWEST_KN = 1;
    private static final double STEP_KN = 0.5;

    /** The peaks as they would have been at 1 kn, under one exponent. */
    private record Law(double exponent, Exceedance peaks) {
        double risk(double speedKn) {
            return peaks.probability(Level.WARNING_INDEX / Math.pow(speedKn, exponent), HORIZON_S);
        }
    }

    private final List<Spell> struck;
    private final double recordS;
    private final int minutes;
    private final double slowestTriedKn;
    private final double fastestTriedKn;

    private SpeedResponse(List<Spell> struck, int spells) {
        this.struck = struck;
        this.recordS = (double) spells * Spell.SECONDS;
        this.minutes = spells * Spell.SECONDS / 60;
        double[] speeds = struck.stream().mapToDouble(Spell::speedKn).sorted().toArray();
        this.slowestTriedKn = speeds[speeds.length / 20];
        this.fastestTriedKn = speeds[speeds.length * 9 / 10];
    }

    /** From the spells of one kind of ice, in order of time. */
    public static SpeedAdvice advise(List<Spell> like) {
        List<Spell> recent = like.subList(Math.max(0, like.size() - MOST_SPELLS), like.size());
        List<Spell> struck = recent.stream().filter(spell -> spell.peak() > 0).toList();
        return struck.size() < FEWEST_IMPACTS
                ? SpeedAdvice.none(Basis.TOO_FEW_DATA, recent.size() * Spell.SECONDS / 60)
                : new SpeedResponse(struck, recent.size()).advise();
    }

    private SpeedAdvice advise() {
        SimpleRegression fit = new SimpleRegression();
        struck.forEach(spell -> fit.addData(Math.log(spell.speedKn()), Math.log(spell.peak())));
        double error = fit.getSlopeStdErr() * runInflation(fit);
        boolean varied = Math.sqrt(fit.getXSumSquares() / struck.size()) >= LEAST_SPREAD;
        if (!varied || !(fit.getSlope() > SIGNIFICANT_ERRORS * error)) {
            return withoutTrend();
        }
        List<Law> laws = EXPONENT_ERRORS.stream()
                .map(errors -> law(fit.getSlope() + errors * error))
                .toList();
        double speedKn = fastestSafe(laws);
        if (Double.isNaN(speedKn)) {
            return SpeedAdvice.none(Basis.TOO_HEAVY, minutes);
        }
        double[] each = laws.stream()
                .mapToDouble(law -> fastestSafe(List.of(law)))
                .map(kn -> Double.isNaN(kn) ? 0 : kn)
                .sorted()
                .toArray();
        return advice(speedKn, each[0], each[each.length - 1]);
    }

    /** All that can be said is that the usual speed has been light on the hull, if it has. */
    private SpeedAdvice withoutTrend() {
        double usualKn = struck.stream().mapToDouble(Spell::speedKn).sorted().toArray()[struck.size() / 2];
        if (law(0).risk(usualKn) > RISK) {
            return SpeedAdvice.none(Basis.NO_TREND, minutes);
        }
        double speedKn = roundedDown(usualKn);
        return new SpeedAdvice(
                Basis.USUAL_SPEED, speedKn, speedKn, speedKn, Confidence.LOW, minutes, Basis.USUAL_SPEED.note());
    }

    private SpeedAdvice advice(double speedKn, double lowKn, double highKn) {
        Basis basis = speedKn < roundedDown(fastestTriedKn) ? Basis.LOADS : Basis.FASTEST_TRIED;
        Confidence confidence = Confidence.MEDIUM;
        if (speedKn < slowestTriedKn - STEP_KN || highKn - lowKn > 3 * STEP_KN || minutes < 30) {
            confidence = Confidence.LOW;
        } else if (highKn - lowKn <= STEP_KN && minutes >= 120) {
            confidence = Confidence.HIGH;
        }
        return new SpeedAdvice(basis, speedKn, lowKn, highKn, confidence, minutes, basis.note());
    }

    /** NaN if no speed near those tried will do. */
    private double fastestSafe(List<Law> laws) {
        double floorKn = Math.max(SLOWEST_KN, FURTHEST_BELOW_TRIED * slowestTriedKn);
        return DoubleStream.iterate(roundedDown(fastestTriedKn), kn -> kn >= floorKn, kn -> kn - STEP_KN)
                .filter(kn -> laws.stream().mapToDouble(law -> law.risk(kn)).sum() <= RISK * laws.size())
                .findFirst()
                .orElse(Double.NaN);
    }

    private Law law(double exponent) {
        double[] scaled = struck.stream()
                .mapToDouble(spell -> spell.peak() / Math.pow(spell.speedKn(), exponent))
                .toArray();
        return new Law(exponent, Exceedance.of(scaled, recordS).orElseThrow());
    }

    /** Heavy ice comes in runs, so the spells tell less than as many independent ones would. */
    private double runInflation(SimpleRegression fit) {
        double[] misses = struck.stream()
                .mapToDouble(spell -> Math.log(spell.peak()) - fit.predict(Math.log(spell.speedKn())))
                .toArray();
        double shared = IntStream.range(1, misses.length)
                .mapToDouble(i -> misses[i] * misses[i - 1])
                .sum();
        double correlation = shared > 0 ? Math.min(0.95, shared / fit.getSumSquaredErrors()) : 0;
        return Math.sqrt((1 + correlation) / (1 - correlation));
    }

    private static double roundedDown(double speedKn) {
        return Math.floor(speedKn / STEP_KN) * STEP_KN;
    }
}
