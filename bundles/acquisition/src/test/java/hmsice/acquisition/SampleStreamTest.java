package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.bus.Topics;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Gap;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Timing and loss on a hand-advanced clock: 200 Hz, so a scan every 5 ms. */
class SampleStreamTest {
    private static final List<Channel> CHANNELS =
            List.of(new Channel("a", Quantity.MICROSTRAIN), new Channel("b", Quantity.MICROSTRAIN));
    private static final SampleStream.Format LIVE = new SampleStream.Format(CHANNELS, 200, 1);
    private static final long START = 1_800_000_000L * Micros.SECOND;

    private final RecordingBus bus = new RecordingBus();
    private final Backlog backlog = new Backlog();
    private final SampleStream stream = new SampleStream("x", bus, backlog, START);
    private final List<SampleBlock> blocks = bus.on(Topics.SAMPLES.of("x"));
    private final List<Gap> gaps = bus.on(Topics.GAP);
    private long now = START;
    private long nextTick = START;
    private long number;

    private void pass(long micros) {
        now += micros;
        if (now >= nextTick) {
            stream.tick(now);
            nextTick = now + 20_000;
        }
    }

    private void feed(int scans, long spacingMicros) {
        for (int i = 0; i < scans; i++) {
            stream.add(LIVE, number++, new float[] {1, 2}, now);
            pass(spacingMicros);
        }
    }

    private long lost() {
        stream.close(now);
        return gaps.stream().mapToLong(Gap::scans).sum();
    }

    private long endMicros() {
        SampleBlock last = blocks.get(blocks.size() - 1);
        return last.micros(last.scans());
    }

    @AfterEach
    void timesRiseAndNoBlockIsSkipped() {
        for (int i = 1; i < blocks.size(); i++) {
            SampleBlock before = blocks.get(i - 1);
            assertThat(blocks.get(i).startMicros()).isGreaterThanOrEqualTo(before.micros(before.scans() - 1));
            assertThat(blocks.get(i).spacingMicros()).isPositive();
            assertThat(blocks.get(i).sequence())
                    .isEqualTo(blocks.get(i).stream() == before.stream() ? before.sequence() + 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4900, 4995, 5000, 5005, 5100})
    void followsAClockThatIsUpToTwoPerCentOut(long spacingMicros) {
        feed(24_000, spacingMicros);
        stream.takeRateHz();
        feed(400, spacingMicros);
        assertThat(stream.takeRateHz()).isCloseTo(1e6 / spacingMicros, withinPercentage(0.05));
        assertThat(lost()).isZero();
        // Times trail by the drift over the 1 s it is measured in and the 2 s it is steered in: 60 ms at 2%.
        assertThat(endMicros()).isCloseTo(now, within(70_000L));
    }

    @Test
    void sendsTheLastScansOfAnInstrumentThatFallsQuiet() {
        feed(3, 1000);
        pass(20_000);
        assertThat(blocks.stream().mapToInt(SampleBlock::scans).sum()).isEqualTo(3);
    }

    @Test
    void countsSkippedScansExactlyAndMergesABurstOfGaps() {
        for (int i = 0; i < 10; i++) {
            feed(8, 5000);
            number += 2;
            pass(10_000);
        }
        feed(8, 5000);
        assertThat(lost()).isEqualTo(20);
        assertThat(gaps).hasSize(2).allMatch(gap -> gap.channels() == 2);
        SampleBlock last = blocks.get(blocks.size() - 1);
        assertThat(last.firstScan() + last.scans()).isEqualTo(108);
    }

    @ParameterizedTest
    @ValueSource(longs = {-1_000_000, 1_000_000_000_000L, Long.MIN_VALUE})
    void aWildScanCountIsCheckedAgainstTheClock(long jump) {
        feed(400, 5000);
        number += jump;
        pass(500_000);
        feed(400, 5000);
        assertThat(lost()).isEqualTo(100);
        assertThat(endMicros()).isCloseTo(now, within(10_000L));
    }

    @Test
    void aClockThatStoodStillHidesNoLoss() {
        feed(400, 5000);
        pass(600_000);
        feed(1000, 5000);
        assertThat(lost()).isCloseTo(120, within(2L));
        assertThat(endMicros()).isCloseTo(now, within(10_000L));
    }

    @Test
    void scansThatAreOnlyLateAreNotLost() {
        feed(400, 5000);
        pass(3_000_000);
        feed(1200, 2500);
        feed(600, 5000);
        assertThat(lost()).isZero();
        assertThat(endMicros()).isCloseTo(now, within(10_000L));
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 100, 300, 1000})
    void aBacklogAtTheStartInventsNoLoss(int scans) {
        feed(scans, 0);
        feed(250, 5000);
        pass(4_000_000);
        feed(800, 0);
        feed(4000, 5000);
        assertThat(lost()).isZero();
        assertThat(endMicros()).isCloseTo(now, within(10_000L));
    }

