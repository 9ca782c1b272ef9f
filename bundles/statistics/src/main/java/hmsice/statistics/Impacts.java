package hmsice.statistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The impacts to come: how often, how severe, and with what tail. Each course of the ice counts by its odds. */
final class Impacts {
    private static final double RECENT_SHARE = 0.25;
    private static final double RATE_CHANGE_SD = 3;

    private final double[] timesS;
    private final double[] heights;
    private final double pivot;
    private final List<Course> courses;
    private final Weights odds;
    private final Map<Integer, Tail> tails = new HashMap<>();
    private final double watchedS;
    private final double paceNow;

    /** The peaks are in order of time, on a clock that ran only while the signal was watched. */
    Impacts(List<Sample> peaks, double fromS, double nowS) {
        timesS = peaks.stream().mapToDouble(Sample::timeS).toArray();
        double[] values = peaks.stream().mapToDouble(Sample::value).toArray();
        pivot = pivot(values);
        heights = Arrays.stream(values).map(value -> value - pivot).toArray();
        courses = Course.candidates(timesS, heights);
        odds = Weights.ofLogs(courses.stream().mapToDouble(Course::logOdds).toArray());
        watchedS = nowS - fromS;
        paceNow = pace(timesS, nowS - RECENT_SHARE * watchedS);
    }

    /** The greatest peak within one step of one possible future. */
    double greatest(int step, Draw draw) {
        int chosen = odds.pick(draw.courseRank());
        Tail tail = tails.computeIfAbsent(chosen, index -> steadied(courses.get(index)));
        double pace = paceNow < 1 && draw.relapses() ? 1 : paceNow;
        double tailPeaks = pace * tail.count() * Forecast.STEP_S / watchedS;
        double height = Math.max(0, tail.level(draw.tailRank(), tailPeaks / draw.luck()[step]));
        return pivot + height * courses.get(chosen).severityAhead((step + 0.5) * Forecast.STEP_S, draw);
    }

    /** The probability that impacts are growing. */
    double worsening() {
        return odds.mean(index -> courses.get(index).rise() > 0 ? 1 : 0);
    }

    private Tail steadied(Course course) {
        return new Tail(IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i] / course.severity(timesS[i]))
                .toArray());
    }

    /** The recent rate of impacts over that of the whole record; 1 unless chance cannot explain the difference. */
    private static double pace(double[] timesS, double recentFromS) {
        double expected = RECENT_SHARE * timesS.length;
        long recent = Arrays.stream(timesS).filter(timeS -> timeS > recentFromS).count();
        boolean changed = Math.abs(recent - expected) > RATE_CHANGE_SD * Math.sqrt(expected * (1 - RECENT_SHARE));
        return changed ? (recent + 0.5) / expected : 1;
    }

    /**
     * The level that peaks grow away from. It is zero when the lowest grow in step with the mean, and the lowest peak
     * itself when they stay put, as they do in a list cut off at a threshold.
     */
    private static double pivot(double[] values) {
        int half = values.length / 2;
        var early = Arrays.stream(values, 0, half).summaryStatistics();
        var late = Arrays.stream(values, half, values.length).summaryStatistics();
        double lowest = Math.min(early.getMin(), late.getMin());
        double meanRise = late.getAverage() - early.getAverage();
        double lowestRise = late.getMin() - early.getMin();
        double crossing = (early.getMin() * meanRise - early.getAverage() * lowestRise) / (meanRise - lowestRise);
        boolean fansOut = Math.abs(meanRise) > Math.abs(lowestRise);
        return fansOut ? Math.max(0, Math.min(lowest, crossing)) : 0;
    }
}
