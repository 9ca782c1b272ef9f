package hmsice.drivers.fbg;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The framing of both HYPERION ports: commands with their replies, and the stream, which is replies alone. */
final class HyperionPort {
    private static final int HEADER_BYTES = 8;
    private static final int LONGEST_MESSAGE_BYTES = 4096;
    /** Room for 16,000 peaks in a scan. */
    private static final int LONGEST_CONTENT_BYTES = 128 * 1024;

    record Answer(boolean success, String message, ByteBuffer content) {}

    private final DataInputStream in;
    private final OutputStream out;

    HyperionPort(Socket socket) throws IOException {
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
    }

    Answer ask(String command, String argument) throws IOException {
        out.write(ByteBuffer.allocate(HEADER_BYTES + command.length() + argument.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0)
                .putShort((short) command.length())
                .putInt(argument.length())
                .put((command + argument).getBytes(US_ASCII))
                .array());
        return read();
    }

    ByteBuffer run(String command, String argument) throws IOException {
        Answer answer = ask(command, argument);
        if (!answer.success()) {
            throw new IOException(
                    "the interrogator refused " + (command + " " + argument).strip() + ": " + answer.message());
        }
        return answer.content();
    }

    String text(String command) throws IOException {
        return US_ASCII.decode(run(command, "")).toString().trim();
    }

    /** A reply of one or four bytes. */
    int number(String command) throws IOException {
        ByteBuffer content = run(command, "");
        return switch (content.limit()) {
            case 1 -> content.get();
            case Integer.BYTES -> content.getInt();
            default -> throw new ProtocolException("garbled data: the reply to " + command + " is not a number");
        };
    }

    Answer read() throws IOException {
        ByteBuffer header = bytes(HEADER_BYTES);
        int messageBytes = Short.toUnsignedInt(header.getShort(2));
        int contentBytes = header.getInt(4);
        if (messageBytes > LONGEST_MESSAGE_BYTES || contentBytes < 0 || contentBytes > LONGEST_CONTENT_BYTES) {
            throw new ProtocolException("garbled data: not a HYPERION reply");
        }
        return new Answer(
                header.get(0) == 0, US_ASCII.decode(bytes(messageBytes)).toString(), bytes(contentBytes));
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
