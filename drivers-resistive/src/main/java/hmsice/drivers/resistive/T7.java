package hmsice.drivers.resistive;

import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One T7: set up through its Modbus registers, then read from the stream it pushes. */
final class T7 implements Instrument {
    private static final int SCAN_RATE = 4002;
    private static final int SCAN_LIST_LENGTH = 4004;
    private static final int SAMPLES_PER_PACKET = 4006;
    private static final int SETTLING_US = 4008;
    private static final int RESOLUTION_INDEX = 4010;
    private static final int BUFFER_BYTES = 4012;
    private static final int TARGET = 4016;
    private static final int DATA_TYPE = 4018;
    private static final int SCANS = 4020;
    private static final int SCAN_LIST = 4100;
    private static final int ENABLE = 4990;
    private static final int RANGE = 40_000;
    private static final int NEGATIVE_INPUT = 41_000;
    private static final int SERIAL_NUMBER = 60_028;

    private static final int GROUND = 199;
    private static final int MOST_INPUTS = 128;
    private static final int MOST_SAMPLES_PER_S = 100_000;
    private static final int LARGEST_BUFFER_BYTES = 32_768;
    private static final double PACKET_S = 0.02;
    private static final int DRAINED_AFTER_MS = 50;

    private record Input(int number, int negative, double rangeV) {}

    private final String host;
    private final int port;
    private final int streamPort;
    private final double wantedHz;
    private final int resolutionIndex;
    private final double settlingUs;
    private final List<Input> inputs = new ArrayList<>();
    private final Transducers transducers;

    T7(Settings settings) {
        host = settings.text("host");
        port = settings.integer("port", 1, 65_535, 502);
        streamPort = settings.integer("stream_port", 1, 65_535, 702);
        wantedHz = settings.number("rate_hz", 1, MOST_SAMPLES_PER_S, 200);
        resolutionIndex = settings.integer("resolution_index", 0, 8, 0);
        settlingUs = settings.number("settling_us", 0, 4400, 0);
        List<Settings> sections = settings.sections("channels");
        sections.forEach(section -> inputs.add(readInput(section)));
        transducers = new Transducers(sections.stream().map(Transducer::ofVolts).toList());
        if (inputs.size() > MOST_INPUTS) {
            settings.problem("channels", "a T7 streams at most " + MOST_INPUTS + " inputs");
        } else if (inputs.size() * wantedHz > MOST_SAMPLES_PER_S) {
            settings.problem(
                    "rate_hz", "too fast; with these inputs use at most " + MOST_SAMPLES_PER_S / inputs.size());
        }
    }

    private Input readInput(Settings section) {
        Input input = new Input(
                section.integer("input", 0, MOST_INPUTS - 1),
                section.integer("negative_input", 0, GROUND, GROUND),
                section.number("range_v", 0.01, 10, 10));
        if (!T7Calibration.RANGES_V.contains(input.rangeV())) {
            section.problem("range_v", "use 10, 1, 0.1 or 0.01");
        }
        if (inputs.stream().anyMatch(other -> other.number() == input.number())) {
            section.problem("input", "input " + input.number() + " is already used by another channel");
        }
        return input;
    }

    @Override
    public List<Channel> channels() {
        return transducers.channels();
    }

    @Override
    public List<Sensor> sensors() {
        return transducers.sensors();
    }

    @Override
    public void acquire(Link link) throws IOException, InterruptedException {
        Modbus t7 = new Modbus(link.connect(host, port), 1);
        String serialNumber = Integer.toUnsignedString(t7.readInt(SERIAL_NUMBER));
        boolean wasStreaming = t7.readInt(ENABLE) != 0;
        if (wasStreaming) {
            t7.writeInt(ENABLE, 0);
        }
        Socket pushed = link.connect(host, streamPort);
        if (wasStreaming) {
            drain(pushed);
        }
        List<T7Calibration> calibrations = readCalibrations(t7);
        link.online("LabJack T7", serialNumber, start(t7), 1);

        T7Stream stream = new T7Stream(pushed.getInputStream(), inputs.size());
        double[] volts = new double[inputs.size()];
        while (true) {
            int[] counts = stream.next();
            Arrays.setAll(volts, i -> calibrations.get(i).volts(counts[i]));
            link.scan(stream.number(), transducers.values(volts), volts);
        }
    }

    /** Discards what is left of an earlier stream, which may have had another scan list. */
    private static void drain(Socket pushed) throws IOException {
        pushed.setSoTimeout(DRAINED_AFTER_MS);
        try {
            pushed.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (SocketTimeoutException drained) {
            pushed.setSoTimeout(0);
        }
    }

    private List<T7Calibration> readCalibrations(Modbus t7) throws IOException {
        Map<Double, T7Calibration> byRange = new HashMap<>();
        for (Input input : inputs) {
            if (!byRange.containsKey(input.rangeV())) {
                byRange.put(input.rangeV(), T7Calibration.read(t7, input.rangeV()));
            }
        }
        return inputs.stream()
                .map(input -> Objects.requireNonNull(byRange.get(input.rangeV())))
                .toList();
    }

    /** Returns the rate, which the T7 rounds to its clock. */
    private double start(Modbus t7) throws IOException {
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            t7.writeFloat(RANGE + 2 * input.number(), input.rangeV());
            t7.writeShort(NEGATIVE_INPUT + input.number(), input.negative());
            t7.writeInt(SCAN_LIST + 2 * i, 2 * input.number());
        }
        int scansPerPacket = (int) Math.max(1, wantedHz * PACKET_S);
        t7.writeFloat(SCAN_RATE, wantedHz);
        t7.writeInt(SCAN_LIST_LENGTH, inputs.size());
        t7.writeInt(SAMPLES_PER_PACKET, Math.min(T7Stream.MOST_SAMPLES, scansPerPacket * inputs.size()));
        t7.writeFloat(SETTLING_US, settlingUs);
        t7.writeInt(RESOLUTION_INDEX, resolutionIndex);
        t7.writeInt(BUFFER_BYTES, LARGEST_BUFFER_BYTES);
        t7.writeInt(TARGET, 1);
        t7.writeInt(DATA_TYPE, 0);
        t7.writeInt(SCANS, 0);
        t7.writeInt(ENABLE, 1);
        double rateHz = Float.intBitsToFloat(t7.readInt(SCAN_RATE));
        if (!(rateHz > wantedHz / 2 && rateHz < wantedHz * 2)) {
            throw new ProtocolException("the T7 reports " + rateHz + " Hz when set to " + wantedHz);
        }
        return rateHz;
    }
}
