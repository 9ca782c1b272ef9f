package hmsice.api.archive;

import hmsice.api.samples.SampleBlock;
import java.time.Instant;
import java.util.Optional;

/**
 * A point's known stress over some time.
 *
 * @param seconds how long it was known
 * @param peakIndex against the threshold in force at {@code peakMicros}
 */
public record StressSummary(
        double seconds, double minMpa, double maxMpa, double meanMpa, double sdMpa, double peakIndex, long peakMicros) {
    /** Of some scans of one channel of a stress block; empty if none is known. */
    public static Optional<StressSummary> of(SampleBlock block, int channel, int from, int to, double thresholdMpa) {
        float[] values = block.values()[channel];
        int count = 0;
        int least = -1;
        int greatest = -1;
        double sum = 0;
        double squares = 0;
        for (int scan = from; scan < to; scan++) {
            double value = values[scan];
            if (!Double.isNaN(value)) {
                least = count == 0 || value < values[least] ? scan : least;
                greatest = count == 0 || value > values[greatest] ? scan : greatest;
                sum += value;
                squares += value * value;
                count++;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        double mean = sum / count;
        int peak = -values[least] > values[greatest] ? least : greatest;
        return Optional.of(new StressSummary(
                count * block.spacingMicros() / 1e6,
                values[least],
                values[greatest],
                mean,
                Math.sqrt(Math.max(0, squares / count - mean * mean)),
                Math.abs(values[peak]) / thresholdMpa,
                block.micros(peak)));
    }

    /** Over both times, each weighted by its length. */
    public StressSummary plus(StressSummary other) {
        double total = seconds + other.seconds;
        double share = total > 0 ? other.seconds / total : 0.5;
        double step = other.meanMpa - meanMpa;
        double variance =
                (1 - share) * sdMpa * sdMpa + share * other.sdMpa * other.sdMpa + share * (1 - share) * step * step;
        StressSummary worse = other.peakIndex > peakIndex ? other : this;
        return new StressSummary(
                total,
                Math.min(minMpa, other.minMpa),
                Math.max(maxMpa, other.maxMpa),
                meanMpa + share * step,
                Math.sqrt(variance),
                worse.peakIndex,
                worse.peakMicros);
    }

    public Instant peakAt() {
        return Instant.ofEpochMilli(Math.floorDiv(peakMicros, 1000));
    }
}
