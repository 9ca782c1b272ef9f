package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Browsers and MQTT subscribers that ask for everything, and then read nothing. More keep coming. */
final class ReadersTrial implements Trial {
    private static final int ROUNDS = 4;
    private static final int EACH_ROUND = 5;
    private static final double ROUND_S = 35;
    private static final int SMALL_BUFFER_BYTES = 4096;

    /** What the product writes for its owner to watch the bus with. */
    record Login(int port, String username, String password) {}

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        vessel.setOut();
        Login login = new StateFile<>(vessel.home.resolve("run/bus.json"), 1, Login.class)
                .read()
                .orElseThrow();
        List<Socket> browsers = new ArrayList<>();
        CountDownLatch over = new CountDownLatch(1);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                for (int reader = 0; reader < EACH_ROUND; reader++) {
                    browsers.add(stalledBrowser(vessel.client()));
                    subscribe(login, "stalled-" + round + "-" + reader, reader % 2, over);
                }
                Shell.sleep(ROUND_S);
            }
            vessel.findings.require(vessel.display().blind().isEmpty(), "stalled readers interrupted monitoring");
            vessel.finish();
        } catch (MqttException e) {
            throw new IOException(e);
        } finally {
            over.countDown();
            for (Socket browser : browsers) {
                browser.close();
            }
        }
    }

    private static Socket stalledBrowser(Client client) throws IOException {
        URI address = client.address();
        Socket socket = new Socket();
        socket.setReceiveBufferSize(SMALL_BUFFER_BYTES);
        socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
        String request = "GET /api/events HTTP/1.1\r\nHost: " + address.getAuthority() + "\r\nCookie: "
                + client.cookie() + "\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(UTF_8));
        String expected = "HTTP/1.1 200";
        if (!new String(socket.getInputStream().readNBytes(expected.length()), UTF_8).equals(expected)) {
            throw new IOException("a browser was refused its event stream");
        }
        return socket;
    }

    /** Paho stops reading its socket while a callback blocks. The connection ends with the product. */
    private static void subscribe(Login login, String id, int qos, CountDownLatch over) throws MqttException {
        MqttClient client = new MqttClient("tcp://127.0.0.1:" + login.port(), id, new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setUserName(login.username());
        options.setPassword(login.password().toCharArray());
        options.setKeepAliveInterval(0);
        client.connect(options);
        CountDownLatch subscribed = new CountDownLatch(1);
        client.subscribe(Topic.ROOT + "#", qos, (topic, message) -> {
            if (subscribed.getCount() == 0) {
                over.await();
            }
        });
        subscribed.countDown();
    }
}
