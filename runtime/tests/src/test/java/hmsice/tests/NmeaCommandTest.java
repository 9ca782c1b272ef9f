package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code hms-ice nmea}, on files of our own and on real logs. */
public class NmeaCommandTest {
    private static final double GPSD_TOLERANCE_DEG = 1e-6;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private record Position(double lat, double lon) {
        boolean agreesWith(Position other) {
            return Math.abs(lat - other.lat) <= GPSD_TOLERANCE_DEG && Math.abs(lon - other.lon) <= GPSD_TOLERANCE_DEG;
        }
    }

    private static List<JsonNode> rows(String text) throws IOException {
        List<JsonNode> rows = new ArrayList<>();
        for (String line : text.lines().filter(each -> each.startsWith("{")).toList()) {
            rows.add(Json.read(line.getBytes(UTF_8), JsonNode.class));
        }
        return rows;
    }

    private static List<JsonNode> decode(Path log) throws Exception {
        Product.Result result = Product.run("nmea", log, "--json");
        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out().lines()).allMatch(line -> line.startsWith("{"));
        return rows(result.out());
    }

    private static List<Position> positions(List<JsonNode> rows) {
        return rows.stream()
                .filter(row -> row.has("lat"))
                .map(row ->
                        new Position(row.get("lat").asDouble(), row.get("lon").asDouble()))
                .distinct()
                .toList();
    }

    @Test
    public void printsATableAndMendsDatesWhenToldTheYear() throws Exception {
        Path log = Files.writeString(
                temporary.newFile().toPath(),
                "$GPZDA,120000,17,06,2007,,\r\n$GPGSV,1,1,00\r\n$HEHDT,10.0,T*1e\r\n",
                StandardCharsets.UTF_16);
        Product.Result result = Product.run("nmea", log, "--near", "2027-01-01");
        assertThat(result.out())
                .containsSubsequence("Sentence", "GPZDA", "2027-01-31T12:00:00Z", "HEHDT", "heading_deg 10");
        assertThat(result.err()).contains("2 sentences gave data", "1 unknown");
    }

    @Test
    public void aFileOfAnotherKindIsBadInput() throws Exception {
        Path table = Files.writeString(temporary.newFile().toPath(), "lat,lon\n75,70\n");
        Product.Result result = Product.run("nmea", table, "--json");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(table.toString(), "no line holds an NMEA sentence");
    }

    /**
     * gpsd gives one position for each cycle of sentences, and we give each sentence's, so its positions must be among
     * ours, in order. It also gives one of mtk-3301 whose sentence says that it is no fix.
     */
    @Test
    public void positionsAgreeWithGpsd() throws Exception {
        Position voidFix = new Position(52.216316550, 6.884965100);
        Path logs = temporary.newFile().toPath();
        List<Position> gpsd = new ArrayList<>();
        for (String name :
                List.of("beidou-bd", "bundg_zeus_9", "gp-320fw-2019-04-07-coldboot", "mtk-3301", "triton400")) {
            Files.write(
                    logs, Files.readAllBytes(Checkout.realData("nmea/" + name + ".log")), StandardOpenOption.APPEND);
            String checked =
                    Files.readString(Checkout.realData("nmea/" + name + ".log.chk"), StandardCharsets.ISO_8859_1);
            gpsd.addAll(positions(rows(checked)));
        }
        assertThat(gpsd.remove(voidFix)).isTrue();
        assertThat(positions(decode(logs)))
                .usingElementComparator((ours, theirs) -> ours.agreesWith(theirs) ? 0 : 1)
                .containsSubsequence(gpsd);
    }

    @Test
    public void readsEveryHeadingOfAnIcebreakersGyro() throws Exception {
        Path log = Checkout.realData("nmea/NBP1406_gyr1-2014-08-01");
        List<Double> logged = Files.readAllLines(log).stream()
                .map(line -> Double.valueOf(line.split(",", -1)[1]))
                .toList();
        assertThat(decode(log).stream()
                        .map(row -> row.get("heading_deg").asDouble())
                        .toList())
                .hasSize(5000)
                .isEqualTo(logged);
    }
}
