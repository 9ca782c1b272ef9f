package hmsice.bus;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Keeps from Paho what others may publish on a shared broker and it cannot take: it would allocate 256 MB for one
 * message, and drops the connection over an odd character in a topic. Subscriptions are at QoS 0, so a message left out
 * needs no answer.
 */
final class PacketScreen extends InputStream {
    static final int LARGEST_BYTES = 4 << 20;

    private static final int PUBLISH = 3;
    private static final int LONGEST_HEADER = 5;

    private final DataInputStream in;
    private final Runnable ignored;
    private ByteBuffer packet = ByteBuffer.allocate(0);

    PacketScreen(InputStream in, Runnable ignored) {
        this.in = new DataInputStream(in);
        this.ignored = ignored;
    }

    @Override
    public int read() throws IOException {
        return Byte.toUnsignedInt(current().get());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = length == 0 ? 0 : Math.min(length, current().remaining());
        packet.get(into, offset, count);
        return count;
    }

    private ByteBuffer current() throws IOException {
        while (!packet.hasRemaining()) {
            readPacket();
        }
        return packet;
    }

    private void readPacket() throws IOException {
        ByteBuffer header = ByteBuffer.allocate(LONGEST_HEADER).put(in.readByte());
        boolean publish = Byte.toUnsignedInt(header.get(0)) >> 4 == PUBLISH;
        int length = 0;
        for (byte digit = -1; digit < 0; header.put(digit)) {
            if (!header.hasRemaining()) {
                throw notMqtt();
            }
            digit = in.readByte();
            length |= (digit & 0x7F) << (7 * (header.position() - 1));
        }
        if (length > LARGEST_BYTES) {
            if (!publish) {
                throw notMqtt();
            }
            in.skipNBytes(length);
            ignored.run();
            return;
        }
        int body = header.position();
        ByteBuffer whole = ByteBuffer.allocate(body + length).put(header.flip());
        in.readFully(whole.array(), body, length);
        if (publish && !hasPlainTopic(whole)) {
            ignored.run();
        } else {
            packet = whole.rewind();
        }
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

    private static IOException notMqtt() {
        return new IOException("what it sends is not MQTT");
    }
}
