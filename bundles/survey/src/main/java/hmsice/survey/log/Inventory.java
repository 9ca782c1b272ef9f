package hmsice.survey.log;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Sha256;
import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.journal.JournalEntry;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Something installed, as named values. A change is found against the last one logged with its subject and names. */
record Inventory(String subject, Text label, Map<String, String> items) {
    private static final String FIELD = "inventory";
    /** Stands for all else in that file, such as addresses and retention; alone, its change needs no survey. */
    private static final String SHIP_FILE = "ship.yaml";

    private static final int DIGEST_DIGITS = 12;
    private static final int MOST_LISTED = 12;

    static Inventory ofShip(Ship ship, Path home) throws IOException {
        Map<String, String> items = new LinkedHashMap<>();
        for (Point point : ship.points()) {
            items.put(
                    "threshold " + point.name(), Formats.plain(point.threshold().mpa()) + " MPa");
        }
        for (Point point : ship.points()) {
            Point.Thermal thermal = point.thermal();
            items.put(
                    "point " + point.name(),
                    String.join(
                                    " ",
                                    point.member().key(),
                                    point.gauge().key(),
                                    String.join("|", point.channels()),
                                    point.place().key(),
                                    "x=" + Formats.plain(point.xM()),
                                    "z=" + Formats.plain(point.zM()))
                            + (thermal == null ? "" : " " + thermal.channel() + "×" + Formats.plain(thermal.uePerC())));
        }
        ship.instruments().forEach(instrument -> items.put("instrument " + instrument.id(), instrument.driver()));
        for (Object settings : List.of(ship.filter(), ship.steel())) {
            Json.tree(settings)
                    .properties()
                    .forEach(each -> items.put(
                            each.getKey(), Formats.plain(each.getValue().asDouble())));
        }
        items.put("ice_class", ship.iceClass().label());
        items.put("notations", String.join(", ", ship.notations()));
        items.put(SHIP_FILE, digest(home.resolve(SHIP_FILE)));
        return new Inventory("", new Text("Points, thresholds and settings", "测点、阈值与设定"), items);
    }

    /** The product's own bundles and every library, by content. */
    static Inventory ofSoftware(Path distribution, String version) throws IOException {
        Map<String, String> items = new LinkedHashMap<>(Map.of("HMS-ICE", version));
        try (Stream<Path> files = Files.walk(distribution.resolve("lib"))) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                items.put(String.valueOf(jar.getFileName()), digest(jar));
            }
        }
        return new Inventory("", new Text("Software HMS-ICE %s", "软件 HMS-ICE %s").with(version), items);
    }

    static Inventory ofInstrument(InstrumentStatus status) {
        return new Inventory(
                status.id(),
                new Text("Instrument %s", "仪器 %s").with((status.model() + " " + status.serialNumber()).strip()),
                new TreeMap<>(Map.of("model", status.model(), "serial_number", status.serialNumber())));
    }

    private static String digest(Path file) throws IOException {
        return Sha256.of(Files.readAllBytes(file)).substring(0, DIGEST_DIGITS);
    }

    /** A note of what differs from the last inventory logged; empty if nothing does. */
    Optional<Note> change(List<LogEntry> entries, Instant now) {
        Optional<JsonNode> before = entries.stream()
                .map(LogEntry::note)
                .filter(note -> note.subject().equals(subject))
                .map(note -> note.data().path(FIELD))
                .filter(logged -> items.keySet().stream().anyMatch(logged::has))
                .reduce((earlier, later) -> later);
        if (before.isEmpty()) {
            return Optional.of(note(now, new Text("%s: first recorded.", "%s：首次记录。").with(label), false));
        }
        Set<String> names = new LinkedHashSet<>(items.keySet());
        before.get().fieldNames().forEachRemaining(names::add);
        Function<String, String> was = name -> before.get().path(name).asText(Formats.UNKNOWN);
        Function<String, String> is = name -> items.getOrDefault(name, Formats.UNKNOWN);
        names.removeIf(name -> was.apply(name).equals(is.apply(name)));
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<String> changes = names.stream()
                .map(name -> name + ": " + was.apply(name) + " → " + is.apply(name))
                .toList();
        return Optional.of(note(
                now,
                new Text("%s changed. %s", "%s已变更。%s").with(label, Formats.some(changes, MOST_LISTED)),
                !names.equals(Set.of(SHIP_FILE))));
    }

    private Note note(Instant now, Text text, boolean occasionalSurvey) {
        return Note.of(now, Book.CHANGE, JournalEntry.SYSTEM, subject, text, occasionalSurvey, Map.of(FIELD, items));
    }
}
