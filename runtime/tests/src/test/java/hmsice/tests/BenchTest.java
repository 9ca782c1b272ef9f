package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Product;
import java.util.List;
import org.junit.Test;

/** That the benchmark runs and loses nothing. How fast is not asked here. */
public class BenchTest {
    @Test
    public void itGivesTheContractsFiguresWithEveryNotationInForceAndNothingLost() throws Exception {
        Product.Result result = Product.run("bench", "--seconds", 1, "--json");

        JsonNode report = result.json();
        assertThat(result.exitCode()).as(result.err()).isZero();
        for (String figure : List.of("samples_per_s", "bus_only_samples_per_s", "alarm_p99_ms", "bytes_per_sample")) {
            assertThat(report.get(figure).asDouble()).as(figure).isPositive();
        }
        assertThat(report.get("lost_samples").asLong(-1)).isZero();
        assertThat(report.at("/ship/channels").asInt()).isEqualTo(256);
        assertThat(report.at("/ship/overloads").asInt()).isPositive();
        assertThat(report.at("/ship/missed_overloads").asInt(-1)).isZero();
        assertThat(report.at("/ship/notations").asText())
                .contains("Turn", "Glancing", "Oblique", "Stern-Ahead", "Shallow-Water", "Drift", "Ice Load");
    }
}
