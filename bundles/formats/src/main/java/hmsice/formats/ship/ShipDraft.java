package hmsice.formats.ship;

import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.util.List;
import java.util.Map;

/**
 * A ship file as far as it could be read, so that more can be checked before its mistakes are listed.
 *
 * @param ship has stand-ins for wrong values and lacks wrong points: never monitor by it while there are problems
 * @param warnings what is allowed, but is probably a slip
 * @param rows the file and line of each point, by name, as the start of a message
 * @param instrumentFields each instrument's whole item, by id, for noting a mistake at its line
 */
public record ShipDraft(
        Ship ship,
        List<String> problems,
        List<String> warnings,
        Map<String, String> rows,
        Map<String, Settings> instrumentFields) {}
