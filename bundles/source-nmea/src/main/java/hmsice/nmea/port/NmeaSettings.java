package hmsice.nmea.port;

import hmsice.api.ship.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The {@code sources.nmea} part of the ship file.
 *
 * @param systemId our name on an IEC 61162-450 network
 * @param manufacturer the mnemonic that qualifies our alert identifiers
 * @param ports the most trusted first
 */
public record NmeaSettings(String systemId, String manufacturer, List<PortSettings> ports) {
    public static final NmeaSettings NONE = new NmeaSettings("HS0001", "HMS", List.of());
    private static final int MOST_PORTS = 32;

    /** Throws {@link BadInputException} with every mistake. */
    public static NmeaSettings read(Settings sources) {
        Settings nmea = sources.section("nmea");
        String systemId =
                code(nmea, "system_id", NONE.systemId(), "[A-Z][A-Z0-9][0-9]{4}", "two letters and four digits");
        String manufacturer = code(nmea, "manufacturer", NONE.manufacturer(), "[A-Z0-9]{3}", "three letters");
        List<Settings> items = nmea.sections("ports");
        if (items.size() > MOST_PORTS) {
            nmea.problem("ports", "there are " + items.size() + "; use at most " + MOST_PORTS);
        }
        List<PortSettings> ports = new ArrayList<>();
        for (Settings item : items) {
            PortSettings port = PortSettings.read(item, systemId);
            if (ports.stream().anyMatch(other -> other.id().equalsIgnoreCase(port.id()))) {
                item.problem("id", "another port is called '" + port.id() + "'; give each its own id");
            }
            ports.add(port);
        }
        nmea.verify();
        return new NmeaSettings(systemId, manufacturer, List.copyOf(ports));
    }

    private static String code(Settings nmea, String key, String usual, String pattern, String form) {
        String code = nmea.text(key, usual).toUpperCase(Locale.ROOT);
        if (!code.matches(pattern)) {
            nmea.problem(key, "write " + form + ", such as " + usual);
        }
        return code;
    }
}
