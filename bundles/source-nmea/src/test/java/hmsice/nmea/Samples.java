package hmsice.nmea;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.ship.Settings;
import hmsice.nmea.port.NmeaSettings;
import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.Observation;
import hmsice.nmea.sentence.Transducers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sentences and settings for tests, made without the product's own writer. */
final class Samples {
    static final Instant NOON = Instant.parse("2027-01-31T12:00:00Z");

    private Samples() {}

    static String checksum(String body) {
        int sum = 0;
        for (byte each : body.getBytes(UTF_8)) {
            sum ^= each;
        }
        return "%02X".formatted(sum);
    }

    static String sentence(String body) {
        return "$" + body + "*" + checksum(body);
    }

    static String tag(String parameters) {
        return "\\" + parameters + "*" + checksum(parameters) + "\\";
    }

    static Decoder decoder() {
        return new Decoder(new Transducers(Map.of()), null);
    }

    static Observation observation(String line) {
        return decoder().read(line, null).get(0);
    }

    /** Each port is written as {@code key=value} pairs, and stands on a line of its own. */
    static NmeaSettings settings(String... ports) {
        List<Settings.Node> items = new ArrayList<>();
        for (String port : ports) {
            int line = items.size() + 1;
            Map<String, Settings.Node> entries = new LinkedHashMap<>();
            for (String pair : port.split(" ", -1)) {
                String[] parts = pair.split("=", 2);
                entries.put(parts[0], new Settings.Scalar(line, parts[1]));
            }
            items.add(new Settings.Mapping(line, entries));
        }
        Settings.Mapping nmea = new Settings.Mapping(1, Map.of("ports", new Settings.Sequence(1, items)));
        return NmeaSettings.read(
                new Settings(Path.of("ship.yaml"), "sources", new Settings.Mapping(1, Map.of("nmea", nmea))));
    }
}
