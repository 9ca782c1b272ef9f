package hmsice.icechart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.Json;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceReport;
import hmsice.api.ice.IceState;
import hmsice.api.ice.Stage;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import hmsice.icechart.sigrid.SigridChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveIceTest {
    private Instant now = Instant.parse("2027-01-10T12:00:00Z");
    private final InstantSource clock = () -> now;
    private final Lookout lookout =
            new Lookout(new IceSettings(Path.of("charts"), Duration.ofDays(10), Duration.ofHours(1), 20));

    @TempDir
    Path home;

    private ChartShelf shelf() {
        return settle(new ChartShelf(home.resolve("charts"), home.resolve("ice"), clock, entry -> {}));
    }

    private static ChartShelf settle(ChartShelf shelf) {
        shelf.look();
        shelf.look();
        return shelf;
    }

    private void drop(String name) throws IOException {
        Files.write(
                home.resolve("charts/" + name + ".zip"),
                TestChart.of("CT=90 SA=93").files(name).zipped());
    }

    private IceState state(CrewEntries crew, double lat) {
        Function<Double, Reading> fresh = value -> new Reading(value, now, now.plusSeconds(5), "gps", false);
        ShipData ship = new ShipData(
                now, null, Map.of("lat", fresh.apply(lat), "lon", fresh.apply(5.0), "cog_deg", fresh.apply(0.0)));
        return lookout.state(
                Optional.of(new SigridChart(TestChart.of("CT=90 SA=93").files("c_20270109"))), crew, ship, now);
    }

    @Test
    void aBadChartLeavesTheLastGoodOneEvenAfterARestart() throws IOException {
        ChartShelf shelf = shelf();
        drop("b_20270101");
        drop("a_20270108");
        assertThat(settle(shelf).chart().map(IceChart::name)).contains("a_20270108");
        Files.writeString(home.resolve("charts/a_20270108.zip"), "<html>not found</html>");
        assertThat(settle(shelf).refusal().orElseThrow().reason()).contains("a_20270108.zip is neither");
        assertThat(shelf.chart().map(IceChart::name)).contains("a_20270108");
        assertThat(shelf().chart().map(IceChart::name)).contains("a_20270108");
    }

    @Test
    void anUploadIsNotUndoneByTheFolderAtRestart() throws IOException {
        ChartShelf shelf = shelf();
        drop("old");
        settle(shelf).take(TestChart.of("CT=10 SA=81").files("uploaded"), "mate");
        assertThat(shelf().chart().map(IceChart::name)).contains("uploaded");
    }

    @Test
    void looseFilesAreTakenOnceTheyAreAllThere() throws IOException {
        ChartShelf shelf = shelf();
        Map<String, byte[]> parts = TestChart.of("CT=90 SA=93").files("a").parts();
        Files.write(home.resolve("charts/a.shp"), parts.get("shp"));
        assertThat(settle(shelf).refusal().orElseThrow().reason()).contains("a.dbf is missing");
        Files.write(home.resolve("charts/A.DBF"), parts.get("dbf"));
        assertThat(settle(shelf).chart()).isPresent();
        assertThat(shelf.refusal()).isEmpty();
    }

    @Test
    void theCrewOverridesTheChartForItsTimeAcrossARestart() {
        new CrewEntries(home, clock).observe(Ice.of(Stage.GREY, 4), Duration.ofMinutes(30), "mate");
        now = now.plusSeconds(1799);
        assertThat(state(new CrewEntries(home, clock), 75).here().summary().en())
                .isEqualTo("4/10 grey ice, 0.1–0.15 m, observed");
        now = now.plusSeconds(1);
        assertThat(state(new CrewEntries(home, clock), 75).here().source()).isEqualTo(IceReport.Source.CHART);
    }

    @Test
    void looksAheadAndMindsAges() {
        CrewEntries crew = new CrewEntries(home, clock);
        IceState state = state(crew, 69.9);
        assertThat(state.here().ice()).isEqualTo(Ice.OUTSIDE);
        assertThat(state.ahead()).hasSize(2);
        assertThat(state.ahead().get(1).fromNm()).isBetween(5.9, 6.0);
        assertThat(state.here().outdated()).isFalse();
        now = now.plus(Duration.ofDays(9));
        assertThat(state(crew, 75).here().outdated()).isTrue();
        assertThat(lookout.state(Optional.of(TestChart.of("CT=00").chart()), crew, ShipData.NONE, now)
                        .here()
                        .summary()
                        .en())
                .isEqualTo("unknown: no position");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                                       | partials is missing
            {"partials":[{"stage":"old","tenths":6},{"stage":"new","tenths":5}]}     | 11 tenths
            {"partials":[{"stage":"old","tenths":0.7}]}                              | whole number
            {"partials":[{"stage":"medium-first-year","tenths":7}],"thickness_m":90} | does not suit
            """)
    void refusesAnImpossibleEntry(String json, String message) throws IOException {
        assertThatThrownBy(Json.read(json.getBytes(UTF_8), Sighting.class)::ice).hasMessageContaining(message);
    }
}
