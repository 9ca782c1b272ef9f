package hmsice.simulator.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Effect;
import hmsice.simulator.voyage.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** A Luna HYPERION with 16 fibres of up to 16 gratings, 5 nm apart. */
final class HyperionDevice extends Device {
    private static final int FIBRES = 16;
    private static final int GRATINGS_PER_FIBRE = 16;
    private static final double GAUGE_FACTOR = 0.78;
    private static final double NM_PER_C = 0.028;
    private static final double GHOST_NM = 0.7;
    private static final List<Integer> SPEEDS_HZ = List.of(10, 100, 1000);
    private static final int PEAK_HEADER_BYTES = 56;
    private static final int LONGEST_REQUEST_BYTES = 4096;
    private static final double SEND_EVERY_S = 0.01;

    private volatile int speedHz = 1000;
    private volatile int divider = 1;
    private volatile boolean streaming = true;
    private volatile double bootedS;

    HyperionDevice(Rack rack, World world) {
        super(rack, world);
    }

    @Override
    public String driver() {
        return "hyperion";
    }

    @Override
    public List<Integer> standardPorts() {
        return List.of(51_971, 51_972);
    }

    @Override
    List<Network.Service> services() {
        return List.of(this::answer, this::stream);
    }

    @Override
    void reset() {
        speedHz = 1000;
        divider = 1;
        streaming = true;
        bootedS = world.nowS();
    }

    @Override
    String wiring(int pickup) {
        return "fibre: " + (pickup / GRATINGS_PER_FIBRE + 1) + ", wavelength_nm: " + restingNm(pickup)
                + (isThermometer(pickup)
                        ? ", type: temperature, reference_c: 0, pm_per_c: " + 1000 * NM_PER_C
                        : ", gauge_factor: " + GAUGE_FACTOR);
    }

    private static double restingNm(int pickup) {
        return 1512 + 5.0 * (pickup % GRATINGS_PER_FIBRE);
    }

    private void answer(Network.Client client) throws IOException {
        while (client.reachable()) {
            client.in.readShort();
            int commandBytes = Short.toUnsignedInt(Short.reverseBytes(client.in.readShort()));
            int argumentBytes = Integer.reverseBytes(client.in.readInt());
            if (argumentBytes < 0 || (long) commandBytes + argumentBytes > LONGEST_REQUEST_BYTES) {
                throw new ProtocolException("not a HYPERION request");
            }
            String command = new String(client.in.readNBytes(commandBytes), US_ASCII);
            client.send(execute(command, new String(client.in.readNBytes(argumentBytes), US_ASCII).strip()));
        }
    }

    private byte[] execute(String command, String argument) {
        int number = argument.matches("[0-9]{1,6}") ? Integer.parseInt(argument) : 0;
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "#getserialnumber" -> text("SIM-" + rack.id());
            case "#getfirmwareversion", "#getfpgaversion" -> text("simulated");
            case "#getinstrumentname" -> text("Simulated HYPERION");
            case "#isready" -> reply(0, "", new byte[] {1});
            case "#getdutchannelcount" -> numbers(List.of(FIBRES));
            case "#getmaximumpeakcountperdutchannel" -> numbers(List.of(2 * GRATINGS_PER_FIBRE));
            case "#getlaserscanspeed" -> numbers(List.of(speedHz));
            case "#getavailablelaserscanspeeds" -> numbers(SPEEDS_HZ);
            case "#getpeakdatastreamingdivider" -> numbers(List.of(divider));
            case "#setlaserscanspeed" -> set(SPEEDS_HZ.contains(number), () -> speedHz = number);
            case "#setpeakdatastreamingdivider" -> set(number > 0, () -> divider = number);
            case "#enablepeakdatastreaming" -> set(true, () -> streaming = true);
            case "#disablepeakdatastreaming" -> set(true, () -> streaming = false);
            case "#getpeaks" -> peaks(sweeps(), world.nowS());
            default -> reply(1, "The simulator does not know this command.", new byte[0]);
        };
    }

    private void stream(Network.Client client) throws IOException, InterruptedException {
        while (client.reachable()) {
            int speed = speedHz;
            int step = divider;
            SampleClock.Beat beat = clock.start((double) speed / step);
            long number = sweeps();
            ByteArrayOutputStream unsent = new ByteArrayOutputStream();
            while (client.reachable() && speed == speedHz && step == divider) {
                SampleClock.Scan scan = beat.next();
                number += step * (1 + scan.lost());
                if (scan.timeS() > world.nowS() || unsent.size() > LONGEST_REQUEST_BYTES) {
                    client.send(unsent.toByteArray());
                    unsent.reset();
                }
                if (scan.timeS() > world.nowS()) {
                    clock.sleepUntil(scan.timeS() + SEND_EVERY_S);
                }
                if (streaming) {
                    unsent.writeBytes(peaks(number, scan.timeS()));
                }
            }
        }
    }

    private long sweeps() {
        return (long) ((world.nowS() - bootedS) * speedHz);
    }

    private byte[] peaks(long number, double timeS) {
        double[] values = gauges.read(timeS);
        IntPredicate ghosted = gauges.under(Effect.Kind.GHOST, timeS);
        short[] counts = new short[FIBRES];
        ByteBuffer wavelengths =
                ByteBuffer.allocate(2 * values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < values.length; i++) {
            double peakNm =
                    restingNm(i) + values[i] * (isThermometer(i) ? NM_PER_C : restingNm(i) * GAUGE_FACTOR / 1e6);
            int copies = Double.isNaN(peakNm) ? 0 : ghosted.test(i) ? 2 : 1;
            for (int copy = 0; copy < copies; copy++) {
                wavelengths.putDouble(peakNm + copy * GHOST_NM);
                counts[i / GRATINGS_PER_FIBRE]++;
            }
        }
        Instant time = clock.timeOfDay(timeS);
        ByteBuffer block = ByteBuffer.allocate(PEAK_HEADER_BYTES + wavelengths.position())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) PEAK_HEADER_BYTES)
                .putShort((short) 1)
                .putInt(0)
                .putLong(number)
                .putInt((int) time.getEpochSecond())
                .putInt(time.getNano());
        for (short count : counts) {
            block.putShort(count);
        }
        return reply(0, "", block.put(wavelengths.flip()).array());
    }

    private static byte[] set(boolean valid, Runnable change) {
        if (!valid) {
            return reply(1, "Invalid argument.", new byte[0]);
        }
        change.run();
        return reply(0, "Done.", new byte[0]);
    }

    private static byte[] text(String text) {
        return reply(0, text, text.getBytes(US_ASCII));
    }

    private static byte[] numbers(List<Integer> numbers) {
        ByteBuffer content = ByteBuffer.allocate(numbers.size() * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        numbers.forEach(content::putInt);
        return reply(0, numbers.toString(), content.array());
    }

    private static byte[] reply(int status, String message, byte[] content) {
        return ByteBuffer.allocate(8 + message.length() + content.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) status)
                .put((byte) 0)
                .putShort((short) message.length())
                .putInt(content.length)
                .put(message.getBytes(US_ASCII))
                .put(content)
                .array();
    }
}
