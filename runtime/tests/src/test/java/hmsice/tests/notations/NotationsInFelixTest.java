package hmsice.tests.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.Monitor;
import hmsice.api.operation.NotationStates;
import hmsice.api.operation.OperationWatch;
import hmsice.api.platform.Platform;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class NotationsInFelixTest extends InFelix {
    private record Case(String id, String notation, String alertId, String source) {}

    private static final List<Case> CASES = List.of(
            new Case("ext-turn", "Turn", "stress/stern-port", "3.2.3(1)"),
            new Case("ext-glancing", "Glancing", "stress/bow-port", "3.3.3(5)"),
            new Case("ext-stern-ahead", "Stern-Ahead", "stress/stern-port", "3.4.3(1)"),
            new Case("ext-shallow-water", "Shallow-Water", "stress/bow-port", "3.5.3(1)"),
            new Case("ext-oblique", "Oblique", "stress/stern-port", "3.6.3(2)"),
            new Case("ext-drift", "Drift", "stress/bow-port", "HMS-ICE"));

    private static <T> T last(List<T> messages) {
        await().atMost(Product.PATIENCE).until(() -> !messages.isEmpty());
        return messages.get(messages.size() - 1);
    }

    private static void awaitAdvice(List<Alerts> states, String alertId, String... sources) {
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(last(states).alerts())
                        .filteredOn(alert -> alert.id().equals(alertId))
                        .flatExtracting(Alert::advice)
                        .extracting(Advice::source)
                        .containsExactly(sources));
    }

    @Test
    public void eachNotationJoinsARunningBaseAdvisesAndLeaves() throws Exception {
        Path home = temporary.getRoot().toPath();
        TestShip.write(home, "instruments:\n  - {id: r, driver: replay, file: r.csv}\n");
        Files.writeString(home.resolve("points.csv"), """
                point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa
                floor,frame,uniaxial,A,bow,port,160,0,206
                stern,frame,uniaxial,A,stern,port,10,8,206
                """);
        Files.write(
                home.resolve("r.csv"),
                Stream.concat(
                                Stream.of("t,A"),
                                IntStream.range(0, 600)
                                        .mapToObj(i ->
                                                i / 200.0 + "," + (i % 3 + 120 * Math.max(0, 10 - Math.abs(i - 400)))))
                        .toList());
        service(Platform.class).prepare(home, true);
        run(home);
        List<Alerts> alerts = collect(Topics.ALERTS);
        List<NotationStates> notations = collect(NotationStates.TOPIC);
        service(Monitor.class).startPassage("officer");
        awaitAdvice(alerts, "stress/bow-port", "2.9.2");

        for (Case each : CASES) {
            assertThat(command("feature", "enable", each.id(), "--home", home)).isZero();
            awaitAdvice(alerts, each.alertId(), "2.9.2", each.source());
            assertThat(last(notations).notations())
                    .extracting(NotationStates.State::notation)
                    .containsExactlyInAnyOrder("HMS-ICE", each.notation());
            List<OperationWatch.Figures> figures =
                    collect(Topic.state(each.id().substring("ext-".length()), OperationWatch.Figures.class));
            assertThat(last(figures).figures()).containsKey("unknown_points");

            assertThat(command("feature", "remove", each.id(), "--home", home)).isZero();
            awaitAdvice(alerts, each.alertId(), "2.9.2");
        }
    }
}
