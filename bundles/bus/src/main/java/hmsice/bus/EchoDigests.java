package hmsice.bus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Replaces each payload that comes back from the embedded broker by its length and checksum. Paho copies a payload one
 * locked byte at a time, which would cost more than all the monitoring, and the sender still has the original.
 */
final class EchoDigests extends Packets {
    private static final int LARGEST_BYTES = 32 << 20;
    private static final int QOS_BITS = 0b110;
    private static final int MOST_HEADER_BYTES = 4;

    EchoDigests(InputStream in) {
        super(in, LARGEST_BYTES);
    }

    static byte[] of(ByteBuffer payload) {
        ByteBuffer digest = ByteBuffer.allocate(Long.BYTES).putInt(payload.remaining());
        CRC32C checksum = new CRC32C();
        checksum.update(payload);
        return digest.putInt((int) checksum.getValue()).array();
    }

    @Override
    ByteBuffer published(ByteBuffer whole) throws IOException {
        int start = whole.position();
        int idBytes = (whole.get(0) & QOS_BITS) == 0 ? 0 : Short.BYTES;
        int keptBytes = Short.BYTES
                + idBytes
                + (whole.remaining() < Short.BYTES ? 0 : Short.toUnsignedInt(whole.getShort(start)));
        if (keptBytes > whole.remaining()) {
            throw notMqtt();
        }
        int length = keptBytes + Long.BYTES;
        ByteBuffer shortened = ByteBuffer.allocate(MOST_HEADER_BYTES + length).put(whole.get(0));
        for (int left = length; left > 0; left >>= 7) {
            shortened.put((byte) (left > 0x7F ? (left | 0x80) : left));
        }
        shortened.put(whole.slice(start, keptBytes));
        return shortened.put(of(whole.position(start + keptBytes))).flip();
    }

    @Override
    void skipped() throws IOException {
        throw notMqtt();
    }
}