    @Test
    void aLongOutageIsRecordedWhileItLastsAndAddsUp() {
        feed(200, 5000);
        stream.beginOutage("cable", now);
        for (int second = 0; second < 100; second++) {
            pass(Micros.SECOND);
        }
        assertThat(gaps).extracting(Gap::scans).containsExactly(2000L, 4000L, 8000L);
        assertThat(stream.lostScans(now)).isEqualTo(20_000);
        number = 0;
        feed(200, 5000);
        assertThat(lost()).isEqualTo(20_000);
        assertThat(gaps).allMatch(gap -> gap.reason().equals("cable"));
    }

    @Test
    void restingLosesNothing() {
        feed(200, 5000);
        stream.rest(now);
        pass(30 * Micros.SECOND);
        feed(200, 5000);
        assertThat(lost()).isZero();
        assertThat(blocks.get(blocks.size() - 1).stream()).isNotEqualTo(blocks.get(0).stream());
    }

    @Test
    void aFullBusHoldsTheDriverBackAndLosesNothing() {
        bus.full = true;
        feed(10, 5000);
        assertThat(stream.congested(now)).isTrue();
        bus.full = false;
        pass(20_000);
        assertThat(stream.congested(now)).isFalse();
        assertThat(blocks.stream().mapToInt(SampleBlock::scans).sum()).isEqualTo(10);
    }

    @Test
    void aFastReplayComesInBoundedBlocksAndWaitsForTheBase() {
        SampleStream.Format fast = new SampleStream.Format(CHANNELS, 200, Double.POSITIVE_INFINITY);
        backlog.baseHasCounted(0, now);
        while (!stream.congested(now)) {
            stream.add(fast, number++, new float[2], now++);
        }
        assertThat(2 * number).isBetween(1_500_000L, 1_600_000L);
        assertThat(blocks).allMatch(block -> block.scans() <= 16_384 && block.rateHz() == 200);
        assertThat(endMicros()).isLessThanOrEqualTo(now + 1);
        backlog.baseHasCounted(1_000_000, now);
        assertThat(stream.congested(now)).isFalse();
    }

    @Property(seed = "3", tries = 40)
    void everyScanIsDeliveredOrCountedWhateverTheJitter(@ForAll long seed) {
        SampleStreamTest run = new SampleStreamTest();
        Random random = new Random(seed);
        long skipped = 0;
        for (int burst = 0; burst < 200; burst++) {
            int scans = 1 + random.nextInt(12);
            int skip = burst > 0 && random.nextInt(20) == 0 ? random.nextInt(50) : 0;
            run.number += skip;
            skipped += skip;
            run.pass((scans + skip) * 5000L);
            run.feed(scans, 0);
        }
        assertThat(run.lost()).isEqualTo(skipped);
        assertThat(run.blocks.stream().mapToLong(SampleBlock::scans).sum()).isEqualTo(run.number - skipped);
        run.timesRiseAndNoBlockIsSkipped();
    }
}
