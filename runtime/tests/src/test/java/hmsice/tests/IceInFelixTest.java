package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.bus.Topic;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceReport;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.web.Request;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** The two ice plug-ins meet only through the API, and either can leave and return. */
public class IceInFelixTest extends InFelix {
    private record Posted(String json) implements Request {
        @Override
        public String who() {
            return "mate";
        }

        @Override
        public Optional<String> parameter(String name) {
            return Optional.empty();
        }

        @Override
        public byte[] body() {
            return json.getBytes(UTF_8);
        }
    }

    @Test
    public void theCrewsIceGivesARioThatLeavesAndReturnsWithItsSource() throws Exception {
        Path home = temporary.newFolder().toPath();
        TestShip.write(home, "");
        run(home);
        List<JsonNode> states = collect(Topic.state("polaris", JsonNode.class));
        awaitStatus(states, "unknown");

        WebModule web = (WebModule) service(IceChart.InUse.class);
        Route observe = web.routes().stream()
                .filter(route -> route.path().equals("/api/ice/observation"))
                .findFirst()
                .orElseThrow();
        observe.handler().handle(new Posted("{\"partials\":[{\"stage\":\"thick-first-year\",\"tenths\":9}]}"));
        JsonNode rated = awaitStatus(states, "elevated");
        assertThat(rated.path("rio").asInt()).isEqualTo(9 * -1 + 3);
        assertThat(rated.path("speed_limit_kn").asInt()).isEqualTo(3);

        Bundle source = context.getServiceReference(IceChart.InUse.class).getBundle();
        source.stop();
        assertThat(awaitStatus(states, "unknown").path("rio").isNull()).isTrue();
        source.start();
        awaitStatus(states, "elevated");

        List<JournalEntry> journalled = service(Journal.class)
                .read(IceReport.KIND, Instant.EPOCH, Instant.now().plusSeconds(60), 10);
        assertThat(journalled)
                .extracting(entry -> entry.data().path("summary").path("en").asText())
                .containsSubsequence(
                        "9/10 thick first-year, over 1.2 m, observed", "unknown: the ice source has stopped");
    }

    private static JsonNode awaitStatus(List<JsonNode> states, String status) {
        await().atMost(Product.PATIENCE)
                .until(() -> !states.isEmpty()
                        && states.get(states.size() - 1).path("status").asText().equals(status));
        return states.get(states.size() - 1);
    }
}
