package hmsice.bus;

import hmsice.api.bus.BareBus;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.osgi.service.component.annotations.Component;

/** One Paho publisher and one subscriber, through a broker set up as the system's is. */
@Component
public final class BareBroker implements BareBus {
    private static final String TOPIC = Topic.ROOT + "stream/bare";
    private static final long PATIENCE_MS = 15_000;

    /** The broker drops what its subscriber is far behind on, so the publisher stays only this far ahead. */
    private static final int UNDER_WAY = 100;

    @Override
    public double messagesPerS(byte[] payload, Duration warmUp, Duration length)
            throws IOException, InterruptedException {
        Credentials system = Credentials.random("system");
        Credentials watcher = Credentials.random("watch");
        Semaphore room = new Semaphore(UNDER_WAY);
        try (EmbeddedBroker broker = EmbeddedBroker.start(0, system, watcher);
                Client publisher = Client.connect(broker, system);
                Client subscriber = Client.connect(broker, watcher)) {
            subscriber
                    .paho()
                    .subscribe(TOPIC, 0, (topic, message) -> room.release())
                    .waitForCompletion(PATIENCE_MS);
            double unused = send(publisher, payload, room, warmUp);
            return send(publisher, payload, room, length);
        } catch (MqttException e) {
            throw new IOException("the bare bus failed: " + e, e);
        }
    }

    private static double send(Client publisher, byte[] payload, Semaphore room, Duration length)
            throws MqttException, IOException, InterruptedException {
        long startNanos = System.nanoTime();
        long sent = 0;
        for (; System.nanoTime() - startNanos < length.toNanos(); sent++) {
            take(room, 1);
            publisher.paho().publish(TOPIC, payload, 0, false);
        }
        take(room, UNDER_WAY);
        room.release(UNDER_WAY);
        return sent * 1e9 / (System.nanoTime() - startNanos);
    }

    private static void take(Semaphore room, int places) throws IOException, InterruptedException {
        if (!room.tryAcquire(places, PATIENCE_MS, TimeUnit.MILLISECONDS)) {
            throw new IOException("the bare bus lost messages");
        }
    }

    private record Client(MqttAsyncClient paho) implements AutoCloseable {
        static Client connect(EmbeddedBroker broker, Credentials login) throws MqttException {
            MqttConnectOptions options = new MqttConnectOptions();
            options.setUserName(login.username());
            options.setPassword(login.password().toCharArray());
            options.setMaxInflight(10 * UNDER_WAY);
            options.setSocketFactory(new UndelayedSockets());
            MqttAsyncClient paho = new MqttAsyncClient(
                    "tcp://" + EmbeddedBroker.HOST + ":" + broker.port(), login.username(), new MemoryPersistence());
            paho.connect(options).waitForCompletion(PATIENCE_MS);
            return new Client(paho);
        }

        @Override
        public void close() throws MqttException {
            paho.disconnect(0).waitForCompletion(PATIENCE_MS);
            paho.close(true);
        }
    }
}
