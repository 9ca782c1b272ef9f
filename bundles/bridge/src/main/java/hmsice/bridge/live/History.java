package hmsice.bridge.live;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Each point's stress over the last minute and each region's worst index over two hours, with every peak kept. */
final class History {
    private static final long MICROS_PER_S = 1_000_000;
    private static final long TRACE_STEP_MICROS = 50_000;
    private static final int TRACE_STEPS = 1_200;
    private static final long TREND_STEP_MICROS = 5 * MICROS_PER_S;
    private static final int TREND_STEPS = 1_440;

    /** The first step begins at {@code startS}, in seconds since 1970. */
    record Trace(double startS, double stepS, double[] minMpa, double[] maxMpa) {}

    /** Regions are given by their keys. */
    record Trend(double startS, double stepS, double[] worst, Map<String, double[]> regions) {
        Trend {
            regions.values().forEach(Objects::requireNonNull);
        }
    }

    private record Traced(Point point, Extremes stressMpa, Extremes regionIndex) {}

    private final Map<String, Traced> points = new HashMap<>();
    private final Map<String, Extremes> regions = new LinkedHashMap<>();

    History(List<Point> monitored) {
        for (Point point : monitored) {
            Extremes region = regions.computeIfAbsent(point.region().key(), unused -> new Extremes(TREND_STEPS));
            points.put(point.name(), new Traced(point, new Extremes(TRACE_STEPS), region));
        }
    }

    /** Takes the scans a step of the trace at a time; a step of the trend is a whole number of those. */
    synchronized void add(SampleBlock stress) {
        // A slow instrument's scan stands for every step since its previous one, or its trace would be all gaps.
        long stepsBack = Math.min((long) Math.ceil(stress.spacingMicros() / TRACE_STEP_MICROS) - 1, TRACE_STEPS);
        for (int from = 0; from < stress.scans(); ) {
            long step = stress.micros(from) / TRACE_STEP_MICROS;
            int to = Math.max(from + 1, stress.scanAt((step + 1) * TRACE_STEP_MICROS));
            for (int channel = 0; channel < stress.channels().size(); channel++) {
                Traced traced = points.get(stress.channels().get(channel).name());
                if (traced != null) {
                    add(traced, step, Math.max(0, stepsBack), stress.values()[channel], from, to);
                }
            }
            from = to;
        }
    }

    private static void add(Traced traced, long step, long stepsBack, float[] stressMpa, int from, int to) {
        float leastMpa = Float.POSITIVE_INFINITY;
        float greatestMpa = Float.NEGATIVE_INFINITY;
        for (int scan = from; scan < to; scan++) {
            if (Float.isFinite(stressMpa[scan])) {
                leastMpa = Math.min(leastMpa, stressMpa[scan]);
                greatestMpa = Math.max(greatestMpa, stressMpa[scan]);
            }
        }
        if (leastMpa > greatestMpa) {
            return;
        }
        for (long back = stepsBack; back >= 0; back--) {
            traced.stressMpa().add(step - back, leastMpa);
            traced.stressMpa().add(step - back, greatestMpa);
        }
        double index =
                Math.max(-leastMpa, greatestMpa) / traced.point().threshold().mpa();
        traced.regionIndex().add(step * TRACE_STEP_MICROS / TREND_STEP_MICROS, (float) index);
    }

    synchronized Optional<Trace> trace(String point, Instant now) {
        long last = micros(now) / TRACE_STEP_MICROS;
        return Optional.ofNullable(points.get(point))
                .map(traced -> new Trace(
                        seconds((last - TRACE_STEPS + 1) * TRACE_STEP_MICROS),
                        seconds(TRACE_STEP_MICROS),
                        shortened(traced.stressMpa().least(last)),
                        shortened(traced.stressMpa().greatest(last))));
    }

    synchronized Trend trend(Instant now) {
        long last = micros(now) / TREND_STEP_MICROS;
        Map<String, double[]> byRegion = new LinkedHashMap<>();
        regions.forEach((region, index) -> byRegion.put(region, shortened(index.greatest(last))));
        double[] worst = IntStream.range(0, TREND_STEPS)
                .mapToDouble(step -> byRegion.values().stream()
                        .mapToDouble(index -> index[step])
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN))
                .toArray();
        return new Trend(
                seconds((last - TREND_STEPS + 1) * TREND_STEP_MICROS), seconds(TREND_STEP_MICROS), worst, byRegion);
    }

    /** Takes back a trend from before a restart, leaving out what a clock set back would put in the future. */
    synchronized void restore(Trend saved, Instant now) {
        saved.regions().forEach((region, values) -> {
            Extremes index = regions.get(region);
            for (int step = 0; index != null && step < values.length; step++) {
                long micros = Math.round((saved.startS() + step * saved.stepS()) * MICROS_PER_S);
                if (micros <= micros(now)) {
                    index.add(micros / TREND_STEP_MICROS, (float) values[step]);
                }
            }
        });
    }

    /** Four decimals keep the JSON short. */
    private static double[] shortened(double[] values) {
        return Arrays.stream(values).map(value -> Math.rint(value * 1e4) / 1e4).toArray();
    }

    private static long micros(Instant time) {
        return TimeUnit.MILLISECONDS.toMicros(time.toEpochMilli());
    }

    private static double seconds(long micros) {
        return (double) micros / MICROS_PER_S;
    }
}
