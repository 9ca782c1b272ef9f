package hmsice.drivers.resistive;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Map;

/** A Modbus TCP client that reads and writes registers, one request at a time. */
final class Modbus {
    static final int READ_HOLDING = 3;
    static final int READ_INPUT = 4;
    static final int MOST_REGISTERS = 125;
    private static final int WRITE = 16;
    private static final int EXCEPTION = 0x80;
    private static final int LONGEST_REPLY_BYTES = 254;
    private static final Map<Integer, String> EXCEPTIONS = Map.of(
            1, "function not supported",
            2, "no such register",
            3, "value not allowed",
            4, "device failure",
            6, "device busy",
            10, "gateway has no path",
            11, "no answer behind the gateway");

    private final DataInputStream in;
    private final OutputStream out;
    private final int unit;
    private short transaction;

    Modbus(Socket socket, int unit) throws IOException {
        this.in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        this.out = socket.getOutputStream();
        this.unit = unit;
    }

    /** The registers' bytes, big-endian. */
    ByteBuffer read(int function, int address, int registers) throws IOException {
        ByteBuffer reply = exchange(function, address, registers, new byte[0]);
        if (reply.remaining() != 1 + 2 * registers || Byte.toUnsignedInt(reply.get()) != 2 * registers) {
            throw new ProtocolException("garbled data: a Modbus reply of the wrong length");
        }
        return reply.slice();
    }

    int readInt(int address) throws IOException {
        return read(READ_HOLDING, address, 2).getInt();
    }

    void writeShort(int address, int value) throws IOException {
        exchange(
                WRITE,
                address,
                1,
                ByteBuffer.allocate(3).put((byte) 2).putShort((short) value).array());
    }

    void writeInt(int address, int value) throws IOException {
        exchange(
                WRITE,
                address,
                2,
                ByteBuffer.allocate(5).put((byte) 4).putInt(value).array());
    }

    void writeFloat(int address, double value) throws IOException {
        writeInt(address, Float.floatToIntBits((float) value));
    }

    private ByteBuffer exchange(int function, int address, int registers, byte[] data) throws IOException {
        transaction++;
        out.write(ByteBuffer.allocate(12 + data.length)
                .putShort(transaction)
                .putShort((short) 0)
                .putShort((short) (6 + data.length))
                .put((byte) unit)
                .put((byte) function)
                .putShort((short) address)
                .putShort((short) registers)
                .put(data)
                .array());
        short answered = in.readShort();
        short protocol = in.readShort();
        int length = in.readUnsignedShort();
        if (answered != transaction || protocol != 0 || length < 3 || length > LONGEST_REPLY_BYTES) {
            throw new ProtocolException("garbled data: not the Modbus reply that was due");
        }
        byte[] reply = new byte[length];
        in.readFully(reply);
        int echoed = Byte.toUnsignedInt(reply[1]);
        if (echoed == (function | EXCEPTION)) {
            int code = Byte.toUnsignedInt(reply[2]);
            throw new IOException("the instrument refused address %d: Modbus exception %d (%s)"
                    .formatted(address, code, EXCEPTIONS.getOrDefault(code, "see its manual")));
        }
        if (echoed != function) {
            throw new ProtocolException("garbled data: a Modbus reply to another function");
        }
        return ByteBuffer.wrap(reply, 2, length - 2);
    }
}
