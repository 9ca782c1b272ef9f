package hmsice.ext.iceload.live;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.ext.iceload.ExamplePanel;
import hmsice.ext.iceload.setup.IceLoadSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadAlertsTest {
    private final List<Condition> conditions = new ArrayList<>();
    private LoadAlerts alerts;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        alerts = new LoadAlerts(
                IceLoadSettings.read(ExamplePanel.ship(folder, text -> text))
                        .arrays()
                        .get(0),
                at(0),
                conditions::add);
    }

    private static Instant at(int second) {
        return Instant.ofEpochSecond(second);
    }

    private Condition last() {
        return conditions.get(conditions.size() - 1);
    }

    @Test
    void oneSampleRaisesEachLevelAtOnceAndItFallsOnlyLater() {
        alerts.judge(0.79, true, at(1));
        assertThat(conditions).isEmpty();
        alerts.judge(0.8, true, at(1));
        alerts.judge(1.0, false, at(1));
        assertThat(conditions).extracting(Condition::kind).containsExactly(AlertKind.WARNING, AlertKind.ALARM);
        alerts.judge(1.3, true, at(2));
        alerts.judge(0.85, true, at(8));
        alerts.advanceTo(at(9), true);
        assertThat(last().index()).isEqualTo(1.3);
        alerts.advanceTo(at(13), true);
        assertThat(last().kind()).isEqualTo(AlertKind.WARNING);
        alerts.judge(0, true, at(19));
        alerts.advanceTo(at(19), true);
        assertThat(last().holdS()).isZero();
    }

    @Test
    void tooFewGaugesIsAFaultOnlyDuringAPassage() {
        alerts.advanceTo(at(60), false);
        alerts.judge(0, false, at(65));
        alerts.advanceTo(at(66), true);
        assertThat(conditions).isEmpty();
        alerts.advanceTo(at(71), true);
        assertThat(last().kind()).isEqualTo(AlertKind.SENSOR_FAULT);
    }
}
