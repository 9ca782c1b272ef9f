package hmsice.bus;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Keeps from Paho what others may publish on a shared broker and it cannot take: it would allocate 256 MB for one
 * message, and drops the connection over an odd character in a topic. Subscriptions are at QoS 0, so a message left out
 * needs no answer.
 */
final class PacketScreen extends Packets {
    static final int LARGEST_BYTES = 4 << 20;

    private final Runnable ignored;

    PacketScreen(InputStream in, Runnable ignored) {
        super(in, LARGEST_BYTES);
        this.ignored = ignored;
    }

    @Override
    ByteBuffer published(ByteBuffer whole) {
        if (hasPlainTopic(whole)) {
            return whole.rewind();
        }
        ignored.run();
        return ByteBuffer.allocate(0);
    }

    @Override
    void skipped() {
        ignored.run();
    }

    /** Every topic of ours is printable ASCII. */
    private static boolean hasPlainTopic(ByteBuffer body) {
        int length = body.remaining() < 2 ? 0 : Short.toUnsignedInt(body.getShort());
        return length > 0
                && length <= body.remaining()
                && IntStream.range(0, length)
                        .map(i -> body.get(body.position() + i))
                        .allMatch(letter -> letter >= ' ' && letter <= '~');
    }
}
