package hmsice.ext.iceload.record;

import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.setup.Measure;
import hmsice.ext.iceload.solve.Identifier;
import hmsice.ext.iceload.solve.Load;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers an array's statistics (4.4). Intervals end on whole multiples of their length, in UTC. */
public final class IntervalRecorder {
    private static final double LEAST_STRESS_PEAK = 0.03;
    private static final List<Measure> MEASURES = List.of(Measure.values());

    private final GaugeArray array;
    private final long lengthMs;
    private final List<Interval> ended = new ArrayList<>();
    private List<SeriesRecorder> series = List.of();
    private Instant from = Instant.EPOCH;
    private Instant to = Instant.EPOCH;
    private boolean changed;

    public IntervalRecorder(GaugeArray array, Duration length) {
        this.array = array;
        lengthMs = length.toMillis();
    }

    /** The rise that counts as an impact: more, where the gauges are noisier. */
    public double leastPeak(Measure measure) {
        return measure.leastPeak() * Math.max(1, array.noiseUe() / Identifier.USUAL_NOISE_UE);
    }

    public void add(Instant time, double stepS, Load load, double[] stressMpa) {
        if (series.isEmpty() || time.toEpochMilli() / lengthMs > from.toEpochMilli() / lengthMs) {
            begin(time);
        }
        to = time;
        changed = true;
        for (int i = 0; i < MEASURES.size(); i++) {
            series.get(i).add(load.known() ? MEASURES.get(i).of(load) : Double.NaN, stepS);
        }
        for (int gauge = 0; gauge < stressMpa.length; gauge++) {
            series.get(MEASURES.size() + gauge).add(stressMpa[gauge], stepS);
        }
    }

    /** The intervals that have ended or grown since the last call. */
    public List<Interval> takeChanges() {
        List<Interval> changes = Stream.concat(ended.stream(), changed ? Stream.of(present()) : Stream.empty())
                .toList();
        ended.clear();
        changed = false;
        return changes;
    }

    private Interval present() {
        return new Interval(
                array.id(),
                from,
                to,
                series.stream().map(SeriesRecorder::series).toList());
    }

    private void begin(Instant time) {
        if (!series.isEmpty()) {
            series.forEach(SeriesRecorder::finish);
            ended.add(present());
        }
        from = time;
        series = Stream.concat(
                        MEASURES.stream()
                                .map(measure -> new SeriesRecorder(
                                        measure.key(),
                                        measure.unit(),
                                        array.capacity().getOrDefault(measure, Double.NaN),
                                        leastPeak(measure))),
                        array.gauges().stream()
                                .map(point -> new SeriesRecorder(
                                        point.name(),
                                        "MPa",
                                        point.threshold().mpa(),
                                        LEAST_STRESS_PEAK * point.threshold().mpa())))
                .toList();
    }
}
