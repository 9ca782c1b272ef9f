package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.monitor.Passage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PassageSamplesTest {
    private final List<Long> storedSeconds = new ArrayList<>();
    private final PassageSamples samples = new PassageSamples(block -> storedSeconds.add(block.sequence()));

    private void addSeconds(int from, int until) {
        for (int second = from; second < until; second++) {
            samples.add(Signals.noise(new Random(1), Signals.channels(2), 200, second * 200L, 200));
        }
    }

    private static Instant at(double seconds) {
        return Signals.T0.plusMillis(Math.round(seconds * 1000));
    }

    @Test
    void blocksThatOvertakeTheNewsOfTheStartAreStored() {
        addSeconds(0, 5);
        assertThat(storedSeconds).isEmpty();

        samples.follow(new Passage(1, true, at(2.5), null, null));
        addSeconds(5, 6);
        samples.follow(new Passage(1, true, at(2.5), at(4), null));

        assertThat(storedSeconds).containsExactly(2L, 3L, 4L, 5L);
    }

    @Test
    void blocksThatTheNewsOfTheStopOvertakesAreStored() {
        samples.follow(new Passage(1, false, at(0), at(0), at(1.5)));
        addSeconds(0, 4);

        assertThat(storedSeconds).containsExactly(0L, 1L);
    }

    @Test
    void onlyTheLastSecondsAreHeld() {
        addSeconds(0, 1000);
        samples.follow(new Passage(1, true, at(0), null, null));

        assertThat(storedSeconds).hasSizeBetween(10, 12).endsWith(999L);
    }
}
