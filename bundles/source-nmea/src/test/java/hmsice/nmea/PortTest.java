package hmsice.nmea;

import static hmsice.nmea.Samples.sentence;
import static hmsice.nmea.Samples.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmsice.api.BadInputException;
import hmsice.api.voyage.Measure;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.Port;
import hmsice.nmea.port.PortStatus;
import hmsice.nmea.sentence.Observation;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real sockets on loopback and a real pseudo-terminal; only the clock is turned by hand. */
@Timeout(120)
class PortTest implements Port.Listener {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String HEADING = sentence("HEHDT,10.0,T") + "\r\n";

    private final BlockingQueue<Observation> heard = new LinkedBlockingQueue<>();
    private final Semaphore connections = new Semaphore(0);
    private final AtomicReference<Instant> now = new AtomicReference<>(Samples.NOON);
    private Port port;

    @Override
    public void connected(Outbound unused) {
        connections.release();
    }

    @Override
    public void heard(Outbound unused, Observation observation, Instant at) {
        heard.add(observation);
    }

    private void open(String settings) {
        port = new Port(Samples.settings("id=a " + settings).ports().get(0), "HS0001", now::get);
        pass(1);
        port.start(this);
    }

    @AfterEach
    void close() {
        if (port != null) {
            port.stop();
            port.join();
        }
    }

    private void pass(int seconds) {
        now.updateAndGet(time -> time.plusSeconds(seconds));
    }

    private void awaitState(PortStatus.State state) {
        await().atMost(PATIENCE).until(() -> port.status(now.get()).state() == state);
    }

    private double heading() throws InterruptedException {
        return heard.take().values().get(Measure.HEADING_DEG);
    }

