package hmsice.bus;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.ship.Settings;
import hmsice.fuzz.Keys;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** What comes from the ship's broker, and the settings and files for reaching it. Nothing connects. */
public final class BrokerTargets {
    private static final List<String> TYPED = List.of("url", "topic_prefix", "username");
    private static final List<String> FILES = List.of("password_file", "ca_file", "certificate_file", "key_file");

    private BrokerTargets() {}

    public static List<Target> all() {
        return List.of(
                // A CONNACK, a PUBLISH of "hi" on a/b, and a PINGRESP.
                new Target(
                        "mqtt-packets",
                        IOException.class,
                        scratch -> List.of(HexFormat.of().parseHex("2002000030070003612f626869d000")),
                        BrokerTargets::packets),
                new Target("broker-settings", scratch -> List.of(soundSettings()), BrokerTargets::settings));
    }

    private static void packets(byte[] input, Scratch scratch) throws IOException {
        ByteArrayOutputStream passed = new ByteArrayOutputStream();
        try (PacketScreen screen = new PacketScreen(new ByteArrayInputStream(input), () -> {})) {
            screen.transferTo(passed);
        } catch (EOFException end) {
            Target.require(passed.size() <= input.length, "no more than came");
        }
        try (EchoDigests digests = new EchoDigests(new ByteArrayInputStream(input))) {
            digests.transferTo(OutputStream.nullOutputStream());
        } catch (EOFException end) {
            // Every connection ends so.
        }
    }

    private static byte[] soundSettings() throws IOException {
        byte[] certificate = Keys.vendor().certificatePem();
        return Parts.join(
                "mqtts://localhost:8883",
                "ships/a",
                "main",
                "secret\n",
                certificate,
                certificate,
                Keys.privateKeyPem());
    }

    private static void settings(byte[] input, Scratch scratch) throws IOException {
        byte[][] parts = Parts.split(input, TYPED.size() + FILES.size());
        Map<String, Settings.Node> keys = new HashMap<>();
        for (int i = 0; i < TYPED.size(); i++) {
            keys.put(TYPED.get(i), new Settings.Scalar(1, new String(parts[i], UTF_8)));
        }
        for (int i = 0; i < FILES.size(); i++) {
            scratch.write(FILES.get(i), parts[TYPED.size() + i]);
            keys.put(FILES.get(i), new Settings.Scalar(1, FILES.get(i)));
        }
        Settings settings =
                new Settings(scratch.folder().resolve("ship.yaml"), "bus.broker", new Settings.Mapping(1, keys));
        ShipBroker broker = ShipBroker.read(settings);
        settings.verify();
        Target.require(broker.port() > 0 && broker.port() <= 65_535, "a port");
    }
}
