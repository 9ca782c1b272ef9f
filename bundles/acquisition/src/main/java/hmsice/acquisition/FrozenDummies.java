package hmsice.acquisition;

import hmsice.api.Text;
import hmsice.api.driver.Compensation;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Ship;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds an unloaded gauge that has stopped moving. No point reads it, so the base cannot (2.6.4, 2.6.5). */
final class FrozenDummies {
    /** Long, and only a caution: on a coarse converter a sound dummy may stand still too. */
    private static final int FROZEN_AFTER_S = 60;

    private static final double HOLD_S = 3;
    private static final Text TITLE = new Text("Temperature compensation may be stuck: %s", "温度补偿可能失效：%s");
    private static final Text DANGER = new Text(
            "The unloaded gauge %s has not moved for a minute. The points it serves may drift with temperature.",
            "补偿片 %s 的读数已一分钟没有变化，其补偿的测点可能随温度漂移。");
    private static final Text ADVICE = new Text("Have that gauge and its cable checked.", "请检查该补偿片及其电缆。");

    private final String instrument;
    private final Map<String, Integer> stillForS = new LinkedHashMap<>();

    FrozenDummies(Ship.InstrumentEntry entry) {
        instrument = entry.id();
        Compensation.sources(entry.settings()).forEach(name -> stillForS.put(name, 0));
    }

    /** Takes each second's readings. A thermometer may well stand still, and is left out. */
    Optional<Condition> note(List<InstrumentStatus.Reading> readings) {
        for (InstrumentStatus.Reading reading : readings) {
            boolean still = reading.quantity() == Quantity.MICROSTRAIN && reading.noise() == 0;
            stillForS.computeIfPresent(reading.name(), (name, seconds) -> still ? seconds + 1 : 0);
        }
        String frozen = stillForS.entrySet().stream()
                .filter(dummy -> dummy.getValue() >= FROZEN_AFTER_S)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        return frozen.isEmpty()
                ? Optional.empty()
                : Optional.of(Condition.ofSystem(
                        "dummy/" + instrument,
                        AlertKind.NOTICE,
                        TITLE.with(instrument),
                        DANGER.with(frozen),
                        ADVICE,
                        HOLD_S));
    }
}
