package hmsice.drift;

import hmsice.api.monitor.Level;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How fast a sustained index is rising, and how long it would take at that rate to reach the threshold. */
public record Rise(double perHour, double hoursToThreshold) {
    private static final Rise UNKNOWN = new Rise(Double.NaN, Double.NaN);
    private static final double[] WINDOWS_S = {300, 3600};
    private static final double SHORTEST_S = 60;
    private static final int FEWEST_READINGS = 20;
    private static final double STANDARD_ERRORS = 3;
    /** Slower than this is drift of the gauge as much as of the ice. */
    private static final double SLOWEST_PER_HOUR = 0.005;

    /**
     * The steeper of straight lines through the last five minutes and the last hour, so that a new squeeze shows soon
     * and a slow one shows at all. The time is NaN unless the rise stands clear of the scatter.
     */
    public static Rise of(double[] timeS, double[] indexes, double indexNow) {
        List<Rise> lines = Arrays.stream(WINDOWS_S)
                .mapToObj(windowS -> line(timeS, indexes, windowS, indexNow))
                .toList();
        return lines.stream()
                .filter(line -> !Double.isNaN(line.hoursToThreshold()))
                .max(Comparator.comparingDouble(Rise::perHour))
                .orElse(lines.get(lines.size() - 1));
    }

    private static Rise line(double[] timeS, double[] indexes, double windowS, double indexNow) {
        int[] used = IntStream.range(0, timeS.length)
                .filter(i -> timeS[i] > timeS[timeS.length - 1] - windowS && !Double.isNaN(indexes[i]))
                .toArray();
        if (Double.isNaN(indexNow)
                || used.length < FEWEST_READINGS
                || timeS[used[used.length - 1]] - timeS[used[0]] < SHORTEST_S) {
            return UNKNOWN;
        }
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(used).forEach(i -> line.addData((timeS[i] - timeS[used[0]]) / 3600, indexes[i]));
        boolean rising = line.getSlope() >= Math.max(SLOWEST_PER_HOUR, STANDARD_ERRORS * line.getSlopeStdErr());
        return new Rise(
                line.getSlope(), rising ? Math.max(0, Level.ALARM_INDEX - indexNow) / line.getSlope() : Double.NaN);
    }
}
