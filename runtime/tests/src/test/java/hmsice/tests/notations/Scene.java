package hmsice.tests.notations;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Passage;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Design;
import hmsice.api.operation.Moment;
import hmsice.api.operation.NotationStates;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import hmsice.api.ship.Threshold;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A 100 m PC6 ship with ice waterlines at 6 and 10 m, in circumstances that a test sets. */
final class Scene {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final List<Point> points = new ArrayList<>();
    private final Map<String, Reading> readings = new HashMap<>();
    private final Map<String, Settings> sections = new HashMap<>();
    private Ice ice = Ice.UNKNOWN;

    /** Each is "member gauge region side x z", and is its point's name too. */
    Scene(String... rows) {
        this(List.of(rows));
    }

    Scene(List<String> rows) {
        for (String row : rows) {
            String[] word = row.split(" ", -1);
            points.add(new Point(
                    row,
                    Keyword.parse(Member.class, word[0]).orElseThrow(),
                    Keyword.parse(Gauge.class, word[1]).orElseThrow(),
                    List.of(row),
                    Keyword.parse(Region.class, word[2]).orElseThrow(),
                    Keyword.parse(Side.class, word[3]).orElseThrow(),
                    Double.parseDouble(word[4]),
                    Double.parseDouble(word[5]),
                    Threshold.byDesigner(100),
                    null));
        }
    }

    static List<String> without(List<String> rows, String left, String... instead) {
        assertThat(rows).contains(left);
        return Stream.concat(rows.stream().filter(row -> !row.equals(left)), Stream.of(instead))
                .toList();
    }

    /** Each is "key=value". */
    Scene design(String... entries) {
        sections.put("design", new Settings(Path.of("ship.yaml"), "design", mapping(entries)));
        return this;
    }

    Scene feature(String id, String... entries) {
        sections.put(
                "features",
                new Settings(Path.of("ship.yaml"), "features", new Settings.Mapping(1, Map.of(id, mapping(entries)))));
        return this;
    }

    private static Settings.Mapping mapping(String... entries) {
        return new Settings.Mapping(
                1,
                Stream.of(entries)
                        .map(entry -> entry.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> new Settings.Scalar(1, pair[1]))));
    }

    Scene with(Measure measure, double value) {
        readings.put(measure.key(), new Reading(value, NOW, Instant.MAX, "test", false));
        return this;
    }

    Scene in(Ice seen) {
        ice = seen;
        return this;
    }

    Scene in(Stage stage, IceFeature... features) {
        return in(Ice.of(stage, 9, features));
    }

    Ship ship() {
        return new Ship(
                "Test",
                9999993,
                IceClass.PC6,
                100,
                10,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                points,
                List.of(),
                List.of(),
                sections);
    }

    Circumstances now() {
        return new Circumstances(Design.of(ship()), new ShipData(NOW, null, Map.copyOf(readings)), NOW, ice);
    }

    /** "clause: text" for each finding. */
    List<String> findings(Notation notation) {
        return notation.checkLayout(ship()).stream()
                .map(finding -> finding.clause() + ": " + finding.text().en())
                .toList();
    }

    /** "source: text" for each piece of advice on an alert that names the first point. */
    List<String> advice(Notation notation, AlertKind kind) {
        record Known(Ship ship, Alert alert, Circumstances circumstances) implements Notation.Situation {}
        Point point = points.get(0);
        Text none = Text.untranslated("");
        Alert alert = new Alert(
                "a",
                kind,
                kind.priority(),
                AlertState.ACTIVE,
                1,
                NOW,
                NOW,
                none,
                point.place(),
                List.of(point.name()),
                0.9,
                none,
                List.of(),
                null);
        List<Advice> advice = notation.advise(new Known(ship(), alert, now()));
        assertThat(advice)
                .hasSizeLessThanOrEqualTo(2)
                .allSatisfy(each -> assertThat(each.text().zh()).containsPattern("\\p{IsHan}"));
        return advice.stream()
                .map(each -> each.source() + ": " + each.text().en())
                .toList();
    }

    /** The points' indexes, in their order; NaN for one that has failed. */
    Moment moment(double... indexes) {
        Map<String, List<Double>> working = new HashMap<>();
        IntStream.range(0, indexes.length)
                .filter(i -> !Double.isNaN(indexes[i]))
                .forEach(i -> working.put(points.get(i).name(), List.of(indexes[i])));
        return new Moment(ship(), Passage.NONE, now(), NotationStates.NONE, working);
    }
}
