package hmsice.simulator.wire;

import hmsice.api.Threads;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.World;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A LabJack T7 with an amplified quarter bridge or a thermometer on each input. */
final class T7Device extends Device implements ModbusServer.Registers {
    private static final int SCAN_RATE = 4002;
    private static final int SCAN_LIST_LENGTH = 4004;
    private static final int SAMPLES_PER_PACKET = 4006;
    private static final int TARGET = 4016;
    private static final int SCANS = 4020;
    private static final int SCAN_LIST = 4100;
    private static final int ENABLE = 4990;
    private static final int RANGE = 40_000;
    private static final int TEST_PATTERN = 55_100;
    private static final int PRODUCT = 60_000;
    private static final int HARDWARE_VERSION = 60_002;
    private static final int FIRMWARE_VERSION = 60_004;
    private static final int SERIAL_NUMBER = 60_028;
    private static final int FLASH_POINTER = 61_810;
    private static final int FLASH_READ = 61_812;

    private static final int REGISTERS = 65_536;
    private static final int MOST_INPUTS = 128;
    private static final int MOST_FLASH_REGISTERS = 26;
    private static final double SCAN_TIMER_HZ = 10e6;
    private static final double GAIN = 100;
    private static final double EXCITATION_V = 5;
    private static final double C_PER_V = 100;

    private final ByteBuffer memory = ByteBuffer.allocate(2 * REGISTERS);
    private volatile Network.@Nullable Client listener;
    private @Nullable T7Streamer streamer;

    T7Device(Rack rack, World world) {
        super(rack, world);
        reset();
    }

    @Override
    public String driver() {
        return "labjack-t7";
    }

    @Override
    public List<Integer> standardPorts() {
        return List.of(502, 702);
    }

    @Override
    List<Network.Service> services() {
        return List.of(new ModbusServer(this), client -> listener = client);
    }

    @Override
    synchronized void reset() {
        stopStream();
        Arrays.fill(memory.array(), (byte) 0);
        memory.putInt(2 * TEST_PATTERN, 0x00112233)
                .putFloat(2 * PRODUCT, 7)
                .putFloat(2 * HARDWARE_VERSION, 1.35f)
                .putFloat(2 * FIRMWARE_VERSION, 1.03f)
                .putInt(2 * SERIAL_NUMBER, 470_000_000 + Math.floorMod(rack.id().hashCode(), 100_000));
    }

    @Override
    String wiring(int pickup) {
        return "input: " + pickup + ", range_v: 1, "
                + (isThermometer(pickup)
                        ? "type: temperature, c_per_v: " + C_PER_V
                        : QuarterBridge.SETTINGS + ", gain: " + GAIN + ", excitation_v: " + EXCITATION_V);
    }

    @Override
    public synchronized byte[] read(int address, int count) throws ModbusServer.Refusal {
        if (address == FLASH_READ && count <= MOST_FLASH_REGISTERS) {
            return T7Converter.flash(integer(FLASH_POINTER), 2 * count);
        }
        if (address == FLASH_READ || address + count > REGISTERS) {
            throw new ModbusServer.Refusal(ModbusServer.NO_SUCH_REGISTER);
        }
        if (address < 2 * MOST_INPUTS) {
            double[] volts = volts(world.nowS());
            for (int input = 0; input < volts.length; input++) {
                memory.putFloat(Float.BYTES * input, (float) volts[input]);
            }
        }
        memory.putInt(2 * ENABLE, streaming() ? 1 : 0);
        return Arrays.copyOfRange(memory.array(), 2 * address, 2 * (address + count));
    }

    @Override
    public synchronized void write(int address, byte[] data) throws ModbusServer.Refusal {
        if (address + data.length / 2 > REGISTERS) {
            throw new ModbusServer.Refusal(ModbusServer.NO_SUCH_REGISTER);
        }
        memory.put(2 * address, data);
        if (address == SCAN_RATE) {
            memory.putFloat(
                    2 * SCAN_RATE, (float) (SCAN_TIMER_HZ / Math.rint(SCAN_TIMER_HZ / memory.getFloat(2 * SCAN_RATE))));
        }
        if (address == ENABLE) {
            // A real one refuses to start twice, and to stop what is not running.
            if ((integer(ENABLE) != 0) == streaming()) {
                throw new ModbusServer.Refusal(ModbusServer.FAILURE);
            }
            if (streaming()) {
                stopStream();
            } else {
                startStream();
            }
        }
    }

    /** Each input at a moment of running time; those with nothing connected read 0. */
    double[] volts(double timeS) {
        double[] values = gauges.read(timeS);
        double[] volts = new double[MOST_INPUTS];
        for (int i = 0; i < values.length; i++) {
            volts[i] = isThermometer(i) ? values[i] / C_PER_V : QuarterBridge.ratio(values[i]) * EXCITATION_V * GAIN;
        }
        return volts;
    }

    /** The stream goes on whether or not anyone takes it. */
    void push(byte[] packet) {
        Network.Client client = listener;
        try {
            if (client != null) {
                client.send(packet);
            }
        } catch (IOException gone) {
            Objects.requireNonNull(client).hangUp();
        }
    }

    private void startStream() throws ModbusServer.Refusal {
        int length = integer(SCAN_LIST_LENGTH);
        int samplesPerPacket = integer(SAMPLES_PER_PACKET);
        double rateHz = memory.getFloat(2 * SCAN_RATE);
        if (length < 1
                || length > MOST_INPUTS
                || samplesPerPacket < 1
                || samplesPerPacket > T7Streamer.MOST_SAMPLES
                || !(rateHz > 0)
                || integer(TARGET) != 1) {
            throw new ModbusServer.Refusal(ModbusServer.FAILURE);
        }
        List<T7Streamer.Input> inputs = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            int input = integer(SCAN_LIST + 2 * i) / 2;
            if (input < 0 || input >= MOST_INPUTS) {
                throw new ModbusServer.Refusal(ModbusServer.FAILURE);
            }
            float rangeV = memory.getFloat(2 * (RANGE + 2 * input));
            inputs.add(new T7Streamer.Input(input, rangeV > 0 ? rangeV : 10));
        }
        streamer = new T7Streamer(this, inputs, rateHz, samplesPerPacket, Integer.toUnsignedLong(integer(SCANS)));
        Threads.start("simulated " + rack.id(), streamer);
    }

    private void stopStream() {
        if (streamer != null) {
            streamer.stop();
        }
    }

    private boolean streaming() {
        return streamer != null && streamer.running();
    }

    private int integer(int address) {
        return memory.getInt(2 * address);
    }
}
