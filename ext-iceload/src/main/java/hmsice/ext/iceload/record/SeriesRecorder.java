package hmsice.ext.iceload.record;

import hmsice.statistics.PeakFinder;
import hmsice.statistics.Sample;
import java.util.ArrayList;
import java.util.List;

/** Gathers one {@link Series} sample by sample. */
final class SeriesRecorder {
    /** Peaks closer than this are one impact, which also bounds how many are kept. */
    private static final double SEPARATION_S = 1;

    private final String name;
    private final String unit;
    private final double limit;
    private final PeakFinder finder;
    private final List<Sample> peaks = new ArrayList<>();
    private double watchedS;
    private long count;
    private double max = Double.NaN;
    private double min = Double.NaN;
    private double mean;
    private double squares;

    SeriesRecorder(String name, String unit, double limit, double leastPeak) {
        this.name = name;
        this.unit = unit;
        this.limit = limit;
        finder = new PeakFinder(leastPeak, this::notePeak);
    }

    void add(double value, double stepS) {
        finder.add(watchedS, Math.abs(value));
        if (Double.isNaN(value)) {
            return;
        }
        watchedS += stepS;
        max = count == 0 ? value : Math.max(max, value);
        min = count == 0 ? value : Math.min(min, value);
        // Welford's update.
        double fromMean = value - mean;
        mean += fromMean / ++count;
        squares += fromMean * (value - mean);
    }

    void finish() {
        finder.finish();
    }

    Series series() {
        return new Series(
                name,
                unit,
                limit,
                watchedS,
                max,
                min,
                count == 0 ? Double.NaN : mean,
                Math.sqrt(squares / count),
                peaks.stream()
                        .mapToDouble(peak -> Math.round(peak.value() * 1000) / 1000.0)
                        .toArray());
    }

    private void notePeak(Sample peak) {
        int last = peaks.size() - 1;
        if (last < 0 || peak.timeS() - peaks.get(last).timeS() >= SEPARATION_S) {
            peaks.add(peak);
        } else if (peak.value() > peaks.get(last).value()) {
            peaks.set(last, peak);
        }
    }
}
