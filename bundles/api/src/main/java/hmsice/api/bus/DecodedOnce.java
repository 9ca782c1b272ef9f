package hmsice.api.bus;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Gives subscribers that keep up the same decoded message, so that a busy topic costs one decoding and not one each. */
final class DecodedOnce<T> implements Codec<T> {
    private record Decoded<T>(byte[] payload, T message) {}

    private final Codec<T> codec;
    private final int remembered;
    private final Deque<Decoded<T>> newestFirst = new ArrayDeque<>();

    DecodedOnce(Codec<T> codec, int remembered) {
        this.codec = codec;
        this.remembered = remembered;
    }

    @Override
    public byte[] encode(T message) {
        return codec.encode(message);
    }

    @Override
    public synchronized T decode(byte[] payload) throws IOException {
        for (Decoded<T> decoded : newestFirst) {
            // The bus hands every subscriber the same array.
            if (decoded.payload() == payload) {
                return decoded.message();
            }
        }
        T message = codec.decode(payload);
        newestFirst.addFirst(new Decoded<>(payload, message));
        if (newestFirst.size() > remembered) {
            newestFirst.removeLast();
        }
        return message;
    }
}
