package hmsice.store;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.function.Function;
import java.util.zip.CRC32;

/** A checksum on stored bytes. H2 checks only its own structure, and a flipped bit must not pass for a load. */
final class Checked {
    private Checked() {}

    static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1L;

        Mismatch() {
            super("a stored row does not match its checksum");
        }

        Mismatch(RuntimeException cause) {
            super("a stored row is malformed", cause);
        }
    }

    static byte[] seal(byte[] content, int length) {
        return ByteBuffer.allocate(Integer.BYTES + length)
                .putInt(sum(content, 0, length))
                .put(content, 0, length)
                .array();
    }

    /** Content that passes the checksum and still cannot be read is damage like any other. */
    static <T> T read(byte[] sealed, Function<ByteBuffer, T> reader) throws Mismatch {
        ByteBuffer in = ByteBuffer.wrap(sealed);
        if (sealed.length < Integer.BYTES || in.getInt() != sum(sealed, Integer.BYTES, in.remaining())) {
            throw new Mismatch();
        }
        try {
            return reader.apply(in);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new Mismatch(e);
        }
    }

    private static int sum(byte[] bytes, int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }
}
