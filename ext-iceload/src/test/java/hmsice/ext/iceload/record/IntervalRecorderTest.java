package hmsice.ext.iceload.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.ext.iceload.ExamplePanel;
import hmsice.ext.iceload.setup.IceLoadSettings;
import hmsice.ext.iceload.solve.Load;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntervalRecorderTest {
    private List<Interval> intervals;

    /** Six minutes at 10 Hz: one sample of 100 or 300 kN in turn every 10 s. The second gauge is dead. */
    @BeforeEach
    void record(@TempDir Path folder) throws IOException {
        IceLoadSettings settings = IceLoadSettings.read(ExamplePanel.ship(folder, text -> text.replace("P-", "=P")));
        IntervalRecorder recorder = new IntervalRecorder(settings.arrays().get(0), settings.interval());
        for (int scan = 0; scan < 3600; scan++) {
            double forceKn = scan % 200 == 50 ? 100 : scan % 200 == 150 ? 300 : 0;
            double[] stressMpa = new double[30];
            stressMpa[0] = -forceKn / 10;
            stressMpa[1] = Double.NaN;
            recorder.add(
                    Instant.ofEpochMilli(scan * 100L),
                    0.1,
                    new Load(Load.Status.OK, new double[25], new double[5], forceKn, 0, false, List.of(), List.of()),
                    stressMpa);
        }
        intervals = recorder.takeChanges();
        assertThat(recorder.takeChanges()).isEmpty();
    }

    @Test
    void givesTheStatisticsOfEachInterval() {
        assertThat(intervals).extracting(Interval::from).containsExactly(Instant.EPOCH, Instant.ofEpochSecond(300));
        Series force = intervals.get(0).series().get(0);
        assertThat(new double[] {force.max(), force.min(), force.mean(), force.deviation(), force.watchedS()})
                .containsExactly(
                        new double[] {300, 0, 2, Math.sqrt((100 * 100 + 300 * 300) / 200.0 - 4), 300}, within(1e-6));
        assertThat(force.histogram().binWidth()).isEqualTo(20);
        assertThat(force.histogram().counts()).containsExactly(0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15);
        // Three peaks a minute pass 200 kN.
        assertThat(force.chance(200, 1).probability()).isCloseTo(1 - Math.exp(-3), within(1e-6));
        assertThat(force.curve(60))
                .extracting(Series.Chance::probability)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(intervals.get(1).series().get(0).chance(200, 1).probability())
                .as("from six peaks")
                .isNaN();
    }

    @Test
    void exportsNamesAsTextAndUnknownsAsEmpty() {
        assertThat(new String(Exports.statistics(intervals, 60), UTF_8))
                .contains(
                        "\"bow\",1970-01-01 00:00:00,1970-01-01 00:04:59,\"'=PF1S1\",MPa,300,0,-30,-0.2,2.22711,30,200,60,0\r\n")
                .contains("\"'=PF1S2\",MPa,0,,,,,0,200,60,\r\n");
        assertThat(new String(Exports.histograms(intervals.get(0)), UTF_8)).contains("\"force_kn\",kN,300,320,15\r\n");
        assertThat(new String(Exports.curves(intervals.get(0), 1), UTF_8))
                .contains("\"force_kn\",kN,200,1,0.950213\r\n");
    }

    @Test
    void oldIntervalsGoTwoHoursAtATime(@TempDir Path folder) throws IOException {
        Path array = Files.createDirectory(folder.resolve("bow"));
        for (int hour = 0; hour < 6; hour++) {
            Files.createFile(array.resolve(hour * 3_600_000 + ".json"));
        }
        IntervalStore store = new IntervalStore(folder, null);
        Instant limit = Instant.ofEpochSecond(3 * 3600);
        store.expire(limit);
        assertThat(store.starts("bow")).hasSize(4);
        store.expire(limit);
        store.expire(limit);
        assertThat(store.starts("bow")).hasSize(3).startsWith(limit);
    }
}
