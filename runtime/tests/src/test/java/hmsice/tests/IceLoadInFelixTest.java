package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.StateFile;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Platform;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;

/** ext-iceload as a licensed feature: from stress on the bus to loads, an alarm and stored statistics. */
public class IceLoadInFelixTest extends InFelix {
    private static final Path PANEL = Checkout.ROOT.resolve("runtime/simulator/panel");
    private static final double SHEAR_MPA_PER_UE = 0.206 / 2.6;

    @Test
    public void oneSampleOverCapacityAlarmsWithAGaugeDeadAndIsStored() throws Exception {
        Path home = temporary.getRoot().toPath();
        List<String> strains = Files.readAllLines(PANEL.resolve("strains-shear.csv"));
        List<String> gauges = List.of(strains.get(0).split(",", -1)).subList(1, 31);
        TestShip.write(home, """
                features:
                  ext-iceload:
                    arrays:
                      - {id: bow, matrix: influence-shear.csv, cells: cells.csv, frame_spacing_m: 0.45, capacity: {force_kn: 900}}
                """);
        Files.copy(PANEL.resolve("influence-shear.csv"), home.resolve("influence-shear.csv"));
        Files.copy(PANEL.resolve("cells.csv"), home.resolve("cells.csv"));
        Files.writeString(
                home.resolve("points.csv"),
                gauges.stream()
                        .map("%1$s,frame,shear,%1$sa|%1$sb,bow,port,160,8,100\n"::formatted)
                        .collect(Collectors.joining(
                                "", "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n", "")));
        service(Platform.class).prepare(home, true);
        run(home);
        service(Monitor.class).startPassage("officer");
        List<JsonNode> states = collect(Topic.state("iceload/bow", JsonNode.class));
        List<SampleBlock> loads = collect(new Topic<>(Topic.STREAM + "iceload/bow", new SampleCodec()));
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        await().atMost(Product.PATIENCE).until(() -> command("feature", "enable", "ext-iceload", "--home", home) == 0);
        await().atMost(Product.PATIENCE).until(() -> !states.isEmpty());

        // The third load of the panel is 949 kN. It is on for the middle scan only.
        String[] readings = strains.get(3).split(",", -1);
        float[][] stressMpa = new float[gauges.size()][3];
        for (int gauge = 0; gauge < stressMpa.length; gauge++) {
            stressMpa[gauge][1] =
                    gauge == 8 ? Float.NaN : (float) (SHEAR_MPA_PER_UE * Double.parseDouble(readings[gauge + 1]));
        }
        List<Channel> channels = gauges.stream()
                .map(name -> new Channel(name, Quantity.MEGAPASCAL))
                .toList();
        service(Bus.class)
                .publish(
                        Topics.STRESS.of("daq"),
                        new SampleBlock(
                                "daq",
                                1,
                                0,
                                0,
                                service(InstantSource.class).millis() * 1000,
                                1,
                                200,
                                channels,
                                stressMpa));

        await().atMost(Product.PATIENCE)
                .until(() -> !loads.isEmpty()
                        && alerts.stream()
                                .anyMatch(alert -> alert.kind() == AlertKind.ALARM
                                        && alert.id().equals("ext-iceload/load/bow")));
        assertThat(loads.get(0).values()[0][1]).isCloseTo(949, withinPercentage(3));

        assertThat(command("feature", "disable", "ext-iceload", "--home", home)).isZero();
        File[] stored = home.resolve("iceload/bow").toFile().listFiles();
        assertThat(stored).hasSize(1);
        JsonNode interval =
                new StateFile<>(stored[0].toPath(), 1, JsonNode.class).read().orElseThrow();
        assertThat(interval.at("/series/0/max").asDouble()).isCloseTo(949, withinPercentage(3));
    }
}
