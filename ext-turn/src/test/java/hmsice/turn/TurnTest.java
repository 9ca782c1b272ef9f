package hmsice.turn;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import hmsice.api.ship.Threshold;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnTest {
    private final Turn turn = new Turn();

    private record Asked(Ship ship, Alert alert) implements Notation.Situation {}

    @ParameterizedTest
    @CsvSource({
        "shoulder-port shoulder-starboard quarter-port stern-starboard,''",
        "shoulder-port quarter-port quarter-starboard,3.2.2: no point at the starboard shoulder",
        "shoulder-centre shoulder-starboard stern-port stern-starboard,3.2.2: no point at the port shoulder",
        "shoulder-port shoulder-starboard midship-port stern-centre stern-starboard,3.2.2: no point at the port quarter or stern",
        "shoulder-port shoulder-starboard stern-port,3.2.2: no point at the starboard quarter or stern"
    })
    void eachSideNeedsAShoulderAndAnAftPoint(String places, String missing) {
        assertThat(turn.checkLayout(ship(Member.FRAME, places)).stream()
                        .map(finding -> finding.clause() + ": " + finding.text().en())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(missing);
    }

    @Test
    void hullGirderGaugesDoNotCount() {
        assertThat(turn.checkLayout(
                        ship(Member.HULL_GIRDER, "shoulder-port shoulder-starboard stern-port stern-starboard")))
                .hasSize(4);
    }

    /** The inner shoulder and the outer stern take the load. */
    @ParameterizedTest
    @CsvSource({
        "shoulder-port,A turn to port,向左舷",
        "shoulder-starboard,A turn to starboard,向右舷",
        "quarter-port,A turn to starboard,向右舷",
        "stern-starboard,A turn to port,向左舷",
        "midship-port,steady the heading,稳住航向"
    })
    void adviceBeginsWithTheGuidesAndNamesTheTurnThatLoadsThePlace(String place, String english, String chinese) {
        List<Advice> advice = advise(AlertKind.WARNING, place);
        assertThat(advice).extracting(Advice::source).containsExactly("3.2.3(1)", "HMS-ICE", "3.2.3(2)", "3.2.3(2)");
        assertThat(advice.get(0).text().en()).contains("slow down", "widen the turn");
        assertThat(advice.get(1).text().en()).contains(english);
        assertThat(advice.get(1).text().zh()).contains(chinese);
        assertThat(advice.get(2).text().en()).contains("30°");
        assertThat(advice.get(3).text().en()).contains("astern");
        assertThat(advise(AlertKind.ALARM, place)).isEqualTo(advice);
    }

    @Test
    void theBowAndFaultsAreNotItsConcern() {
        assertThat(advise(AlertKind.ALARM, "bow-port")).isEmpty();
        assertThat(advise(AlertKind.SENSOR_FAULT, "shoulder-port")).isEmpty();
    }

    private List<Advice> advise(AlertKind kind, String place) {
        Text none = Text.untranslated("");
        Alert alert = new Alert(
                "a",
                kind,
                kind.priority(),
                AlertState.ACTIVE,
                1,
                Instant.EPOCH,
                Instant.EPOCH,
                none,
                place(place),
                List.of(place),
                1,
                none,
                List.of(),
                null);
        return turn.advise(new Asked(ship(Member.FRAME, place), alert));
    }

    private static Place place(String key) {
        String[] parts = key.toUpperCase(Locale.ROOT).split("-", -1);
        return new Place(Region.valueOf(parts[0]), Side.valueOf(parts[1]));
    }

    private static Ship ship(Member member, String places) {
        List<Point> points = Arrays.stream(places.split(" ", -1))
                .map(key -> new Point(
                        key,
                        member,
                        Gauge.UNIAXIAL,
                        List.of(key),
                        place(key).region(),
                        place(key).side(),
                        50,
                        8,
                        Threshold.byDesigner(200),
                        null))
                .toList();
        return new Ship(
                "Test",
                9999993,
                IceClass.PC6,
                174,
                10,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                points,
                List.of("Turn"),
                List.of(),
                Map.of());
    }
}
