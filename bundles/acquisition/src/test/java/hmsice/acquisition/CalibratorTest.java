package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.SampleBlock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A 350 Ω quarter bridge with a gauge factor of 2, on which a 174,650 Ω shunt is worth 1000 µε. */
class CalibratorTest {
    private static final Calibrator.Plan SHUNT =
            new Calibrator.Plan("g", Calibration.Method.SHUNT, 174_650, Double.NaN);
    private static final Passage RUNNING = new Passage(1, true, Instant.EPOCH, Instant.EPOCH, null);

    @TempDir
    Path home;

    private final RecordingBus bus = new RecordingBus();
    private volatile double valueUe = 80;
    private Passage passage = Passage.NONE;
    private Stations stations;
    private Calibrator calibrator;

    @BeforeEach
    void start() {
        InstantSource clock = InstantSource.system();
        stations = new Stations(List.of(ScriptedDriver.entry("daq")), bus, clock);
        calibrator = new Calibrator(
                stations.all(), new CalibrationBook(home, stations.all(), bus, clock), () -> passage, clock);
        stations.add(new ScriptedDriver("daq", "g", ScriptedDriver.steady(() -> valueUe)));
        stations.start();
        await().until(() -> stations.all().get(0).status().state() == InstrumentStatus.State.ONLINE);
    }

    @AfterEach
    void stop() {
        stations.close();
    }

    private void set(double ue) {
        valueUe = ue;
        List<SampleBlock> blocks = bus.on(Topics.SAMPLES.of("daq"));
        int seen = blocks.size();
        await().pollInterval(Duration.ofMillis(10)).until(() -> blocks.size() > seen + 2);
    }

    private double published() {
        List<SampleBlock> blocks = bus.on(Topics.SAMPLES.of("daq"));
        return blocks.get(blocks.size() - 1).values()[0][0];
    }

    private static Trial trial(Calibration.Method method, double referenceUe, Correction found, Double... readingsUe) {
        return new Trial("g", method, Double.NaN, referenceUe, found, 0, List.of(readingsUe));
    }

    @Test
    void aShuntCorrectsTheSamplesKeepsTheUnloadedReadingAndSurvivesARestart() throws Exception {
        calibrator.begin(SHUNT);
        set(80 - 900);
        calibrator.complete(Trial.Step.LOAD);
        set(80);
        calibrator.complete(Trial.Step.RELEASE);
        calibrator.finish(true, "technician");

        JournalEntry entry = bus.on(Topics.JOURNAL).get(0);
        assertThat(entry.kind() + " by " + entry.who()).isEqualTo("calibration by technician");
        assertThat(entry.data().get("before_ue").asDouble()).isCloseTo(-900, within(0.5));
        assertThat(entry.data().get("after_ue").asDouble()).isCloseTo(-1000, within(0.01));
        assertThat(entry.data().at("/summary/en").asText()).startsWith("g: a step of -1000.0 µε");
        stop();
        start();
        set(80);
        assertThat(published()).isCloseTo(80, within(1.0));
        set(80 + 450);
        assertThat(published()).isCloseTo(80 + 500, within(1.0));

        calibrator.reset("g", "technician");
        set(80 + 450);
        assertThat(published()).isCloseTo(80 + 450, within(1.0));
    }

    @Test
    void nothingChangesDuringAPassageAndAZeroTakenUnderTheShuntIsAnnounced() throws Exception {
        calibrator.begin(SHUNT);
        assertThat(calibrator.conditions()).extracting(Condition::kind).containsExactly(AlertKind.NOTICE);
        passage = RUNNING;
        assertThatThrownBy(() -> calibrator.complete(Trial.Step.LOAD)).hasMessageContaining("Stop the ice passage");
        assertThatThrownBy(() -> calibrator.reset("g", "t")).hasMessageContaining("Stop the ice passage");
        calibrator.cancel();
        assertThatThrownBy(() -> calibrator.begin(SHUNT)).hasMessageContaining("Stop the ice passage");
        assertThat(calibrator.conditions()).extracting(Condition::kind).containsExactly(AlertKind.SYSTEM_FAULT);
        passage = new Passage(1, false, Instant.EPOCH, Instant.EPOCH, Instant.EPOCH);
        assertThat(calibrator.conditions()).isEmpty();
    }

    @Test
    void refusesADeadChannelAWrongReferenceAndStepsOutOfTurn() {
        assertThatThrownBy(() -> calibrator.finish(true, "t")).hasMessageContaining("not at that step");
        assertThatThrownBy(() -> calibrator.begin(new Calibrator.Plan("h", Calibration.Method.KNOWN_LOAD, 0, 500)))
                .hasMessageContaining("no strain channel 'h'");
        for (double shuntOhm : new double[] {-100_000, 0, 1e9, Double.NaN}) {
            assertThatThrownBy(() -> calibrator.begin(new Calibrator.Plan("g", Calibration.Method.SHUNT, shuntOhm, 0)))
                    .hasMessageContaining("100 to 10000");
        }
        set(Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> calibrator.begin(SHUNT)).hasMessageContaining("no usable reading");
    }

    @ParameterizedTest
    @CsvSource({
        "10, 510, 60, came back",
        "10, -490, 10, wrong way",
        "10, 310, 10, too far",
        "10, 10, 10, too far",
        "10, 710, 10, too far"
    })
    void objectsToAResultThatWouldCoverUpAFault(double unloaded, double loaded, double released, String why) {
        assertThat(trial(Calibration.Method.KNOWN_LOAD, 500, Correction.NONE, unloaded, loaded, released)
                        .objection()
                        .orElseThrow()
                        .en())
                .contains(why);
    }

    @Test
    void aSecondCalibrationReplacesTheFirstAndStaysWithinTheSameBounds() {
        // Under a gain of 1.2 about 0, raw readings of 50 and 550 show as 60 and 660.
        Correction found = new Correction(1.2, 0);
        Correction corrected = trial(Calibration.Method.KNOWN_LOAD, 550, found, 60.0, 660.0, 60.0)
                .corrected();
        assertThat(corrected.apply(550) - corrected.apply(50)).isCloseTo(550, within(1e-9));
        assertThat(trial(Calibration.Method.KNOWN_LOAD, 660, found, 60.0, 660.0, 60.0)
                        .objection())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"format\":1,\"da",
                "{\"format\":1,\"data\":{}}",
                "{\"format\":1,\"data\":{\"channels\":{\"g\":{\"after\":{\"gain\":0,\"pivot_ue\":0}}}}}"
            })
    void aDamagedFileIsAnnouncedAndKept(String content) throws Exception {
        Path file =
                Files.writeString(Files.createDirectories(home.resolve("state")).resolve("calibration.json"), content);
        stop();
        start();
        set(80);
        assertThat(published()).isCloseTo(80, within(1.0));
        assertThat(calibrator.conditions()).extracting(Condition::id).containsExactly("calibration-lost");
        assertThat(file).hasContent(content);
    }
}
