package hmsice.bus;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** What a broker sends, with each PUBLISH looked at before Paho reads it. */
abstract class Packets extends InputStream {
    private static final int PUBLISH = 3;
    private static final int LONGEST_HEADER = 5;

    private final DataInputStream in;
    private final int largestBytes;
    private ByteBuffer packet = ByteBuffer.allocate(0);

    Packets(InputStream in, int largestBytes) {
        this.in = new DataInputStream(in);
        this.largestBytes = largestBytes;
    }

    /** Given a whole PUBLISH, positioned at its topic, returns what Paho is to read: nothing, to leave it out. */
    abstract ByteBuffer published(ByteBuffer whole) throws IOException;

    /** Told of a PUBLISH that was too large to look at, and has been left out. */
    abstract void skipped() throws IOException;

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
        if (length > largestBytes) {
            if (!publish) {
                throw notMqtt();
            }
            in.skipNBytes(length);
            skipped();
            return;
        }
        int body = header.position();
        ByteBuffer whole = ByteBuffer.allocate(body + length).put(header.flip());
        in.readFully(whole.array(), body, length);
        packet = publish ? published(whole) : whole.rewind();
    }

    static IOException notMqtt() {
        return new IOException("what it sends is not MQTT");
    }
}
