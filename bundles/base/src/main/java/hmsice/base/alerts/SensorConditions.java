package hmsice.base.alerts;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Health;
import hmsice.api.ship.Place;
import hmsice.base.chain.Chain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Conditions for what the system cannot see (2.6.5). A lost instrument is one alert, not one for each place it
 * watched. Outside a passage they are only cautions.
 */
public final class SensorConditions {
    private static final double HOLD_S = 2;
    private static final double ADVISED_RATE_HZ = 150;
    /** An instrument set to 150 Hz rounds it, and its clock is not perfect. */
    private static final double RATE_TOLERANCE = 0.995;

    private static final int REASONS_SHOWN = 3;

    private static final Text SENSOR = new Text("Sensor fault: %s", "传感器故障：%s");
    private static final Text INSTRUMENT = new Text("No data from instrument %s", "仪器 %s 无数据");
    private static final Text PATCHY = new Text("Instrument %s keeps losing data", "仪器 %s 持续丢失数据");
    private static final Text PATCHY_REASON = new Text("Over a fifth of its readings are lost", "超过五分之一的读数丢失");
    private static final Text UNSERVED = new Text("Points without data: %d", "%d 个测点无数据");
    private static final Text NO_SOURCE = new Text("No instrument delivers their channels", "没有仪器提供这些测点的通道");
    private static final Text UNSEEN = new Text("%s. An overload there may go unseen.", "%s。该处的过载可能无法发现。");
    private static final Text LIST = new Text("%s; %s", "%s；%s");
    private static final Text CALL = new Text(
            "Do not take these points as safe. Have the sensor, its cable and its instrument checked.",
            "不要将这些测点视为安全。请检查传感器、电缆和仪器。");
    private static final Text SLOW = new Text("Low sampling rate: %s", "采样频率偏低：%s");
    private static final Text SLOW_DANGER = new Text(
            "It samples at %.0f Hz; the guide advises 150 Hz or more. Brief impacts may read low.",
            "采样频率为 %.0f Hz，指南建议不低于 150 Hz。短促冲击的读数可能偏低。");
    private static final Text SLOW_ADVICE = new Text("Have the instrument's rate raised.", "请提高仪器的采样频率。");
    private static final Text LATE = new Text("Doubtful zero", "零点存疑");
    private static final Text LATE_DANGER = new Text(
            "These points had no good reading when the passage began, and may now read low or high.",
            "这些测点在航行开始时没有有效读数，当前读数可能偏低或偏高。");
    private static final Text LATE_ADVICE =
            new Text("In open water, rebalance or start a new passage.", "请在开阔水域重新平衡，或重新开始冰区航行。");

    private final Map<String, InstrumentStatus> statuses = new LinkedHashMap<>();

    public void note(InstrumentStatus status) {
        statuses.put(status.id(), status);
    }

    public List<Condition> conditions(Chain chain, boolean passageRunning) {
        AlertKind kind = passageRunning ? AlertKind.SENSOR_FAULT : AlertKind.NOTICE;
        Map<Place, List<Chain.Trouble>> failed = new LinkedHashMap<>();
        Map<String, List<Chain.Trouble>> silent = new LinkedHashMap<>();
        for (Chain.Trouble trouble : chain.troubles()) {
            (trouble.silent()
                            ? silent.computeIfAbsent(instrumentOf(trouble), unused -> new ArrayList<>())
                            : failed.computeIfAbsent(trouble.point().place(), unused -> new ArrayList<>()))
                    .add(trouble);
        }
        List<Condition> conditions = new ArrayList<>();
        failed.forEach((place, troubles) -> {
            if (!chain.startingUp() || troubles.stream().anyMatch(Chain.Trouble::failed)) {
                conditions.add(fault(
                        "sensor/" + place.key(), kind, SENSOR.with(place.label()), place, troubles, reasons(troubles)));
            }
        });
        conditions.addAll(silentInstruments(silent, chain.startingUp(), kind));
        chain.pointsOnPatchyInstruments()
                .forEach((id, points) -> conditions.add(new Condition(
                        "loss/" + id,
                        kind,
                        PATCHY.with(id),
                        null,
                        points,
                        Double.NaN,
                        UNSEEN.with(PATCHY_REASON),
                        List.of(new Advice("2.6.5", CALL)),
                        HOLD_S)));
        chain.ratesHz().forEach((id, rateHz) -> {
            if (rateHz < ADVISED_RATE_HZ * RATE_TOLERANCE) {
                conditions.add(Condition.ofSystem(
                        "rate/" + id, AlertKind.NOTICE, SLOW.with(id), SLOW_DANGER.with(rateHz), SLOW_ADVICE, HOLD_S));
            }
        });
        List<String> late = chain.pointsZeroedLate();
        if (!late.isEmpty()) {
            conditions.add(new Condition(
                    "zero/late",
                    AlertKind.NOTICE,
                    LATE,
                    null,
                    late,
                    Double.NaN,
                    LATE_DANGER,
                    List.of(Advice.ours(LATE_ADVICE)),
                    HOLD_S));
        }
        return conditions;
    }

