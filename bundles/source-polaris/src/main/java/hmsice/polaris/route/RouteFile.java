package hmsice.polaris.route;

import hmsice.api.BadInputException;
import hmsice.api.ice.Position;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a route or track as CSV, GPX or RTZ, telling them apart by content. */
public final class RouteFile {
    public static final int MOST_BYTES = 32 << 20;
    static final int MOST_WAYPOINTS = 200_000;

    private static final List<List<String>> COLUMNS = List.of(
            List.of("lat", "lon"),
            List.of("latitude", "longitude"),
            List.of("lat", "long"),
            List.of("lat", "lng"),
            List.of("lat_deg", "lon_deg"),
            List.of("纬度", "经度"));

    private RouteFile() {}

    public static List<Waypoint> read(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new BadInputException(file + " is over " + (MOST_BYTES >> 20) + " MB; split the route");
        }
        List<Waypoint> route = isXml(file) ? XmlRoute.read(file) : table(file);
        if (route.isEmpty()) {
            throw new BadInputException(file + " holds no positions; add at least one");
        }
        return route;
    }

    static void add(List<Waypoint> route, Waypoint waypoint, String where) {
        if (route.size() == MOST_WAYPOINTS) {
            throw new BadInputException(where + ": over " + MOST_WAYPOINTS + " positions; split the route");
        }
        route.add(waypoint);
    }

    private static boolean isXml(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            // The first visible ASCII character, whatever the encoding and its byte-order mark.
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^!-~]", "")
                    .startsWith("<");
        }
    }

    private static List<Waypoint> table(Path file) throws IOException {
        List<String> names = columns(file);
        String lat = names.get(0);
        String lon = names.get(1);
        List<Waypoint> route = new ArrayList<>();
        try (Table table = Table.open(file, names)) {
            for (Row row = table.next(); row != null; row = table.next()) {
                if (!row.isCaption() || (row.text(lat) + row.text(lon)).matches("[-+]?[0-9].*")) {
                    Position position = new Position(
                            Angle.LATITUDE.parse(row.text(lat), row.where(lat)),
                            Angle.LONGITUDE.parse(row.text(lon), row.where(lon)));
                    add(route, new Waypoint(row.text("name"), position, false), row.where(lat));
                }
            }
        }
        return route;
    }

    /** The first pair that the file has; else the usual pair, whose absence is then reported. */
    private static List<String> columns(Path file) throws IOException {
        for (List<String> names : COLUMNS) {
            if (opens(file, names)) {
                return names;
            }
        }
        return COLUMNS.get(0);
    }

    private static boolean opens(Path file, List<String> names) throws IOException {
        try (Table unused = Table.open(file, names)) {
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }
}
