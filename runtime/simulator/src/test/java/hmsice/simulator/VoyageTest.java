package hmsice.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.monitor.Level;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.formats.ship.ShipFile;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Impact;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.ship.ShipText;
import hmsice.simulator.ship.Site;
import hmsice.simulator.voyage.Conditions;
import hmsice.simulator.voyage.Gauges;
import hmsice.simulator.voyage.Voyage;
import hmsice.simulator.voyage.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The voyage, judged against the thresholds that the product derives from the demo's own files. */
class VoyageTest {
    private static final List<Site> SITES =
            DemoShip.racks().stream().flatMap(rack -> rack.sites().stream()).toList();
    private static final Voyage VOYAGE = new Voyage(Simulation.USUAL_SEED, Conditions::at);
    private static final Map<String, Double> THRESHOLDS_MPA = new HashMap<>();

    @BeforeAll
    static void readTheShip(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("points.csv"), ShipText.points(DemoShip.racks()));
        Path file = Files.writeString(folder.resolve("ship.yaml"), ShipText.shipFile(List.of()));
        ShipFile.read(file)
                .points()
                .forEach(point ->
                        THRESHOLDS_MPA.put(point.name(), point.threshold().mpa()));
    }

    private static Stream<Impact> impacts(Voyage voyage, int fromS, int toS) {
        return IntStream.range(fromS, toS).boxed().flatMap(second -> voyage.impacts(second).stream());
    }

    private static double index(Site site, Impact impact) {
        return Math.abs(site.response().stressMpa(impact)) / THRESHOLDS_MPA.get(site.name());
    }

    private static double worst(Impact impact) {
        return SITES.stream().mapToDouble(site -> index(site, impact)).max().orElseThrow();
    }

    @Test
    void theShipHasEveryGaugeAndEveryRegionOnBothSides() {
        assertThat(SITES).extracting(Site::gauge).contains(Gauge.values());
        assertThat(SITES).extracting(Site::member).contains(Member.values());
        for (Region region : Region.values()) {
            assertThat(SITES)
                    .extracting(Site::place)
                    .contains(new Place(region, Side.PORT), new Place(region, Side.STARBOARD));
        }
    }

    @Test
    void theFirstMinuteBringsAWarningAndThenAnAlarm() {
        assertThat(impacts(VOYAGE, 0, 60).map(impact -> Level.of(worst(impact))).filter(level -> level != Level.NORMAL))
                .containsExactly(Level.WARNING, Level.ALARM);
    }

    @Test
    void overSixHoursTheBowIsStruckSeveralTimesAMinuteAndOverloadsAreRare() {
        List<Impact> impacts = impacts(VOYAGE, 60, 6 * 3600).toList();
        assertThat(SITES)
                .filteredOn(site ->
                        site.place().region() == Region.BOW && site.name().matches(".3[0-9]{2}-(frame|plate)"))
                .isNotEmpty()
                .allSatisfy(site -> assertThat(impacts.stream()
                                        .filter(impact -> index(site, impact) > 0.1)
                                        .count()
                                / 360.0)
                        .as(site.name())
                        .isBetween(3.0, 20.0));
        double[] worst = impacts.stream().mapToDouble(VoyageTest::worst).toArray();
        assertThat(Arrays.stream(worst).filter(index -> index >= 0.8).count()).isBetween(6L, 60L);
        assertThat(Arrays.stream(worst).filter(index -> index >= 1).count()).isLessThan(12);
    }

    @Test
    void impactsGrowWithSpeedAndThickness() {
        assertThat(meanPressureMpa(9, 0.6)).isGreaterThan(1.3 * meanPressureMpa(4, 0.6));
        assertThat(meanPressureMpa(4, 1.2)).isGreaterThan(1.3 * meanPressureMpa(4, 0.6));
    }

    private static double meanPressureMpa(double speedKn, double thicknessM) {
        Voyage steady = new Voyage(1, timeS -> new Conditions(speedKn, thicknessM, 0, 0));
        return impacts(steady, 60, 2000)
                .mapToDouble(Impact::pressureMpa)
                .average()
                .orElseThrow();
    }

    @Test
    void aResumedVoyageReadsAsItDidAtRestAndStartsInOpenWater() {
        Rack rack = DemoShip.racks().get(0);
        double[] before = new Gauges(new World(VOYAGE, 24), rack).read(0);
        World resumed = new World(VOYAGE, 25);
        resumed.sail();
        Gauges gauges = new Gauges(resumed, rack);
        for (int tenth = 0; tenth < 40; tenth++) {
            assertThat(gauges.read(resumed.nowS() + tenth / 10.0)).containsExactly(before, within(10.0));
        }
    }
}
