package hmsice.icechart.sigrid;

import static hmsice.icechart.TestChart.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.BadInputException;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.Position;
import hmsice.icechart.TestChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigridChartTest {
    private static final String ICE = "CT=90 SA=93";

    @TempDir
    Path folder;

    private static boolean inIce(IceChart chart, double lat, double lon) {
        return chart.at(new Position(lat, lon)).cover() == Ice.Cover.ICE;
    }

    @Test
    void nullDeletedAndJunkRecordsLeaveTheOthersInStep() {
        IceChart chart = new TestChart()
                .add("CT=10 SA=81")
                .add("*CT=00", box(20, 70, 30, 80))
                .add("CT=7C", box(40, 70, 50, 80))
                .add(ICE, box(0, 70, 10, 80))
                .chart();
        assertThat(chart.at(new Position(75, 5)).sigrid()).containsEntry("SA", "93");
        assertThat(chart.at(new Position(75, 25))).isEqualTo(Ice.OUTSIDE);
        assertThat(chart.warnings()).singleElement().asString().contains("record 3, CT is '7C'");
    }

    @Test
    void aHoleIsOutsideAndTheHeavierOfTwoOverlappingPolygonsCounts() {
        IceChart chart = new TestChart()
                .add(ICE, box(0, 70, 10, 80), box(4, 74, 6, 76))
                .add("POLY_TYPE=W", box(8, 70, 20, 80))
                .chart();
        assertThat(chart.at(new Position(75, 5))).isEqualTo(Ice.OUTSIDE);
        assertThat(inIce(chart, 75, 9)).isTrue();
        assertThat(chart.at(new Position(75, 11)).cover()).isEqualTo(Ice.Cover.ICE_FREE);
    }

    @ParameterizedTest
    @CsvSource({"1,-170", "-1,-170", "1,190"})
    void aRingMayCrossTheDateLineUnsplit(int pole, double east) {
        IceChart chart =
                new TestChart().add(ICE, box(170, pole * 70, east, pole * 75)).chart();
        assertThat(List.of(171.0, 180.0, -180.0, -171.0)).allMatch(lon -> inIce(chart, pole * 70.01, lon));
        assertThat(List.of(169.0, 0.0, -169.0)).noneMatch(lon -> inIce(chart, pole * 72, lon));
        assertThat(inIce(chart, pole * 75.01, 180)).isFalse();
        assertThat(inIce(chart, -pole * 72, 180)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aRingMayCircleThePoleOrBeABoxAroundIt(int pole) {
        double lat = pole * 85;
        for (double[] ring : List.of(new double[] {0, lat, 120, lat, -120, lat}, box(-180, lat, 180, pole * 90))) {
            IceChart chart = new TestChart().add(ICE, ring).chart();
            assertThat(List.of(-180.0, -60.0, 0.0, 60.0, 180.0))
                    .allMatch(lon -> inIce(chart, pole * 90, lon)
                            && inIce(chart, pole * 85.1, lon)
                            && !inIce(chart, pole * 84.9, lon));
        }
    }

    /** The worked examples of Snyder's Map Projections: A Working Manual, and of EPSG guidance note 7-2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lambert_Conformal_Conic     | 6378206.4,294.9786982 | Standard_Parallel_1=33 Standard_Parallel_2=45 Latitude_Of_Origin=23 Central_Meridian=-96 | 35 | -75 | 1894410.9 | 1564649.5
            Lambert_Conformal_Conic_2SP | 6378206.4,294.9786982 | standard_parallel_1=-33 standard_parallel_2=-45 latitude_of_origin=-23 central_meridian=-96 | -35 | -75 | 1894410.9 | -1564649.5
            Stereographic_South_Pole    | 6378388,297           | Standard_Parallel_1=-71 Central_Meridian=-100 | -75 | 150 | -1540033.6 | -560526.4
            Polar_Stereographic         | 6378388,297           | latitude_of_origin=-71 central_meridian=-100 scale_factor=1 | -75 | 150 | -1540033.6 | -560526.4
            Polar_Stereographic         | 6378137,298.257223563 | latitude_of_origin=90 scale_factor=0.994 false_easting=2000000 false_northing=2000000 | 73 | 44 | 3320416.75 | 632668.43
            """)
    void projectsToTheMetre(
            String name, String spheroid, String parameters, double lat, double lon, double x, double y) {
        String wkt = wkt(name, spheroid, parameters);
        assertThat(inIce(
                        new TestChart()
                                .prj(wkt)
                                .add(ICE, box(x - 1, y - 1, x + 1, y + 1))
                                .chart(),
                        lat,
                        lon))
                .isTrue();
        IceChart wide =
                new TestChart().prj(wkt).add(ICE, box(x, y, x + 9000, y + 9000)).chart();
        assertThat(wide.areas().get(0).rings().get(0).get(0).distanceNm(new Position(lat, lon)))
                .isLessThan(0.001);
        assertThat(inIce(wide, -90 * Math.signum(lat), 0)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "central_meridian,1e300",
        "longitude_of_origin,-6e18",
        "straight_vertical_longitude_from_pole,1e999",
        "standard_parallel_2,91",
        "latitude_of_origin,-1e20"
    })
    void anAngleOutOfRangeIsRefusedByName(String parameter, String value) {
        String wkt =
                wkt("Lambert_Conformal_Conic", "6378137,298.25", "Standard_Parallel_1=70 " + parameter + "=" + value);
        assertThatThrownBy(() -> TestChart.of(ICE).prj(wkt).chart())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("its " + parameter + " is");
    }

    private static String wkt(String projection, String spheroid, String parameters) {
        return "PROJCS[\"x\",GEOGCS[\"x\",DATUM[\"x\",SPHEROID[\"x\",%s]],UNIT[\"Degree\",0.01745]],PROJECTION[\"%s\"],%sUNIT[\"Meter\",1]]"
                .formatted(spheroid, projection, parameters.replaceAll("(\\w+)=(\\S+)", "PARAMETER[\"$1\",$2],"));
    }

    @Test
    void namesWhatItRefuses() {
        assertThatThrownBy(() -> TestChart.of(ICE)
                        .prj("PROJCS[\"x\",PROJECTION[\"Transverse_Mercator\"]]")
                        .chart())
                .hasMessageContaining("Transverse_Mercator is not supported");
        assertThatThrownBy(() ->
                        new TestChart().prj("").add(ICE, box(0, 0, 9000, 9000)).chart())
                .hasMessageContaining("test.prj is missing");
        assertThatThrownBy(() -> TestChart.of("CT=9-").chart()).hasMessageContaining("no polygon that can be read");
        ChartFiles files = TestChart.of(ICE).files("a");
        files.parts().put("dbf", TestChart.of(ICE).add(ICE).files("b").part("dbf"));
        assertThatThrownBy(() -> new SigridChart(files)).hasMessageContaining("1 shapes but 2 rows");
    }

    @ParameterizedTest
    @CsvSource({
        "aari_arc_20140211_pl_a,2014-02-11T00:00:00Z",
        "201304100920_Cape,2013-04-10T09:20:00Z",
        "cis_SGRDRWA_20210906T1800Z_pl_a,2021-09-06T18:00:00Z",
        "06092021_WA,2021-09-06T00:00:00Z",
        "06072021_WA,2021-06-07T00:00:00Z",
        "ARCTIC210902,2021-09-02T00:00:00Z",
        "latest,"
    })
    void findsTheDate(String name, Instant date) {
        assertThat(new SigridChart(TestChart.of(ICE).files(name)).date()).isEqualTo(Optional.ofNullable(date));
    }

    @Test
    void readsAZipFromAMacWithUpperCaseNamesInAFolder() throws IOException {
        Path zip = folder.resolve("chart.ZIP");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var part : TestChart.of(ICE).files("a").parts().entrySet()) {
                out.putNextEntry(new ZipEntry("__MACOSX/week/._冰图." + part.getKey()));
                out.putNextEntry(new ZipEntry("week/冰图." + part.getKey().toUpperCase(Locale.ROOT)));
                out.write(part.getValue());
            }
        }
        IceChart chart = new SigridChart(ChartFiles.read(zip));
        assertThat(chart.name()).isEqualTo("冰图");
        assertThat(inIce(chart, 75, 5)).isTrue();
    }

    @Test
    void refusesAZipThatUnpacksWithoutEnd() throws IOException {
        Path zip = folder.resolve("bomb.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry("a.shp"));
            for (int mb = 0; mb < 129; mb++) {
                out.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> ChartFiles.read(zip)).hasMessageContaining("over 128 MB unpacked");
    }

    @Property(seed = "7", tries = 600)
    void damageGivesAChartOrAMessage(
            @ForAll boolean inShapes, @ForAll @IntRange(max = 600) int at, @ForAll byte value, @ForAll boolean cut) {
        ChartFiles files = TestChart.of(ICE)
                .add(ICE, box(20, 70, 30, 80), box(22, 72, 24, 74))
                .files("a");
        String part = inShapes ? "shp" : "dbf";
        byte[] bytes = files.part(part);
        bytes[at % bytes.length] = value;
        files.parts().put(part, cut ? Arrays.copyOf(bytes, at % bytes.length) : bytes);
        try {
            assertThat(new SigridChart(files).areas()).isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("a");
        }
    }

    @Test
    void drawsALongZigzagWithoutDeepRecursion() {
        int corners = 30_000;
        double[] ring = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            ring[2 * i] = 359.0 * i / corners;
            ring[2 * i + 1] = 70 + i % 2;
        }
        IceChart chart = new SigridChart(TestChart.of(ICE).add(ICE, ring).files("a"));
        assertThat(chart.areas())
                .anySatisfy(area -> assertThat(area.rings().get(0)).hasSizeGreaterThan(corners / 2));
    }
}
