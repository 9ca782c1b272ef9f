package hmsice.api.bus;

import hmsice.api.Json;
import java.io.IOException;

/**
 * An MQTT topic and the type it carries. The third level of its name says how it is delivered.
 *
 * <ul>
 *   <li>{@code state}: retained, and only the newest matters.
 *   <li>{@code event}: each one matters; sent at QoS 1, ahead of streams.
 *   <li>{@code stream}: sample blocks, whose numbering shows any loss.
 * </ul>
 */
public record Topic<T>(String name, Codec<T> codec) {
    public static final String ROOT = "hmsice/v1/";
    public static final String STATE = ROOT + "state/";
    public static final String EVENT = ROOT + "event/";
    public static final String STREAM = ROOT + "stream/";

    public static <T> Topic<T> state(String name, Class<T> type) {
        return new Topic<>(STATE + name, new JsonCodec<>(type));
    }

    public static <T> Topic<T> event(String name, Class<T> type) {
        return new Topic<>(EVENT + name, new JsonCodec<>(type));
    }

    /** The topic one level down. The level {@code +} subscribes to all of them. */
    public Topic<T> of(String level) {
        return new Topic<>(name + "/" + level, codec);
    }

    record JsonCodec<T>(Class<T> type) implements Codec<T> {
        @Override
        public byte[] encode(T message) {
            return Json.bytes(message);
        }

        @Override
        public T decode(byte[] payload) throws IOException {
            return Json.read(payload, type);
        }
    }
}
