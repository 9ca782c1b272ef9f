package hmsice.api.samples;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Consecutive scans of one instrument. NaN is a missing reading; an infinity is a converter at the end of its range.
 * Receivers share a block and must not change it.
 *
 * @param stream changes whenever the numbering starts again
 * @param sequence counts the stream's blocks; a step over 1 means that the bus lost some
 * @param firstScan counts the stream's scans, lost ones included
 * @param startMicros time of the first scan, since 1970
 * @param spacingMicros time between scans on the system's clock; less than 1/rate in a fast replay
 * @param rateHz the rate the signal was sampled at
 * @param values by channel, then by scan
 */
public record SampleBlock(
        String instrument,
        long stream,
        long sequence,
        long firstScan,
        long startMicros,
        double spacingMicros,
        double rateHz,
        List<Channel> channels,
        float[][] values) {

    public SampleBlock {
        if (channels.isEmpty() || values.length != channels.size() || !(rateHz > 0 && Double.isFinite(rateHz))) {
            throw new IllegalArgumentException("a block needs a rate, channels, and values for each");
        }
    }

    public int scans() {
        return values[0].length;
    }

    public long micros(int scan) {
        return startMicros + Math.round(scan * spacingMicros);
    }

    public Instant time(int scan) {
        return Instant.EPOCH.plus(micros(scan), ChronoUnit.MICROS);
    }

    /** Whether this block goes on from the other with no scan between them. */
    public boolean follows(SampleBlock previous) {
        return stream == previous.stream && firstScan == previous.firstScan + previous.scans();
    }
}