    private static int freeUdpPort() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            return socket.getLocalPort();
        }
    }

    private static void send(DatagramSocket from, InetAddress to, int toPort, String text) throws IOException {
        from.send(new DatagramPacket(text.getBytes(UTF_8), text.length(), to, toPort));
    }

    @Test
    void tcpJoinsPiecesAndComesBackAfterAHangUpOrSilence() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            open("type=tcp host=127.0.0.1 port=" + server.getLocalPort());
            try (Socket first = server.accept()) {
                first.setTcpNoDelay(true);
                for (byte each : (HEADING + "$HEHDT,3").getBytes(UTF_8)) {
                    first.getOutputStream().write(each);
                }
                assertThat(heading()).isEqualTo(10);
                awaitState(PortStatus.State.OK);
            }
            try (Socket halfOpen = server.accept()) {
                halfOpen.getOutputStream().write(("3.0,T\r\n" + HEADING).getBytes(UTF_8));
                assertThat(heading()).isEqualTo(10);
                pass(11);
                assertThat(halfOpen.getInputStream().read()).as("we hang up").isEqualTo(-1);
                awaitState(PortStatus.State.SILENT);
            }
            try (Socket wrongBaud = server.accept()) {
                wrongBaud.getOutputStream().write("x~~x\r\n".getBytes(UTF_8));
                awaitState(PortStatus.State.GARBLED);
            }
        }
        awaitState(PortStatus.State.DISCONNECTED);
    }

    @Test
    void anAlertSystemMayBeSilentUntilItHasSentAHeartbeat() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            open("type=tcp host=127.0.0.1 alerts=report port=" + server.getLocalPort());
            try (Socket cam = server.accept()) {
                pass(1000);
                awaitState(PortStatus.State.OK);
                cam.getOutputStream().write((sentence("CAHBT,30,A,0") + "\r\n").getBytes(UTF_8));
                heard.take();
                pass(74);
                awaitState(PortStatus.State.OK);
                pass(2);
                awaitState(PortStatus.State.SILENT);
            }
        }
    }

    @Test
    void udpReadsBothFormsFromListedSendersAndSendsIec61162450() throws Exception {
        int ours = freeUdpPort();
        try (DatagramSocket peer = new DatagramSocket(0, LOOPBACK);
                DatagramSocket unlisted = new DatagramSocket(0, InetAddress.getByName("127.0.0.2"))) {
            open("type=udp senders=127.0.0.1 alerts=report send_to=127.0.0.1 port=%d send_port=%d"
                    .formatted(ours, peer.getLocalPort()));
            connections.acquire();
            send(unlisted, LOOPBACK, ours, HEADING);
            send(peer, LOOPBACK, ours, "UdPbC\0" + tag("s:HS0001") + HEADING);
            send(peer, LOOPBACK, ours, "UdPbC\0" + tag("s:HE0001") + sentence("HEHDT,20,T") + "\r\n");
            send(peer, LOOPBACK, ours, sentence("HEHDT,30,T"));
            assertThat(List.of(heading(), heading())).containsExactly(20.0, 30.0);

            port.send(List.of("$ONE", "$TWO"));
            DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
            peer.setSoTimeout((int) PATIENCE.toMillis());
            peer.receive(packet);
            assertThat(new String(packet.getData(), 0, packet.getLength(), UTF_8))
                    .isEqualTo("UdPbC\0" + tag("g:1-2-1,s:HS0001,n:1") + "$ONE\r\n" + tag("g:2-2-1,s:HS0001,n:2")
                            + "$TWO\r\n");
        }
    }

    /** Both ends are tied to the loopback interface, and a hop limit of 0 keeps the datagram on this computer. */
    @Test
    void aMulticastGroupIsJoinedOnTheNetworkNamed() throws Exception {
        int ours = freeUdpPort();
        open("type=udp listen=127.0.0.1 group=239.192.0.4 port=" + ours);
        connections.acquire();
        try (DatagramSocket peer = new DatagramSocket(0, LOOPBACK)) {
            peer.setOption(StandardSocketOptions.IP_MULTICAST_IF, NetworkInterface.getByInetAddress(LOOPBACK));
            peer.setOption(StandardSocketOptions.IP_MULTICAST_TTL, 0);
            send(peer, InetAddress.getByName("239.192.0.4"), ours, HEADING);
        }
        assertThat(heading()).isEqualTo(10);
    }

    /** util-linux's script holds the other end of a pseudo-terminal, and relays it to its own input and output. */
    private static Process plugIn(Path link) throws IOException {
        assumeTrue(
                Files.isExecutable(Path.of("/usr/bin/script")) && Files.exists(Path.of("/proc")),
                "skipped: needs Linux's script");
        Process terminal = new ProcessBuilder(
                        "/usr/bin/script", "-qc", "stty raw -echo; tty; exec sleep 120", "/dev/null")
                .start();
        Files.deleteIfExists(link);
        Files.createSymbolicLink(
                link, Path.of(terminal.inputReader(UTF_8).readLine().strip()));
        return terminal;
    }

    @Test
    void aSerialPortTalksBothWaysAndSurvivesBeingPulledOut(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("gyro");
        open("type=serial alerts=report ship_data=true device=" + device);
        for (int plugging = 0; plugging < 2; plugging++) {
            pass(11);
            awaitState(PortStatus.State.DISCONNECTED);
            connections.drainPermits();
            Process terminal = plugIn(device);
            try {
                connections.acquire();
                terminal.getOutputStream().write(HEADING.getBytes(UTF_8));
                terminal.getOutputStream().flush();
                assertThat(heading()).isEqualTo(10);
                port.send(List.of("$HSHBT"));
                assertThat(terminal.inputReader(UTF_8).readLine()).isEqualTo("$HSHBT");
            } finally {
                Files.delete(device);
                terminal.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void anAlertOvertakesHullStressThatWaitsForTheLine(@TempDir Path folder) throws Exception {
        Process terminal = plugIn(folder.resolve("vdr"));
        try {
            open("type=serial baud=300 alerts=report device=" + folder.resolve("vdr"));
            connections.acquire();
            assertThat(port.offerRoutine(Collections.nCopies(500, "$HSHSS"))).isTrue();
            assertThat(terminal.inputReader(UTF_8).readLine()).isEqualTo("$HSHSS");
            assertThat(port.offerRoutine(List.of("$HSHSS"))).isFalse();
            port.send(List.of("$HSALF"));
            assertThat(terminal.inputReader(UTF_8).lines().limit(400).anyMatch("$HSALF"::equals))
                    .isTrue();
        } finally {
            terminal.destroyForcibly().waitFor();
        }
    }

    @Test
    void aLogIsPlayedInOrderOverABreakAndMayLoop(@TempDir Path folder) throws Exception {
        Path log = Files.writeString(folder.resolve("gyro.log"), """
                2027-01-31T12:00:00Z $HEHDT,1,T
                2027-01-31T12:00:10Z $HEHDT,2,T
                2027-06-30T12:00:00Z $HEHDT,3,T""");
        long startNanos = System.nanoTime();
        open("type=log speed=25 loop=true file=" + log);
        assertThat(List.of(heading(), heading(), heading(), heading())).containsExactly(1.0, 2.0, 3.0, 1.0);
        assertThat(Duration.ofNanos(System.nanoTime() - startNanos)).isGreaterThan(Duration.ofMillis(400 + 200));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id=a type=tpc host=h port=1 | type: 'tpc' is not known
            id=a type=serial device=/dev/x bauds=4800 | did you mean 'baud'?
            id=a type=tcp port=1 | host: missing
            id=a/b type=udp port=1 | id: use up to 32
            id=a type=udp port=1 group=10.0.0.1 listen=127.0.0.1 | not a multicast address
            id=a type=udp port=1 group=239.192.0.4 | listen: a group needs
            id=a type=udp port=1 listen=bridge | not an IPv4 address
            id=a type=udp port=1 alerts=report send_port=2 | send_to: missing
            id=a type=udp port=1 listen=0.0.0.0 alerts=acknowledge send_to=127.0.0.1 send_port=2 | senders: missing
            id=a type=log file=absent.log | there is no absent.log
            """)
    void aMistakeInTheSettingsIsNamedOnce(String settings, String message) {
        assertThatThrownBy(() -> Samples.settings(settings))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems())
                                .singleElement()
                                .asString()
                                .contains("line 1, sources.nmea.ports[0].", message));
    }
}
