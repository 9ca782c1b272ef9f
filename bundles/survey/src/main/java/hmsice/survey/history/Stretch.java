package hmsice.survey.history;

import hmsice.api.Json;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A part of a passage through which the ship's points, thresholds and zeros stayed the same. */
public record Stretch(Span span, Ship ship, Map<String, Double> zeros) {
    private static final String ZEROED = "zeroed";
    private static final String REBALANCED = "rebalanced";

    public static List<Stretch> of(Archive archive, StoredPassage passage) throws IOException {
        List<JournalEntry> entries = Entries.in(
                archive, List.of(Archive.SETUP, ZEROED, REBALANCED, Archive.PASSAGE_RESUMED), passage.span());
        // A zero is journalled after the readings it was taken from, and holds for them too.
        Map<String, Double> zeros = new HashMap<>();
        for (JournalEntry entry : entries) {
            entry.data()
                    .path("zeros")
                    .properties()
                    .forEach(zero -> zeros.putIfAbsent(
                            zero.getKey(),
                            (entry.kind().equals(ZEROED) ? zero.getValue().path("value") : zero.getValue())
                                    .asDouble()));
        }
        List<Stretch> stretches = new ArrayList<>();
        Ship ship = null;
        Instant from = passage.startedAt();
        for (JournalEntry entry : entries) {
            if (entry.kind().equals(Archive.SETUP) || entry.kind().equals(REBALANCED)) {
                if (ship != null) {
                    stretches.add(new Stretch(new Span(from, entry.time()), ship, Map.copyOf(zeros)));
                }
                from = entry.time();
                ship = entry.kind().equals(Archive.SETUP) ? Json.read(entry.data(), Ship.class) : ship;
                entry.data()
                        .path("shifts_ue")
                        .properties()
                        .forEach(shift -> zeros.computeIfPresent(
                                shift.getKey(),
                                (channel, zero) -> zero + shift.getValue().asDouble()));
            }
        }
        if (ship != null) {
            stretches.add(new Stretch(new Span(from, passage.until()), ship, Map.copyOf(zeros)));
        }
        return stretches;
    }

    /** Every point that any of them has, as it was last. */
    public static List<Point> points(List<Stretch> stretches) {
        Map<String, Point> points = new LinkedHashMap<>();
        stretches.forEach(stretch -> stretch.ship.points().forEach(point -> points.put(point.name(), point)));
        return List.copyOf(points.values());
    }

    /** A ship with other points, and none of the sections that only the running system reads. */
    public static Ship withPoints(Ship ship, List<Point> points) {
        return new Ship(
                ship.name(),
                ship.imo(),
                ship.iceClass(),
                ship.lengthM(),
                ship.uiwlM(),
                ship.liwlM(),
                ship.steel(),
                ship.filter(),
                points,
                ship.notations(),
                List.of(),
                Map.of());
    }

    /** The point's gauges, then its thermometer. */
    public static Stream<String> channels(Point point) {
        Point.Thermal thermal = point.thermal();
        return Stream.concat(
                point.channels().stream(), thermal == null ? Stream.empty() : Stream.of(thermal.channel()));
    }
}
