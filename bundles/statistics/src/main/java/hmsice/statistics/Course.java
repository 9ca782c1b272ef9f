package hmsice.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One account of how the severity of impacts has moved: not at all, along a ramp, or in a step. Severity is the mean
 * height of peaks, and is 1 over the record as a whole.
 *
 * @param changeS when the ramp began or the step came
 * @param rise of severity, from before the change until the end of the record
 * @param error standard error of the logarithm of the severity at the end
 * @param logOdds in favour of this account, against steady ice
 */
record Course(Shape shape, double changeS, double endS, double before, double rise, double error, double logOdds) {
    enum Shape {
        RAMP,
        STEP;

        double progress(double timeS, double changeS, double endS) {
            if (timeS < changeS) {
                return 0;
            }
            return this == STEP ? 1 : (timeS - changeS) / (endS - changeS);
        }
    }

    private record Candidate(Shape shape, double lastShare, double priorOdds) {}

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate(Shape.RAMP, 1, 0.25),
            new Candidate(Shape.RAMP, 0.5, 0.04),
            new Candidate(Shape.RAMP, 0.25, 0.01),
            new Candidate(Shape.STEP, 0.75, 0.01),
            new Candidate(Shape.STEP, 0.5, 0.02),
            new Candidate(Shape.STEP, 0.35, 0.02),
            new Candidate(Shape.STEP, 0.25, 0.02),
            new Candidate(Shape.STEP, 0.15, 0.02),
            new Candidate(Shape.STEP, 0.08, 0.02),
            new Candidate(Shape.STEP, 0.04, 0.02));
    private static final int FEWEST_ON_EACH_SIDE = 5;
    private static final double LEAST_SEVERITY = 0.1;
    private static final double USUAL_RISE = 0.7;
    private static final int REWEIGHTINGS = 3;

    /** A ramp is carried on for at most this many times as long as it has been seen. */
    private static final double FARTHEST_REACH = 2;

    /** A shorter ramp is a turn or a ridge: its level is kept, but not its growth. */
    private static final double SHORTEST_TREND_S = 600;

    /** Steady ice, then every change that the peaks could show. Heights are positive and in order of time. */
    static List<Course> candidates(double[] timesS, double[] heights) {
        double startS = timesS[0];
        double endS = timesS[timesS.length - 1];
        List<Course> courses = new ArrayList<>(List.of(new Course(Shape.STEP, startS, endS, 1, 0, 0, 0)));
        double mean = Arrays.stream(heights).average().orElseThrow();
        double[] relative = Arrays.stream(heights).map(height -> height / mean).toArray();
        // Cube roots are nearly normal, so that one great impact does not pass for a trend.
        double[] roots = Arrays.stream(relative).map(Math::cbrt).toArray();
        for (Candidate candidate : CANDIDATES) {
            double changeS = endS - candidate.lastShare() * (endS - startS);
            double[] progress = Arrays.stream(timesS)
                    .map(timeS -> candidate.shape().progress(timeS, changeS, endS))
                    .toArray();
            long late = Arrays.stream(progress).filter(each -> each > 0.5).count();
            if (Math.min(late, progress.length - late) >= FEWEST_ON_EACH_SIDE) {
                double logOdds = Math.log(candidate.priorOdds()) + logEvidence(progress, roots);
                if (Double.isFinite(logOdds)) {
                    courses.add(fit(candidate.shape(), changeS, endS, progress, relative, logOdds));
                }
            }
        }
        return courses;
    }

    double severity(double timeS) {
        return Math.max(LEAST_SEVERITY, before + rise * shape.progress(timeS, changeS, endS));
    }

    /** Growth is carried on. Easing is not, and may be undone. */
    double severityAhead(double aheadS, Draw draw) {
        double now = severity(endS);
        if (rise < 0) {
            return draw.relapses() ? 1 : now;
        }
        boolean goesOn = shape == Shape.RAMP && endS - changeS >= SHORTEST_TREND_S;
        double reach = goesOn ? Math.min(FARTHEST_REACH, aheadS / (endS - changeS)) : 0;
        return (now + rise * reach * draw.persistence()) * Math.exp(error * draw.severityError());
    }

    /** The Bayes factor of a line against a constant, with a normal prior on its rise. */
    private static double logEvidence(double[] progress, double[] roots) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < roots.length; i++) {
            line.addData(progress[i], roots[i]);
        }
        double priorVariance = USUAL_RISE * USUAL_RISE / 9;
        double variance = line.getTotalSumSquares() / roots.length / line.getXSumSquares();
        double shrinkage = priorVariance / (priorVariance + variance);
        double unexplained = Math.max(1e-12, 1 - shrinkage * line.getRSquare());
        return (Math.log(1 - shrinkage) - (roots.length - 1) * Math.log(unexplained)) / 2;
    }

    /** Least squares, weighted for a scatter that grows with severity. */
    private static Course fit(
            Shape shape, double changeS, double endS, double[] progress, double[] heights, double logOdds) {
        double before = 1;
        double rise = 0;
        double error = 0;
        for (int round = 0; round < REWEIGHTINGS; round++) {
            double w = 0;
            double wx = 0;
            double wxx = 0;
            double wy = 0;
            double wxy = 0;
            double scatter = 0;
            for (int i = 0; i < heights.length; i++) {
                double expected = Math.max(LEAST_SEVERITY, before + rise * progress[i]);
                double weight = 1 / (expected * expected);
                w += weight;
                wx += weight * progress[i];
                wxx += weight * progress[i] * progress[i];
                wy += weight * heights[i];
                wxy += weight * progress[i] * heights[i];
                scatter += weight * (heights[i] - expected) * (heights[i] - expected);
            }
            double determinant = w * wxx - wx * wx;
            rise = (w * wxy - wx * wy) / determinant;
            before = (wy - rise * wx) / w;
            double varianceAtEnd = scatter / heights.length * (w - 2 * wx + wxx) / determinant;
            error = Math.sqrt(varianceAtEnd) / Math.max(LEAST_SEVERITY, before + rise);
        }
        return new Course(shape, changeS, endS, before, rise, error, logOdds);
    }
}
