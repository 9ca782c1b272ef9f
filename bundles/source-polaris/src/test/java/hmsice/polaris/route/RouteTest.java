package hmsice.polaris.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.BadInputException;
import hmsice.api.ice.Ice;
import hmsice.api.ice.Position;
import hmsice.api.ice.Stage;
import hmsice.api.ship.IceClass;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.Rating.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
    private static final List<Position> TWO = List.of(new Position(75.5, -170.25), new Position(-70, 10));

    @TempDir
    Path folder;

    private List<Waypoint> read(String content) throws IOException {
        return RouteFile.read(Files.writeString(folder.resolve("route"), content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon\n75.5,-170.25\n-70,10\n",
                "\uFEFFVoyage 12\n\nName;Longitude;Latitude\r\nA;-170,25;75,5\r\n;;\r\nB;10;-70\r\n",
                "lat\tlon\n75°30.0'N\t170°15'00″ W\nS 70\t010-00.0E\n",
                "<gpx xmlns='http://www.topografix.com/GPX/1/1'><wpt lat='1' lon='1'/><rte><name>R</name><rtept lat='75.5' lon='-170.25'><name>A</name></rtept><rtept lat='-70' lon='10'/></rte></gpx>",
                "\uFEFF<?xml version='1.0'?><gpx><trk><trkseg><trkpt lat='75.5' lon='-170.25'/></trkseg><trkseg><trkpt lat='-70' lon='10'/></trkseg></trk></gpx>",
                "<route xmlns='http://www.cirm.org/RTZ/1/1'><waypoints><defaultWaypoint/><waypoint name='A'><position lat='75.5' lon='-170.25'/></waypoint><waypoint><position lat='-70' lon='10'/></waypoint></waypoints></route>"
            })
    void everyFormGivesTheSamePositions(String content) throws IOException {
        assertThat(read(content)).extracting(Waypoint::position).isEqualTo(TWO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,lon~170,75                                               | line 2, lat
            lat,lon~75,10~75,                                            | line 3, lon
            lat,lon~75E,10                                               | not a latitude
            lat,lon~75 61,10                                             | not a latitude
            lat,lon~                                                     | no positions
            lat,x~1,2                                                    | lon: this column is missing
            <kml/>                                                       | neither GPX nor RTZ
            <gpx><wpt lat="1" lon="1">                                   | XML is damaged
            <route><waypoint/></route>                                   | has no position
            <!DOCTYPE gpx [<!ENTITY a SYSTEM "absent.txt">]><gpx>&a;</gpx> | no DOCTYPE
            """)
    void saysWhatIsWrong(String content, String message) {
        assertThatThrownBy(() -> read(content.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anRtzLegIsARhumbLineUnlessItSaysOtherwise() throws IOException {
        List<Leg> legs = Leg.of(read("""
                <route><waypoints><waypoint><position lat="60" lon="135"/></waypoint>
                <waypoint><position lat="60" lon="-135"/></waypoint>
                <waypoint><position lat="60" lon="45"/><leg geometryType="Orthodrome"/></waypoint></waypoints></route>"""));
        assertThat(legs.get(0).lengthNm()).isCloseTo(90 * 30, within(1e-6));
        assertThat(legs.get(0).at(0.5).distanceNm(new Position(60, 180))).isLessThan(1e-6);
        assertThat(legs.get(1).at(0.5).lat()).isCloseTo(90, within(1e-6));
    }

    @Test
    void aLegFindsWhatLiesBetweenItsWaypoints() throws IOException {
        Ice free = Ice.bare(Ice.Cover.ICE_FREE, Map.of());
        Ice thick = Ice.of(Stage.THICK_FIRST_YEAR, 10);
        Function<Position, Ice> chart =
                at -> Math.abs(at.lat() - 70.5) < 0.01 ? thick : Math.abs(at.lat() - 71.5) < 0.1 ? Ice.OUTSIDE : free;
        RouteRisk risk = RouteRisk.of(read("lat,lon\n70,0\n71,0\n72,0\n"), chart, Polaris.underWay(IceClass.PC6));
        assertThat(risk.positions()).allMatch(spot -> spot.rating().status() == Status.NORMAL);
        assertThat(risk.legs()).extracting(RouteRisk.LegRisk::status).containsExactly(Status.ELEVATED, Status.OUTSIDE);
        assertThat(risk.legs().get(1).unratedNm()).isCloseTo(12, within(0.2));
    }

    @Property(seed = "7", tries = 200)
    void degreesAndMinutesReadBack(
            @ForAll @IntRange(max = 179) int degrees,
            @ForAll @IntRange(max = 5999) int hundredths,
            @ForAll boolean west) {
        String written = String.format(Locale.ROOT, "%03d° %05.2f' %s", degrees, hundredths / 100.0, west ? "W" : "E");
        assertThat(Angle.LONGITUDE.parse(written, ""))
                .isCloseTo((west ? -1 : 1) * (degrees + hundredths / 6000.0), within(1e-9));
    }
}
