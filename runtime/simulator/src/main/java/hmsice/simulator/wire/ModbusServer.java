package hmsice.simulator.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Answers Modbus TCP functions 3, 4, 6 and 16, and LabJack's function 76, which is a list of reads and writes. */
final class ModbusServer implements Network.Service {
    static final int NO_SUCH_REGISTER = 2;
    static final int BAD_VALUE = 3;
    static final int FAILURE = 4;
    private static final int NO_SUCH_FUNCTION = 1;
    private static final int MOST_REGISTERS = 125;
    private static final int LONGEST_REQUEST_BYTES = 1040;

    /** A device's registers, as big-endian bytes. */
    interface Registers {
        byte[] read(int address, int count) throws Refusal;

        void write(int address, byte[] data) throws Refusal;
    }

    /** A Modbus exception. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;
        private final int code;

        Refusal(int code) {
            this.code = code;
        }
    }

    private final Registers registers;

    ModbusServer(Registers registers) {
        this.registers = registers;
    }

    @Override
    public void serve(Network.Client client) throws IOException {
        while (true) {
            int transactionAndProtocol = client.in.readInt();
            int length = client.in.readUnsignedShort();
            if ((short) transactionAndProtocol != 0 || length < 2 || length > LONGEST_REQUEST_BYTES) {
                throw new ProtocolException("not a Modbus request");
            }
            byte unit = client.in.readByte();
            int function = client.in.readUnsignedByte();
            ByteBuffer request = ByteBuffer.wrap(client.in.readNBytes(length - 2));
            if (!client.reachable()) {
                return;
            }
            byte[] answer;
            try {
                answer = execute(function, request);
            } catch (Refusal | BufferUnderflowException e) {
                function |= 0x80;
                answer = new byte[] {(byte) (e instanceof Refusal refusal ? refusal.code : BAD_VALUE)};
            }
            client.send(ByteBuffer.allocate(8 + answer.length)
                    .putInt(transactionAndProtocol)
                    .putShort((short) (2 + answer.length))
                    .put(unit)
                    .put((byte) function)
                    .put(answer)
                    .array());
        }
    }

    private byte[] execute(int function, ByteBuffer request) throws Refusal {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        switch (function) {
            case 3, 4 -> {
                int address = word(request);
                int count = word(request);
                if (count < 1 || count > MOST_REGISTERS) {
                    throw new Refusal(BAD_VALUE);
                }
                answer.write(2 * count);
                answer.writeBytes(registers.read(address, count));
            }
            case 6, 16 -> {
                int address = word(request);
                int count = function == 6 ? 1 : word(request);
                if (function == 16 && Byte.toUnsignedInt(request.get()) != 2 * count) {
                    throw new Refusal(BAD_VALUE);
                }
                registers.write(address, data(request, count));
                answer.writeBytes(data(request.rewind(), 2));
            }
            case 76 -> {
                while (request.hasRemaining()) {
                    boolean writes = request.get() == 1;
                    int address = word(request);
                    int count = Byte.toUnsignedInt(request.get());
                    if (writes) {
                        registers.write(address, data(request, count));
                    } else {
                        answer.writeBytes(registers.read(address, count));
                    }
                }
            }
            default -> throw new Refusal(NO_SUCH_FUNCTION);
        }
        return answer.toByteArray();
    }

    private static int word(ByteBuffer request) {
        return Short.toUnsignedInt(request.getShort());
    }

    private static byte[] data(ByteBuffer request, int registers) {
        byte[] data = new byte[2 * registers];
        request.get(data);
        return data;
    }
}
