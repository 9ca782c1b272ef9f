package hmsice.bus;

import java.time.Duration;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One Paho connection, from connecting until it breaks. A new one shares nothing with the last. */
final class Session implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int WINDOW = 1000;
    private static final int SOCKET_PATIENCE_S = 4;
    /** Long, because on a busy computer the first connection also has TLS to load. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final MqttClient client;

    /** Told on Paho's thread, which it must not hold up. */
    interface Arrivals {
        void arrived(Envelope envelope, boolean retained);
    }

    /** Connects. The sockets bring TLS, if there is any. */
    Session(String hostAndPort, SocketFactory sockets, String clientId, @Nullable Credentials login, Arrivals arrivals)
            throws MqttException {
        MqttConnectOptions options = new MqttConnectOptions();
        if (login != null) {
            options.setUserName(login.username());
            if (!login.password().isEmpty()) {
                options.setPassword(login.password().toCharArray());
            }
        }
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(SOCKET_PATIENCE_S);
        options.setMaxInflight(WINDOW);
        options.setSocketFactory(sockets);
        client = new MqttClient("tcp://" + hostAndPort, clientId, new MemoryPersistence());
        client.setTimeToWait(PATIENCE.toMillis());
        client.setCallback(new Callback(arrivals));
        try {
            client.connect(options);
        } catch (MqttException e) {
            close();
            throw e;
        }
    }

    void subscribe(String filter, int qos) throws MqttException {
        client.subscribe(filter, qos);
    }

    /** One message at a time, so that Paho's own unbounded queue stays empty and an alert is never behind a backlog. */
    void publish(Envelope envelope, int qos, boolean retained) throws MqttException, InterruptedException {
        while (true) {
            try {
                client.publish(envelope.topic(), envelope.payload(), qos, retained);
                return;
            } catch (MqttException e) {
                if (e.getReasonCode() != MqttException.REASON_CODE_MAX_INFLIGHT) {
                    throw e;
                }
                // Paho frees a slot only after waking us, so a busy machine can fill its window.
                Thread.sleep(1);
            }
        }
    }

    boolean connected() {
        return client.isConnected();
    }

    @Override
    public void close() {
        try {
            client.disconnectForcibly(1, 1, client.isConnected());
        } catch (MqttException e) {
            LOG.debug("The connection was already down", e);
        }
        try {
            client.close(true);
        } catch (MqttException e) {
            LOG.debug("The client was still busy", e);
        }
    }

    private record Callback(Arrivals arrivals) implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            arrivals.arrived(new Envelope(topic, message.getPayload()), message.isRetained());
        }

        @Override
        public void connectionLost(Throwable cause) {
            LOG.debug("Connection lost", cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
