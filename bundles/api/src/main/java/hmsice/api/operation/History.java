package hmsice.api.operation;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Named figures over time, oldest first, as a chart takes them. NaN is unknown.
 *
 * @param timeS since 1970
 */
public record History(double[] timeS, Map<String, double[]> figures) {
    public static final History EMPTY = new History(new double[0], Map.of());

    public History {
        int moments = timeS.length;
        if (figures.values().stream().anyMatch(figure -> figure.length != moments)) {
            throw new IllegalArgumentException("each figure needs a value for each moment");
        }
    }

    /** With one more moment, and without those older than {@code kept}. A break in time stays a break in the lines. */
    public History plus(Instant time, Map<String, Double> values, Duration step, Duration kept) {
        double nowS = time.toEpochMilli() / 1000.0;
        boolean afterBreak = timeS.length > 0 && nowS - timeS[timeS.length - 1] > 3.0 * step.toSeconds();
        History before = afterBreak ? appended(timeS[timeS.length - 1] + 1, values.keySet(), Map.of(), 0) : this;
        int expired = (int) Arrays.stream(before.timeS)
                .filter(each -> each <= nowS - kept.toSeconds())
                .count();
        return before.appended(nowS, values.keySet(), values, expired);
    }

    public double[] figure(String name) {
        double[] values = figures.get(name);
        return values != null
                ? values
                : DoubleStream.generate(() -> Double.NaN).limit(timeS.length).toArray();
    }

    private History appended(double atS, Set<String> names, Map<String, Double> values, int skipped) {
        Map<String, double[]> longer = new TreeMap<>();
        names.forEach(name -> longer.put(name, appended(figure(name), values.getOrDefault(name, Double.NaN), skipped)));
        return new History(appended(timeS, atS, skipped), longer);
    }

    private static double[] appended(double[] values, double value, int skipped) {
        double[] longer = Arrays.copyOfRange(values, skipped, values.length + 1);
        longer[longer.length - 1] = value;
        return longer;
    }
}
