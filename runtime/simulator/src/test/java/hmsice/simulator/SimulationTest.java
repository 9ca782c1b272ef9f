package hmsice.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.BadInputException;
import hmsice.api.cli.Output;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.voyage.Scenario;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @TempDir
    Path folder;

    private Simulation open() throws IOException {
        SimulatedHome home = new SimulatedHome(folder, "demo");
        home.mark();
        Simulation simulation = new Simulation(home, DemoShip.racks(), 1, Scenario.VOYAGE, new Output());
        simulation.open(false);
        return simulation;
    }

    private static Socket connect(Simulation simulation, int device, int port) throws IOException {
        Socket socket = new Socket(
                InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
                simulation.devices().get(device).network().ports().get(port));
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static String exchange(Socket socket, String requestHex, int replyBytes) throws IOException {
        socket.getOutputStream().write(HexFormat.of().parseHex(requestHex.replace(" ", "")));
        return HexFormat.of().formatHex(socket.getInputStream().readNBytes(replyBytes));
    }

    @Test
    void aFolderThatIsNotItsOwnIsLeftAsItIs() throws IOException {
        Path ship = Files.writeString(folder.resolve("ship.yaml"), "name: A real ship");
        assertThatThrownBy(this::open).isInstanceOf(BadInputException.class).hasMessageContaining("left as it is");
        assertThat(folder.toFile().list()).containsExactly("ship.yaml");
        assertThat(ship).hasContent("name: A real ship");
    }

    @Test
    void editsAreKeptWhileAPortThatIsTakenMoves() throws IOException {
        Path ship = folder.resolve("ship.yaml");
        try (Simulation first = open()) {
            Files.writeString(ship, Files.readString(ship).replace("Demo ship", "My ship"));
            try (Simulation second = open()) {
                assertThat(Files.readString(ship))
                        .contains(
                                "My ship",
                                "port: "
                                        + second.devices()
                                                .get(0)
                                                .network()
                                                .ports()
                                                .get(0))
                        .doesNotContain("port: "
                                + first.devices().get(0).network().ports().get(0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "unplg fore 5, did you mean 'unplug'",
        "unplug for 5, did you mean 'fore'",
        "unplug fore, unplug INSTRUMENT SECONDS",
        "impact P368-frame NaN, MPA must be a number",
        "after -1 half-open aft, SECONDS must be"
    })
    void aWrongOrderSaysHowToWriteIt(String order, String help) throws IOException {
        try (Simulation simulation = open()) {
            assertThatThrownBy(() -> simulation.order(order))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(help);
        }
    }

    /** As Luna's Python client does: a connection for each command, any letter case, and a stream never enabled. */
    @Test
    void theInterrogatorAnswersAsItsMakersClientExpects() throws IOException {
        try (Simulation simulation = open();
                Socket commands = connect(simulation, 0, 0);
                Socket stream = connect(simulation, 0, 1)) {
            assertThat(exchange(
                            commands, "0000 0800 00000000" + HexFormat.of().formatHex("#isready".getBytes(UTF_8)), 9))
                    .isEqualTo("000000000100000001");
            ByteBuffer header =
                    ByteBuffer.wrap(stream.getInputStream().readNBytes(8)).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer block = ByteBuffer.wrap(stream.getInputStream().readNBytes(header.getInt(4)))
                    .order(ByteOrder.LITTLE_ENDIAN);
            assertThat(header.getInt(0)).isZero();
            assertThat(block.getShort(0)).isEqualTo((short) 56);
            assertThat(block.getShort(24)).isEqualTo((short) 16);
            assertThat(block.getDouble(56)).isCloseTo(1512, within(0.5));
        }
    }

    /** As LabJack's C example does: port 702 first, settings in one write, whole packets counted from 0. */
    @Test
    void theT7StreamsAsItsMakersExampleExpects() throws IOException {
        try (Simulation simulation = open();
                Socket stream = connect(simulation, 1, 1);
                Socket modbus = connect(simulation, 1, 0)) {
            assertThat(exchange(modbus, "0001 0000 0006 01 4c 00 d73c 02", 12)).isEqualTo("000100000006014c00112233");
            exchange(modbus, "0002 0000 0013 01 10 0fa2 0006 0c 447a0000 00000002 00000003", 12);
            exchange(modbus, "0003 0000 0013 01 10 0fb0 0006 0c 00000001 00000000 00000000", 12);
            exchange(modbus, "0004 0000 000f 01 10 1004 0004 08 00000000 00000002", 12);
            assertThat(exchange(modbus, "0005 0000 000b 01 10 137e 0002 04 00000001", 12))
                    .isEqualTo("0005000000060110137e0002");
            assertThat(exchange(stream, "", 22)).startsWith("000000000010014c1000000000000000");
            assertThat(exchange(stream, "", 22)).startsWith("000100000010014c10");
            assertThat(exchange(modbus, "0006 0000 000b 01 10 137e 0002 04 00000001", 9))
                    .as("a second stream")
                    .endsWith("9004");
        }
    }
}
