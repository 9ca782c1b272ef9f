package hmsice.bridge.live;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.PointState;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The answer to {@code GET /api/health}: whether the system works, not whether the hull is safe. What is not known
 * counts as a fault.
 *
 * @param failedPoints a gauge can stay dead for months, so these alone do not hide every later fault behind a 503
 */
public record HealthReport(boolean healthy, List<Check> checks, List<String> failedPoints) {
    private static final Text SILENT = new Text("The hull's state has stopped coming.", "船体状态已停止更新。");
    private static final Text BLIND =
            new Text("A passage is running, but no point is being read.", "冰区航行进行中，但没有测点在读数。");
    private static final Text UNKNOWN = new Text("Not known while monitoring is silent.", "监测无响应期间，状态未知。");
    private static final Text NO_STORE = new Text("The store is not running.", "存储未运行。");
    private static final Text NO_INSTRUMENT = new Text("The ship file has no instrument.", "船舶文件中没有仪器。");
    private static final Text NO_WORD = new Text("nothing has been heard of it", "未收到其状态");
    private static final Text ABOUT = new Text("%s: %s", "%s：%s");
    private static final String STORE_ALERTS = "store/";
    private static final String WATCHDOG_ALERT = "watchdog";

    record Check(String name, boolean healthy, List<Text> reasons) {
        static Check of(String name, Stream<Text> found) {
            List<Text> reasons = found.toList();
            return new Check(name, reasons.isEmpty(), reasons);
        }
    }

    public static HealthReport of(Readings now) {
        List<Check> checks = List.of(
                Check.of("monitoring", monitoring(now)),
                Check.of("watchdog", faults(now, WATCHDOG_ALERT::equals)),
                Check.of("instruments", instruments(now)),
                Check.of(
                        "store",
                        Stream.concat(
                                when(!now.recording(), NO_STORE), faults(now, id -> id.startsWith(STORE_ALERTS)))),
                Check.of("system", faults(now, id -> !id.startsWith(STORE_ALERTS) && !id.equals(WATCHDOG_ALERT))));
        return new HealthReport(
                checks.stream().allMatch(Check::healthy),
                checks,
                now.reported().values().stream()
                        .filter(point -> point.status() == PointState.Status.FAILED)
                        .map(PointState::point)
                        .sorted()
                        .toList());
    }

    private static Stream<Text> monitoring(Readings now) {
        if (now.status().stale()) {
            return Stream.of(SILENT);
        }
        boolean reading = now.reported().values().stream().anyMatch(point -> point.status() == PointState.Status.OK);
        return when(now.status().passage().running() && !reading, BLIND);
    }

    private static Stream<Text> instruments(Readings now) {
        boolean needed = now.status().passage().running();
        return Stream.concat(
                when(now.instruments().isEmpty(), NO_INSTRUMENT),
                now.instruments().entrySet().stream()
                        .flatMap(each -> each.getValue()
                                .map(status -> trouble(status, needed))
                                .orElseGet(() -> Stream.of(NO_WORD))
                                .map(why -> ABOUT.with(each.getKey(), why))));
    }

    /** An instrument may rest between passages. */
    private static Stream<Text> trouble(InstrumentStatus status, boolean needed) {
        boolean well = status.state() == InstrumentStatus.State.ONLINE
                || (status.state() == InstrumentStatus.State.IDLE && !needed);
        return when(
                !well,
                Objects.requireNonNullElse(
                        status.reason(), Text.untranslated(status.state().key())));
    }

    /** Acknowledging a fault does not mend it. The base keeps the alerts, so without it they are not known. */
    private static Stream<Text> faults(Readings now, Predicate<String> ids) {
        if (now.status().stale()) {
            return Stream.of(UNKNOWN);
        }
        return now.status().alerts().stream()
                .filter(alert -> alert.kind() == AlertKind.SYSTEM_FAULT && ids.test(alert.id()))
                .filter(alert -> alert.state() != AlertState.RECTIFIED)
                .map(Alert::title);
    }

    private static Stream<Text> when(boolean found, Text reason) {
        return found ? Stream.of(reason) : Stream.empty();
    }
}
