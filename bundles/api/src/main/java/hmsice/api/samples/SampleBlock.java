package hmsice.api.samples;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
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

    /** The first scan at or after a time; {@link #scans} if there is none. */
    public int scanAt(long micros) {
        // Half a microsecond, because the times of scans are rounded.
        return (int) Math.max(0, Math.min(scans(), Math.ceil((micros - startMicros - 0.5) / spacingMicros)));
    }

    /** The scans from one up to another, as a block of the given sequence. */
    public SampleBlock part(int from, int to, long partSequence) {
        float[][] part = new float[values.length][];
        Arrays.setAll(part, channel -> Arrays.copyOfRange(values[channel], from, to));
        return new SampleBlock(
                instrument,
                stream,
                partSequence,
                firstScan + from,
                micros(from),
                spacingMicros,
                rateHz,
                channels,
                part);
    }

    /** Whether this block can be joined to a run of others. The whole has one spacing, which must fit every scan. */
    public boolean continues(List<SampleBlock> run) {
        SampleBlock first = run.get(0);
        return follows(run.get(run.size() - 1))
                && Math.abs(first.micros((int) (firstScan - first.firstScan)) - startMicros) < first.spacingMicros / 4
                && channels.equals(first.channels);
    }

    /** A run of blocks, each of which {@link #continues} those before it, as one block of the given sequence. */
    public static SampleBlock joined(List<SampleBlock> run, long sequence) {
        SampleBlock first = run.get(0);
        float[][] values = first.values;
        if (run.size() > 1) {
            values = new float[values.length]
                    [run.stream().mapToInt(SampleBlock::scans).sum()];
            for (SampleBlock block : run) {
                int at = (int) (block.firstScan - first.firstScan);
                for (int channel = 0; channel < values.length; channel++) {
                    System.arraycopy(block.values[channel], 0, values[channel], at, block.scans());
                }
            }
        }
        return new SampleBlock(
                first.instrument,
                first.stream,
                sequence,
                first.firstScan,
                first.startMicros,
                first.spacingMicros,
                first.rateHz,
                first.channels,
                values);
    }

    /** A time as blocks count it. Times beyond any record are held within range. */
    public static long microsOf(Instant time) {
        long limitS = Long.MAX_VALUE / 4_000_000;
        return Math.max(-limitS, Math.min(limitS, time.getEpochSecond())) * 1_000_000 + time.getNano() / 1000;
    }

    /** Whether this block goes on from the other with no scan between them. */
    public boolean follows(SampleBlock previous) {
        return stream == previous.stream && firstScan == previous.firstScan + previous.scans();
    }
}
