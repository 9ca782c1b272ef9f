package hmsice.acquisition;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One instrument's scans as numbered, timed blocks, and all that is missing between them as gaps. It outlives
 * connections and drivers. Its station locks it.
 */
final class SampleStream {
    private static final int BLOCK_VALUES = 32_768;
    private static final long FIRST_OUTAGE_REPORT_MICROS = 10 * Micros.SECOND;
    private static final long LAST_OUTAGE_REPORT_MICROS = 600 * Micros.SECOND;

    /** @param speed seconds of signal per second */
    record Format(List<Channel> channels, double rateHz, double speed) {
        boolean live() {
            return speed == 1;
        }
    }

    private final String instrument;
    private final Topic<SampleBlock> topic;
    private final Bus bus;
    private final Backlog backlog;
    private final GapLog gaps;
    private final Timeline timeline;
    private final Deque<SampleBlock> unsent = new ArrayDeque<>();

    private Format format = new Format(List.of(), Double.NaN, 1);
    private float[][] values = new float[0][];
    private int waiting;
    private long stream;
    private long sequence;
    private long nextScan;
    private long expectedNumber;
    private boolean flowing;
    private @Nullable String outage;
    private long outageReportMicros;
    private long ratedScans;
    private long ratedSinceMicros;

    SampleStream(String instrument, Bus bus, Backlog backlog, long nowMicros) {
        this.instrument = instrument;
        this.topic = Topics.SAMPLES.of(instrument);
        this.bus = bus;
        this.backlog = backlog;
        this.gaps = new GapLog(bus);
        this.timeline = new Timeline(nowMicros);
    }

    /** Whether the next scan has to wait. */
    boolean congested(long nowMicros) {
        return !unsent.isEmpty() || (!format.live() && backlog.full(nowMicros));
    }

    void add(Format given, long number, float[] scan, long nowMicros) {
        if (!flowing) {
            resume(given, nowMicros);
        } else if (number != expectedNumber) {
            jump(number - expectedNumber, "the instrument skipped scans", nowMicros);
        }
        expectedNumber = number + 1;
        timeline.arrived(waiting, nowMicros);
        for (int channel = 0; channel < scan.length; channel++) {
            values[channel][waiting] = scan[channel];
        }
        if (++waiting == values[0].length) {
            seal(nowMicros);
        }
    }

    /** The scans before this number will not come, through no fault of the instrument. */
    void skipTo(long number, String reason, long nowMicros) {
        if (flowing && number != expectedNumber) {
            jump(number - expectedNumber, reason, nowMicros);
            expectedNumber = number;
        }
    }

    double speed() {
        return format.speed();
    }

    /** The driver's numbering ends here. Nothing counts as lost unless an outage is declared. */
    void pause(long nowMicros) {
        seal(nowMicros);
        flowing = false;
    }

    /** Scans are lost from the last one until the next. The first reason given stands. */
    void beginOutage(String reason, long nowMicros) {
        pause(nowMicros);
        if (outage == null) {
            outage = reason;
            outageReportMicros = FIRST_OUTAGE_REPORT_MICROS;
        }
    }

    /** The instrument stops on purpose. */
    void rest(long nowMicros) {
        pause(nowMicros);
        reportOutage(nowMicros);
        outage = null;
    }

    /** Sends what has gathered, and reports a long outage in ever longer parts. */
    void tick(long nowMicros) {
        seal(nowMicros);
        if (outage != null && nowMicros - timeline.nextMicros() >= outageReportMicros) {
            reportOutage(nowMicros);
            outageReportMicros = Math.min(2 * outageReportMicros, LAST_OUTAGE_REPORT_MICROS);
        }
        gaps.tick(nowMicros);
    }

    void close(long nowMicros) {
        rest(nowMicros);
        for (SampleBlock block : unsent) {
            int channels = block.channels().size();
            gaps.add(new Gap(
                    instrument, block.time(0), block.time(block.scans()), block.scans(), channels, "the bus was full"));
        }
        gaps.flush();
    }

    /** Including those of an outage that goes on. */
    long lostScans(long nowMicros) {
        return gaps.lostScans() + (outage == null ? 0 : timeline.scansDueBy(nowMicros));
    }

    /** Scans received per second since the last call; a replay's own rate. */
    double takeRateHz() {
        double achievedHz = ratedScans * 1e6 / (timeline.nextMicros() - ratedSinceMicros);
        boolean measured = format.live() && ratedScans > 0;
        ratedScans = 0;
        ratedSinceMicros = timeline.nextMicros();
        return measured ? achievedHz : format.rateHz();
    }

    private void resume(Format given, long nowMicros) {
        boolean goesOn = outage != null && given.equals(format);
        format = given;
        timeline.restart(given.rateHz(), nowMicros);
        if (outage != null) {
            lose(Math.max(1, timeline.scansDueBy(nowMicros)), outage);
        } else {
            timeline.advanceTo(nowMicros);
        }
        if (!goesOn) {
            stream = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
            sequence = 0;
            nextScan = 0;
            int channels = given.channels().size();
            values = new float[channels][Math.max(1, BLOCK_VALUES / channels)];
        }
        outage = null;
        flowing = true;
        ratedScans = 0;
        ratedSinceMicros = timeline.nextMicros();
    }

    /** A count that went back, or farther ahead than the time allows, is not believed: the clock counts instead. */
    private void jump(long skipped, String reason, long nowMicros) {
        seal(nowMicros);
        if (skipped > 0 && (!format.live() || skipped <= timeline.scansDueBy(nowMicros + Micros.SECOND))) {
            lose(skipped, reason);
        } else {
            lose(Math.max(1, timeline.scansDueBy(nowMicros)), "the instrument's scan count jumped");
        }
    }

    private void reportOutage(long nowMicros) {
        if (outage != null) {
            lose(timeline.scansDueBy(nowMicros), outage);
        }
    }

    private void lose(long scans, String reason) {
        if (scans == 0) {
            return;
        }
        Instant from = Micros.instant(timeline.nextMicros());
        if (format.live() || outage != null) {
            timeline.skip(scans);
        }
        nextScan += scans;
        Instant to = Micros.instant(timeline.nextMicros());
        gaps.add(new Gap(instrument, from, to, scans, format.channels().size(), reason));
    }

    private void seal(long nowMicros) {
        if (waiting > 0) {
            int scans = waiting;
            Timeline.Span span =
                    format.live() ? timeline.take(scans) : timeline.takeUntil(nowMicros, scans, format.speed());
            unsent.add(new SampleBlock(
                    instrument,
                    stream,
                    sequence++,
                    nextScan,
                    span.startMicros(),
                    span.spacingMicros(),
                    format.rateHz(),
                    format.channels(),
                    Arrays.stream(values)
                            .map(channel -> Arrays.copyOf(channel, scans))
                            .toArray(float[][]::new)));
            nextScan += scans;
            ratedScans += scans;
            waiting = 0;
            lose(timeline.steer(nowMicros), "the instrument's clock stood still");
        }
        while (!unsent.isEmpty() && bus.publish(topic, unsent.getFirst())) {
            SampleBlock sent = unsent.removeFirst();
            backlog.published((long) sent.scans() * sent.channels().size());
        }
    }
}
