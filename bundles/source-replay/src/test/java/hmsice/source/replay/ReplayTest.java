package hmsice.source.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.driver.Link;
import hmsice.api.monitor.Passage;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    private final Passages passages = new Passages();
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private Thread playing;

    @TempDir
    Path folder;

    private final Link link = new Link() {
        @Override
        public Socket connect(String host, int port) {
            throw new AssertionError("a replay connects to nothing");
        }

        @Override
        public void idle(Text reason) {
            heard.add(reason.en());
        }

        @Override
        public void online(String model, String serialNumber, double rateHz, double speed) {
            heard.add(rateHz + " Hz at " + speed);
        }

        @Override
        public void scan(long number, double[] values, double[] raw) {
            heard.add(number + ": " + values[0]);
        }
    };

    @AfterEach
    void stop() throws InterruptedException {
        playing.interrupt();
        playing.join();
    }

    @Test
    void waitsForEachPassageAndPlaysItFromTheStartWithItsGaps() throws Exception {
        start("time,S1\n0,0.001\n0.01,0.002\n0.02,0.003\n0.05,0.004\n", Map.of("unit", "strain", "speed", "2"));
        assertThat(next(1)).singleElement().asString().contains("begins when");
        for (int passage = 1; passage <= 2; passage++) {
            passages.update(new Passage(passage, true, null, null, null));
            assertThat(next(7))
                    .containsSequence("100.0 Hz at 2.0", "0: 1000.0", "1: 2000.0", "2: 3000.0", "5: 4000.0")
                    .last()
                    .asString()
                    .contains("has ended");
        }
    }

    @Test
    void aLoopNumbersOnUntilThePassageStops() throws Exception {
        passages.update(new Passage(1, true, null, null, null));
        start("time,S1\n0,1\n0.01,2\n", Map.of("loop", "true"));
        assertThat(next(7)).endsWith("0: 1.0", "1: 2.0", "2: 1.0", "3: 2.0", "4: 1.0");
        passages.update(new Passage(1, false, null, null, null));
        await().until(() -> heard.stream().anyMatch(said -> said.contains("begins when")));
    }

    @Test
    void aBadRowIsReportedWithoutPlayingAgain() throws Exception {
        passages.update(new Passage(1, true, null, null, null));
        Replay replay = start("time,S1\n0,1\n0.01,2\n0.02,x\n", Map.of());
        assertThat(next(5)).last().asString().contains("line 4");
        assertThatThrownBy(() -> replay.acquire(link)).hasMessageContaining("line 4");
        assertThat(heard).isEmpty();
    }

    private Replay start(String recording, Map<String, String> given) throws IOException {
        Files.writeString(folder.resolve("r.csv"), recording);
        Map<String, Settings.Node> entries = new HashMap<>(Map.of("file", new Settings.Scalar(1, "r.csv")));
        given.forEach((key, value) -> entries.put(key, new Settings.Scalar(1, value)));
        Settings settings = new Settings(folder.resolve("ship.yaml"), "", new Settings.Mapping(1, entries));
        Replay replay = Replay.configure(settings, passages);
        settings.verify();
        playing = Threads.start("replay", () -> {
            try {
                replay.acquire(link);
            } catch (IOException | InterruptedException | BadInputException e) {
                heard.add(e.toString());
            }
        });
        return replay;
    }

    private List<String> next(int count) throws InterruptedException {
        List<String> said = new ArrayList<>();
        while (said.size() < count) {
            said.add(heard.poll(30, TimeUnit.SECONDS));
        }
        return said;
    }
}
