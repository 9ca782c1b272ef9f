package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The record's commands, on a home that is running, one that was killed, and one that was restored. */
public class RecordTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private static JsonNode json(Object... arguments) throws Exception {
        Product.Result result = Product.run(
                Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.json();
    }

    @Test
    public void aHomeSurvivesAKillAndComesBackFromABackupMadeWhileItRan() throws Exception {
        Path folder = temporary.getRoot().toPath();
        Path home = folder.resolve("a home 船");
        Path restored = folder.resolve("restored");
        JsonNode passage;
        List<String> announced;
        try (RecordedDemo demo = RecordedDemo.start(home)) {
            demo.overload();
            passage = demo.get("/api/status").get("passage");
            announced = demo.announcements();
            json("log", "add", "repair", "=new gauge", "--who", "王工", "--home", home);
            json("backup", "--home", home, folder.resolve("backup.zip"));
            assertThat(Product.run("restore", "--home", home, "--replace", folder.resolve("backup.zip"))
                            .err())
                    .contains("already in use");
        }

        JsonNode replay = json("replay", "--home", home, "--threshold", RecordedDemo.POINT + "=2000");
        assertThat(replay.get("points").findParents("point"))
                .filteredOn(point -> point.get("point").asText().equals(RecordedDemo.POINT))
                .singleElement()
                .satisfies(
                        point -> assertThat(point.get("max_index").asDouble()).isBetween(0.1, 0.4));
        json("report", "passage", "--home", home, "--lang", "zh", "--out", folder.resolve("passage.html"));
        assertThat(folder.resolve("passage.html")).content(UTF_8).contains("应力超过安全阈值", "模拟数据");

        json("restore", "--home", restored, folder.resolve("backup.zip"));
        try (RecordedDemo demo = RecordedDemo.start(restored)) {
            assertThat(demo.announcements()).isNotEmpty().containsAll(announced);
            assertThat(demo.get("/api/status").get("passage")).isEqualTo(passage);
            json("export", "log", "--home", restored, "--out", folder.resolve("log.csv"));
            assertThat(folder.resolve("log.csv")).content(UTF_8).contains("王工,,'=new gauge");
            assertThat(demo.get("/api/log/verify").get("intact").asBoolean()).isTrue();
        }

        Path log = home.resolve("logbook/log.jsonl");
        Files.writeString(log, Files.readString(log).replace("new gauge", "old gauge"));
        Product.Result verify = Product.run("verify", "--home", home);
        assertThat(verify.exitCode()).isEqualTo(1);
        assertThat(verify.out()).contains("has been altered");
    }
}
