package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A node's instrument as the main system sees it, through every kind of break. */
class NodesTest {
    private final TwoComputers ship = new TwoComputers();
    private final List<SampleBlock> blocks = ship.bus.on(Topics.SAMPLES.of("daq"));
    private final List<Gap> gaps = ship.bus.on(Topics.GAP);

    private TwoComputers.Node runningNode() throws InterruptedException {
        TwoComputers.Node node = ship.startNode(Duration.ofHours(3));
        ship.pass(5);
        return node;
    }

    private void assertFault(String reason) {
        assertThat(ship.station.status().state()).isEqualTo(State.FAULT);
        assertThat(String.valueOf(ship.station.status().reason())).contains(reason);
    }

    /** Every block carries the main system's time of when it was taken, and the newest is of now. */
    private void assertOnlineAndTimedTruly() {
        assertThat(ship.station.status().state()).isEqualTo(State.ONLINE);
        assertThat(blocks)
                .allSatisfy(block ->
                        assertThat((double) millis(block.time(0))).isCloseTo(block.values()[0][0], within(100.0)));
        assertThat((double) blocks.get(blocks.size() - 1).values()[0][0])
                .isCloseTo((double) millis(ship.now), within(100.0));
    }

    private static long millis(Instant time) {
        return Duration.between(TwoComputers.START, time).toMillis();
    }

    private double lostSeconds() {
        return gaps.stream().mapToLong(Gap::scans).sum() / (double) TwoComputers.RATE_HZ;
    }

    private List<String> conditions() {
        return ship.bus.on(Topics.CONDITION).stream()
                .map(Condition::id)
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 3, -3, 8 * 3600, -56 * 365 * 86_400L})
    void theNodesClockDoesNotMatter(long aheadS) throws InterruptedException {
        ship.startNode(Duration.ofSeconds(aheadS));
        ship.pass(10);

        assertOnlineAndTimedTruly();
        InstrumentStatus status = ship.station.status();
        assertThat(status.node()).isEqualTo("bow");
        assertThat(status.serialNumber()).isEqualTo("42");
        assertThat(status.channels().get(0).raw()).isEqualTo(0.25);
        assertThat(gaps).isEmpty();
        assertThat(conditions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true,false", "false,true", "true,true"})
    void aShortBreakIsAFaultAtOnceButLosesNothing(boolean atMain, boolean atNode) throws InterruptedException {
        TwoComputers.Node node = runningNode();
        List<TwoComputers.Port> cut = Stream.of(ship.mainPort, node.port)
                .filter(port -> port == ship.mainPort ? atMain : atNode)
                .toList();

        cut.forEach(port -> port.dead = true);
        ship.pass(1.4);
        assertFault("node bow does not answer");
        ship.pass(3);
        cut.forEach(port -> port.session = 0);
        ship.pass(6);
        for (TwoComputers.Port port : cut) {
            port.dead = false;
            port.session = 2;
            ship.pass(0.3);
        }
        ship.pass(20);

        assertOnlineAndTimedTruly();
        assertThat(gaps).isEmpty();
        for (int i = 1; i < blocks.size(); i++) {
            assertThat(blocks.get(i).values()[0][0] - blocks.get(i - 1).values()[0][0])
                    .isEqualTo(blocks.get(i - 1).scans() * 5f);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {14, 60})
    void aLongBreakIsAGapOfItsLengthAndNothingOldPassesForNew(double seconds) throws InterruptedException {
        runningNode();

        ship.mainPort.session = 0;
        ship.pass(seconds);
        assertFault("no connection to the broker");
        ship.mainPort.session = 2;
        ship.pass(5);

        assertOnlineAndTimedTruly();
        assertThat(lostSeconds()).isCloseTo(seconds, within(0.4));
    }

    @Test
    void aNodeThatDiesAndStartsAgainLeavesAGap() throws InterruptedException {
        runningNode();

        ship.running.clear();
        ship.pass(4);
        assertFault("node bow does not answer");
        ship.startNode(Duration.ofHours(-5));
        ship.pass(5);

        assertOnlineAndTimedTruly();
        assertThat(lostSeconds()).isCloseTo(4, within(0.4));
        assertThat(conditions()).isEmpty();
    }

    @Test
    void stoppingInABreakRecordsItsGap() throws InterruptedException {
        runningNode();
        ship.running.clear();
        ship.pass(4);

        ship.nodes.close();
        ship.station.close();

        assertThat(lostSeconds()).isCloseTo(4, within(0.1));
    }

    @Test
    void anInstrumentsOwnFaultIsPassedOn() throws InterruptedException {
        TwoComputers.Node node = runningNode();

        node.reading = false;
        node.station.failed(State.FAULT, Text.untranslated("it rebooted"));
        ship.pass(6);
        assertFault("on node bow: it rebooted");
        node.reading = true;
        ship.pass(3);

        assertOnlineAndTimedTruly();
        assertThat(lostSeconds()).isCloseTo(6, within(0.2));
    }

    @Test
    void theMainSystemsCalibrationApplies() throws InterruptedException {
        runningNode();

        ship.station.correct(Map.of("g", new Correction(1.2, 0)));
        ship.pass(1);

        assertThat(blocks.get(blocks.size() - 1).values()[0][9]).isEqualTo(7200f);
        assertThat(ship.station.layout().bridges()).containsExactly("g");
    }

    @Test
    void aNodeOfAnotherShipIsNotRead() throws InterruptedException {
        ship.startNode(Duration.ZERO, 1_234_567, Settings.empty("daq"));
        ship.pass(8);

        assertFault("has this IMO number");
        assertThat(blocks).isEmpty();
        assertThat(conditions()).containsExactly("node/bow/silent");
    }

    @Test
    void aSecondNodeOfTheSameNameIsReportedAndNotRead() throws InterruptedException {
        runningNode();
        ship.startNode(Duration.ZERO);
        ship.pass(3);

        assertOnlineAndTimedTruly();
        assertThat(gaps).isEmpty();
        assertThat(conditions()).containsExactly("node/bow/twin");
    }

    @Test
    void aCopyOfTheShipFileThatDiffersIsReported() throws InterruptedException {
        Settings.Mapping other = new Settings.Mapping(1, Map.of("gauge_factor", new Settings.Scalar(1, "2.1")));
        ship.startNode(Duration.ZERO, TwoComputers.IMO, new Settings(Path.of("ship.yaml"), "daq", other));
        ship.pass(3);

        assertThat(conditions()).containsExactly("node/bow/settings");
    }

    @Test
    void whatAnEarlierRunOrAStrangerSentIsNotBelieved() throws InterruptedException {
        runningNode();
        byte[] old = Topics.SAMPLES.codec().encode(blocks.get(0));
        ship.running.clear();
        ship.pass(2);
        int before = blocks.size();

        ship.mainPort.arrive("node/bow/earlier/answer", Json.bytes(new NodeTalk.Answer(TwoComputers.IMO, 77, 0)));
        ship.mainPort.arrive("node/bow/earlier/samples", old);
        ship.mainPort.arrive("node/stern/earlier/samples", old);
        ship.mainPort.arrive("node/bow/earlier/answer", old);
        ship.mainPort.arrive("node/bow", old);
        ship.pass(0.1);

        assertFault("does not answer");
        assertThat(blocks).hasSize(before);
        assertThat(ship.ignored).isEqualTo(4);
    }
}
