package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FrozenDummiesTest {
    private static Settings.Node compensatedBy(String name) {
        return new Settings.Mapping(1, Map.of("compensation", new Settings.Scalar(1, name)));
    }

    private final Settings.Node channels =
            new Settings.Sequence(1, List.of(compensatedBy("dummy"), compensatedBy("T")));
    private final Settings settings =
            new Settings(Path.of("ship.yaml"), "", new Settings.Mapping(1, Map.of("channels", channels)));
    private final FrozenDummies dummies = new FrozenDummies(new Ship.InstrumentEntry("fore", "any", settings));

    private static InstrumentStatus.Reading reading(String name, Quantity quantity, double noise) {
        return new InstrumentStatus.Reading(name, quantity, 12, noise, Double.NaN, "", Double.NaN);
    }

    private Optional<Condition> after(int seconds, double dummyNoiseUe) {
        Optional<Condition> last = Optional.empty();
        for (int second = 0; second < seconds; second++) {
            last = dummies.note(List.of(
                    reading("spare", Quantity.MICROSTRAIN, 0),
                    reading("T", Quantity.CELSIUS, 0),
                    reading("dummy", Quantity.MICROSTRAIN, dummyNoiseUe)));
        }
        return last;
    }

    @Test
    void onlyADummyThatStandsStillForAMinuteIsNamedAndOnlyUntilItMoves() {
        assertThat(after(100, 1.2)).isEmpty();
        assertThat(after(59, 0)).isEmpty();
        assertThat(after(1, 0).orElseThrow().danger().en()).startsWith("The unloaded gauge dummy has not moved");
        assertThat(after(1, 0.1)).isEmpty();
    }
}
