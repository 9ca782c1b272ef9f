package hmsice.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** Names in stored rows: a length of two bytes, then UTF-8. */
final class Names {
    private Names() {}

    static int mostBytes(String name) {
        return Short.BYTES + 3 * name.length();
    }

    static void put(ByteBuffer out, String name) {
        byte[] bytes = name.getBytes(UTF_8);
        out.putShort((short) bytes.length).put(bytes);
    }

    static String get(ByteBuffer in) {
        byte[] bytes = new byte[Short.toUnsignedInt(in.getShort())];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