    private List<Condition> silentInstruments(
            Map<String, List<Chain.Trouble>> silent, boolean startingUp, AlertKind kind) {
        List<Chain.Trouble> unserved = Objects.requireNonNullElse(silent.remove(""), List.of());
        boolean explained = false;
        for (InstrumentStatus status : statuses.values()) {
            // With no driver, nobody knows which channels are this instrument's.
            if (status.state() == InstrumentStatus.State.NO_DRIVER
                    || status.state() == InstrumentStatus.State.MISCONFIGURED) {
                if (!silent.containsKey(status.id())
                        && !startingUp
                        && status.channels().isEmpty()) {
                    silent.put(status.id(), unserved);
                    explained = true;
                }
            }
        }
        List<Condition> conditions = new ArrayList<>();
        silent.forEach((id, troubles) -> {
            InstrumentStatus status = statuses.get(id);
            boolean awaited = startingUp && troubles.stream().allMatch(trouble -> trouble.instrument() == null);
            boolean resting =
                    status != null && status.state() == InstrumentStatus.State.IDLE && kind == AlertKind.NOTICE;
            Text reason = status == null || status.reason() == null ? Health.SILENT.label() : status.reason();
            if (!awaited && !resting) {
                conditions.add(fault("instrument/" + id, kind, INSTRUMENT.with(id), null, troubles, reason));
            }
        });
        if (!unserved.isEmpty() && !explained && !startingUp) {
            conditions.add(fault("sensor/unserved", kind, UNSERVED.with(unserved.size()), null, unserved, NO_SOURCE));
        }
        return conditions;
    }

    /** Empty when no instrument has or promises the point's channels. */
    private String instrumentOf(Chain.Trouble trouble) {
        if (trouble.instrument() != null) {
            return trouble.instrument();
        }
        return statuses.values().stream()
                .filter(status -> status.state() != InstrumentStatus.State.ONLINE)
                .filter(status -> status.channels().stream()
                        .anyMatch(channel -> trouble.point().channels().contains(channel.name())))
                .map(InstrumentStatus::id)
                .findFirst()
                .orElse("");
    }

    private static Text reasons(List<Chain.Trouble> troubles) {
        return troubles.stream()
                .map(Chain.Trouble::reason)
                .distinct()
                .limit(REASONS_SHOWN)
                .reduce(LIST::with)
                .orElseThrow();
    }

    private static Condition fault(
            String id, AlertKind kind, Text title, @Nullable Place place, List<Chain.Trouble> troubles, Text reason) {
        List<String> points =
                troubles.stream().map(trouble -> trouble.point().name()).toList();
        Text sentence =
                new Text(reason.en().replaceFirst("\\.$", ""), reason.zh().replaceFirst("。$", ""));
        return new Condition(
                id,
                kind,
                title,
                place,
                points,
                Double.NaN,
                UNSEEN.with(sentence),
                List.of(new Advice("2.6.5", CALL)),
                HOLD_S);
    }
}
