package hmsice.survey.functiontest;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stages of the test signal, in order, with the index that each should give at every point. */
enum Step {
    ZERO(0, null, new Text("Zero", "置零")),
    NORMAL(0.5, null, new Text("Normal load", "正常载荷")),
    WARNING(0.9, AlertKind.WARNING, new Text("Warning", "预警")),
    ALARM(1.1, AlertKind.ALARM, new Text("Alarm", "报警")),
    FAILURE(Double.NaN, AlertKind.SENSOR_FAULT, new Text("Failed gauges", "传感器失效"));

    static final double SECONDS = 3;

    private final double index;
    private final @Nullable AlertKind alert;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two strings.
    private final Text label;

    Step(double index, @Nullable AlertKind alert, Text label) {
        this.index = index;
        this.alert = alert;
        this.label = label;
    }

    static Step at(double sinceStartS) {
        return values()[(int) Math.max(0, Math.min(values().length - 1, sinceStartS / SECONDS))];
    }

    double index() {
        return index;
    }

    Optional<AlertKind> alert() {
        return Optional.ofNullable(alert);
    }

    Text label() {
        return label;
    }
}
