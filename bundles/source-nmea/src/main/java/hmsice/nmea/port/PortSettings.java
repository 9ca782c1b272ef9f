package hmsice.nmea.port;

import hmsice.api.Keyword;
import hmsice.api.ship.Settings;
import hmsice.api.voyage.Measure;
import hmsice.nmea.sentence.Transducers;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One item of {@code sources.nmea.ports}.
 *
 * @param shipData whether ship data are taken from it, and missed when they stop
 * @param hullStressEvery null when no HSS is sent
 * @param transducerAboveKeelM NaN when it is not given
 */
public record PortSettings(
        String id,
        Endpoint endpoint,
        boolean shipData,
        Duration staleAfter,
        AlertRole alerts,
        @Nullable Duration hullStressEvery,
        double transducerAboveKeelM,
        Transducers transducers) {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,32}");

    private enum Type implements Keyword {
        SERIAL,
        TCP,
        UDP,
        LOG
    }

    public enum AlertRole implements Keyword {
        NONE,
        /** Alerts go out, and may be asked for again. */
        REPORT,
        /** They may also be acknowledged and silenced. */
        ACKNOWLEDGE
    }

    static PortSettings read(Settings item, String systemId) {
        String id = item.text("id");
        if (!ID.matcher(id).matches()) {
            item.problem("id", "use up to 32 letters, digits, - and _");
        }
        AlertRole alerts = item.keyword("alerts", AlertRole.NONE);
        double hullStressS = item.number("hull_stress_s", 1, 600, Double.NaN);
        boolean sends = alerts != AlertRole.NONE || !Double.isNaN(hullStressS);
        Type type = item.keyword("type", Type.class);
        if (sends && type == Type.LOG) {
            item.problem("type", "a log cannot carry alerts or hull stress; remove those keys");
        }
        return new PortSettings(
                id,
                endpoint(type, item, systemId, sends, alerts),
                item.flag("ship_data", !sends),
                seconds(item.number("stale_s", 1, 600, 10)),
                alerts,
                Double.isNaN(hullStressS) ? null : seconds(hullStressS),
                item.number("transducer_above_keel_m", 0, 40, Double.NaN),
                transducers(item.section("transducers")));
    }

    public boolean sends() {
        return alerts != AlertRole.NONE || hullStressEvery != null;
    }

    private static Endpoint endpoint(Type type, Settings item, String systemId, boolean sends, AlertRole alerts) {
        // With no type to go by, the other keys cannot be judged: their mistakes go to a reader that nobody verifies.
        Settings keys = Keyword.parse(Type.class, item.text("type", "")).isPresent() ? item : item.rest();
        return switch (type) {
            case SERIAL -> new SerialEndpoint(keys);
            case TCP -> new TcpEndpoint(keys);
            case UDP -> new UdpEndpoint(keys, systemId, sends, alerts == AlertRole.ACKNOWLEDGE);
            case LOG -> new LogEndpoint(keys);
        };
    }

    private static Transducers transducers(Settings names) {
        Map<Measure, String> given = new EnumMap<>(Measure.class);
        for (Measure measure : Transducers.MEASURES) {
            if (names.has(measure.key())) {
                given.put(measure, names.text(measure.key()));
            }
        }
        return new Transducers(given);
    }

    private static Duration seconds(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
