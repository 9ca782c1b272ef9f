package hmsice.survey.history;

import hmsice.api.Keyword;
import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A point's stress over a span, in columns that keep every extreme. NaN is a time with no known stress.
 *
 * @param timeS seconds since 1970, of each sample or of the middle of each column
 * @param thresholdMpa the last that held in the span; each index is against the one that held at its time
 */
public record Trace(
        Source source,
        double thresholdMpa,
        List<Double> timeS,
        List<Double> minMpa,
        List<Double> maxMpa,
        List<Double> index) {
    private static final int COLUMNS = 800;
    private static final int MOST_SINGLE_SAMPLES = 4000;
    private static final double LONGEST_FROM_SAMPLES_S = 600;
    private static final double LONGEST_FROM_MINUTES_S = 3 * 86_400;
    private static final double LONGEST_WITH_HOLES_S = 120;

    /** What the trace is made from. */
    public enum Source implements Keyword {
        SAMPLES,
        /** The least and greatest sample of each column. */
        ENVELOPE,
        MINUTES,
        HOURS
    }

    /** With an empty name, the worst of all points, from the statistics. */
    public static Trace of(History history, String point, Span span) throws IOException {
        double thresholdMpa = point.isEmpty() ? Double.NaN : History.thresholdMpa(history.stretches(span), point);
        Interval.Length length =
                span.seconds() > LONGEST_FROM_MINUTES_S ? Interval.Length.HOUR : Interval.Length.MINUTE;
        Columns statistics = Columns.of(span, length);
        history.archive()
                .intervals(
                        span.from(),
                        span.to(),
                        length,
                        name -> point.isEmpty() || name.equals(point),
                        interval -> interval.points()
                                .values()
                                .forEach(stress -> statistics.add(SampleBlock.microsOf(interval.start()), stress)));
        if (!point.isEmpty() && span.seconds() <= LONGEST_FROM_SAMPLES_S) {
            Optional<Trace> fine = fromSamples(history, point, span, thresholdMpa, statistics.knownS());
            if (fine.isPresent()) {
                return fine.get();
            }
        }
        return statistics.trace(length == Interval.Length.HOUR ? Source.HOURS : Source.MINUTES, thresholdMpa);
    }

    /** Empty where the samples have expired, so that the statistics say more. */
    private static Optional<Trace> fromSamples(
            History history, String point, Span span, double thresholdMpa, double monitoredS) throws IOException {
        Columns columns =
                new Columns(SampleBlock.microsOf(span.from()), Math.max(1, span.seconds() * 1e6 / COLUMNS), COLUMNS);
        Trace samples = empty(Source.SAMPLES, thresholdMpa);
        history.stress(point, span, (block, thresholdThen) -> {
            columns.add(block, thresholdThen);
            if (samples.timeS.size() <= MOST_SINGLE_SAMPLES) {
                samples.append(block, thresholdThen);
            }
        });
        if (columns.knownS() == 0 || (span.seconds() > LONGEST_WITH_HOLES_S && columns.knownS() < monitoredS / 2)) {
            return Optional.empty();
        }
        return Optional.of(
                samples.timeS.size() <= MOST_SINGLE_SAMPLES ? samples : columns.trace(Source.ENVELOPE, thresholdMpa));
    }

    private static Trace empty(Source source, double thresholdMpa) {
        return new Trace(
                source, thresholdMpa, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private void append(SampleBlock block, double thresholdThen) {
        double startS = block.startMicros() / 1e6;
        double stepS = block.spacingMicros() / 1e6;
        if (!timeS.isEmpty() && startS - timeS.get(timeS.size() - 1) > 2 * stepS) {
            append(startS - stepS, Double.NaN, Double.NaN, Double.NaN);
        }
        for (int scan = 0; scan < block.scans(); scan++) {
            double mpa = block.values()[0][scan];
            append(block.micros(scan) / 1e6, mpa, mpa, Math.abs(mpa) / thresholdThen);
        }
    }

    private void append(double time, double min, double max, double peak) {
        timeS.add(time);
        minMpa.add(min);
        maxMpa.add(max);
        index.add(peak);
    }

    private static final class Columns {
        private final long startMicros;
        private final double widthMicros;
        private final int count;
        private final Map<Integer, StressSummary> known = new HashMap<>();

        Columns(long startMicros, double widthMicros, int count) {
            this.startMicros = startMicros;
            this.widthMicros = widthMicros;
            this.count = count;
        }

        /** Each a whole number of intervals wide. */
        static Columns of(Span span, Interval.Length length) {
            Span aligned = new Span(length.startOf(span.from()), span.to());
            double widthS = length.seconds() * Math.max(1, Math.ceil(aligned.seconds() / length.seconds() / COLUMNS));
            return new Columns(
                    SampleBlock.microsOf(aligned.from()), widthS * 1e6, (int) Math.ceil(aligned.seconds() / widthS));
        }

        private int column(long micros) {
            return (int) Math.min(count - 1, (micros - startMicros) / widthMicros);
        }

        void add(long micros, StressSummary stress) {
            known.merge(column(micros), stress, StressSummary::plus);
        }

        void add(SampleBlock block, double thresholdMpa) {
            for (int from = 0; from < block.scans(); ) {
                long micros = block.micros(from);
                int to = Math.max(
                        from + 1, block.scanAt(startMicros + (long) Math.ceil((column(micros) + 1) * widthMicros)));
                StressSummary.of(block, 0, from, to, thresholdMpa).ifPresent(stress -> add(micros, stress));
                from = to;
            }
        }

        double knownS() {
            return known.values().stream().mapToDouble(StressSummary::seconds).sum();
        }

        Trace trace(Source source, double thresholdMpa) {
            Trace trace = empty(source, thresholdMpa);
            for (int column = 0; column < count; column++) {
                double timeS = (startMicros + (column + 0.5) * widthMicros) / 1e6;
                StressSummary stress = known.get(column);
                if (stress == null) {
                    trace.append(timeS, Double.NaN, Double.NaN, Double.NaN);
                } else {
                    trace.append(timeS, stress.minMpa(), stress.maxMpa(), stress.peakIndex());
                }
            }
            return trace;
        }
    }
}
