package hmsice.nmea.data;

import hmsice.api.voyage.Measure;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import hmsice.nmea.port.PortSettings;
import hmsice.nmea.sentence.Observation;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses each value from the most trusted device that has a fresh one. */
public final class Selection {
    private static final int MOST_DEVICES = 64;
    private static final Duration WIND_LASTS = Duration.ofSeconds(30);
    private static final Duration SLOW_VALUES_LAST = Duration.ofMinutes(5);

    /** @param rank lower is better */
    private record Offer(String device, int rank, Reading reading) {}

    private record Clock(int rank, Duration aheadOfOurs, Instant staleAt) {}

    private final List<PortSettings> ports;
    /** By device, in the order first heard, which settles a tie: two gyros on one port must not alternate. */
    private final Map<Measure, Map<String, Offer>> offers = new EnumMap<>(Measure.class);

    private final Derivations derivations = new Derivations();
    private Clock shipClock = new Clock(0, Duration.ZERO, Instant.MIN);

    /** @param ports the most trusted first */
    public Selection(List<PortSettings> ports) {
        this.ports = ports;
    }

    public synchronized void add(PortSettings port, Observation observation, Instant now) {
        observation
                .values()
                .forEach((measure, value) ->
                        offer(port, observation, measure, value, observation.isSecondHand(measure), now));
        Double sounded = observation.values().get(Measure.DEPTH_BELOW_TRANSDUCER_M);
        if (sounded != null && !Double.isNaN(port.transducerAboveKeelM())) {
            offer(port, observation, Measure.DEPTH_UNDER_KEEL_M, sounded - port.transducerAboveKeelM(), true, now);
        }
        Instant time = observation.time();
        int rank = ports.indexOf(port);
        if (time != null && (rank <= shipClock.rank() || !now.isBefore(shipClock.staleAt()))) {
            shipClock = new Clock(rank, Duration.between(now, time), now.plus(port.staleAfter()));
        }
    }

    public synchronized ShipData data(Instant now) {
        Map<Measure, Reading> readings = new EnumMap<>(Measure.class);
        Map<Measure, String> devices = new EnumMap<>(Measure.class);
        offers.forEach((measure, byDevice) -> {
            Offer best = byDevice.values().stream()
                    .filter(offer -> offer.reading().isFresh(now))
                    .min(Comparator.comparingInt(Offer::rank))
                    .orElseGet(() -> Collections.max(
                            byDevice.values(),
                            Comparator.comparing(offer -> offer.reading().time())));
            readings.put(measure, best.reading());
            devices.put(measure, best.device());
        });
        derivations.complete(readings, devices, now);
        Map<String, Reading> named = new LinkedHashMap<>();
        readings.forEach((measure, reading) -> named.put(measure.key(), reading));
        return new ShipData(now, now.isBefore(shipClock.staleAt()) ? now.plus(shipClock.aheadOfOurs()) : null, named);
    }

    /** A value at second hand ranks below every one at first hand, whatever its port. */
    private void offer(
            PortSettings port,
            Observation observation,
            Measure measure,
            double value,
            boolean secondHand,
            Instant now) {
        Map<String, Offer> byDevice = offers.computeIfAbsent(measure, unused -> new LinkedHashMap<>());
        String device = port.id() + "/" + observation.sentence().sender() + "/" + secondHand;
        if (byDevice.size() >= MOST_DEVICES && !byDevice.containsKey(device)) {
            byDevice.remove(Collections.max(
                            byDevice.values(),
                            Comparator.comparingInt(Offer::rank)
                                    .thenComparing(offer -> offer.reading().time(), Comparator.reverseOrder()))
                    .device());
        }
        Instant staleAt = now.plus(Collections.max(List.of(port.staleAfter(), leastLife(measure))));
        int rank = ports.indexOf(port) + (secondHand ? ports.size() : 0);
        byDevice.put(device, new Offer(device, rank, new Reading(value, now, staleAt, port.id(), secondHand)));
    }

    private static Duration leastLife(Measure measure) {
        return switch (measure) {
            case AIR_TEMPERATURE_C, WATER_TEMPERATURE_C, DRAUGHT_M, DRAUGHT_FORE_M, DRAUGHT_AFT_M -> SLOW_VALUES_LAST;
            case WIND_SPEED_KN, WIND_DIRECTION_DEG -> WIND_LASTS;
            default -> Duration.ZERO;
        };
    }
}
