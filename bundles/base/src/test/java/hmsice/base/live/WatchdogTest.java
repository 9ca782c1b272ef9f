package hmsice.base.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.base.Rig;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The watchdog on a hand-advanced clock, with each sign of life in turn withheld. */
class WatchdogTest {
    private final MemoryJournal journal = new MemoryJournal();
    private final Vitals vitals = new Vitals(Rig.START);
    private final List<Instant> exits = new ArrayList<>();
    private Instant now = Rig.START;
    private final Watchdog watchdog = new Watchdog(vitals, journal, recorded -> exits.add(now));
    private Stall fault;
    private Optional<Alert> unboarded = Optional.empty();

    static SampleBlock block(String instrument, Instant start) {
        return new SampleBlock(
                instrument,
                1,
                0,
                0,
                SampleBlock.microsOf(start),
                5000,
                200,
                List.of(new Channel(instrument, Quantity.MICROSTRAIN)),
                new float[1][4]);
    }

    private void run(double seconds) {
        for (int tick = 0; tick < seconds * 4 && exits.isEmpty(); tick++) {
            now = now.plusMillis(250);
            if (fault != Stall.BLOCKED) {
                vitals.ticked(now);
            }
            if (fault != Stall.BLOCKED && fault != Stall.BUS_SILENT) {
                vitals.echoed(now);
                vitals.heard(
                        new InstrumentStatus(
                                "A", "d", now, InstrumentStatus.State.ONLINE, null, "", "", 200, 0, List.of()),
                        now);
            }
            if (fault == null || fault == Stall.SAMPLES_LATE) {
                vitals.judged(block("A", fault == null ? now : now.minusSeconds(3)), now);
            }
            unboarded = watchdog.check(now);
        }
    }

    @ParameterizedTest
    @CsvSource({"BLOCKED, 32", "BUS_SILENT, 32", "SAMPLES_STUCK, 34", "SAMPLES_LATE, 120"})
    void aStallThatLastsIsToldAndRecordedAndEndsTheProcess(Stall stall, int exitAfterS) {
        run(20);
        assertThat(watchdog.takeCondition()).isEmpty();
        fault = stall;
        run(10);
        assertThat(watchdog.takeCondition().orElseThrow().kind()).isEqualTo(AlertKind.SYSTEM_FAULT);
        assertThat(unboarded.isPresent()).isEqualTo(stall == Stall.BLOCKED);
        run(300);
        assertThat(Duration.between(Rig.START, exits.get(0)).toMillis() / 1e3)
                .isCloseTo(20.0 + exitAfterS, within(1.0));
        assertThat(journal.entries).singleElement().satisfies(entry -> {
            assertThat(entry.data().get("cause").asText()).isEqualTo(stall.key());
            assertThat(entry.data().get("restart").asBoolean()).isTrue();
        });
    }

    @Test
    void aProcessThatStoodStillSaysSoAndGoesOn() {
        run(1);
        now = now.plusSeconds(600);
        run(60);
        assertThat(exits).isEmpty();
        assertThat(watchdog.takeCondition().orElseThrow().danger().en()).startsWith("For 600 s");
        assertThat(journal.entries).singleElement().satisfies(entry -> {
            assertThat(entry.time()).isEqualTo(Rig.START.plusSeconds(1));
            assertThat(entry.data().get("cause").asText()).isEqualTo("paused");
        });
    }

    @Test
    void aSilenceThatLosesNoScanIsRecordedThoughItIsOverWithinATick() {
        SampleBlock before = block("B", now);
        vitals.judged(before, now);
        run(1.75);
        vitals.judged(
                new SampleBlock("B", 1, 1, 4, before.micros(4), 5000, 200, before.channels(), new float[1][346]), now);
        run(1);

        assertThat(journal.entries).singleElement().satisfies(entry -> {
            assertThat(entry.time()).isEqualTo(Rig.START.plusMillis(20));
            assertThat(entry.data().get("cause").asText()).isEqualTo("samples-late");
        });
    }

    @Test
    void samplesThatWereNeverOnTimeAreNoReasonToRestart() {
        fault = Stall.SAMPLES_LATE;
        run(600);
        assertThat(watchdog.takeCondition()).isPresent();
        assertThat(exits).isEmpty();
    }

    @Test
    void oldReadingsAreNotShownAsCurrentButTheirPeakIs() {
        vitals.judged(block("A", now.minusSeconds(4)), now);
        vitals.judged(block("B", now.minusSeconds(1)), now);
        List<PointState> states = Stream.of("A", "B")
                .map(name -> new PointState(name, PointState.Status.OK, 0.1, 20, 1.2, 1.2, null))
                .toList();
        List<PointState> shown = vitals.withoutOld(List.of(Rig.bow("A"), Rig.bow("B")), states, now);
        assertThat(shown)
                .extracting(PointState::status)
                .containsExactly(PointState.Status.FAILED, PointState.Status.OK);
        assertThat(shown.get(0).index()).isNaN();
        assertThat(shown.get(0).recentPeak()).isEqualTo(1.2);
    }
}
