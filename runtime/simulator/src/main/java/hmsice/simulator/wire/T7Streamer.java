package hmsice.simulator.wire;

import java.nio.ByteBuffer;
import java.util.List;

/** One stream of a simulated T7, from its start to its stop. */
final class T7Streamer implements Runnable {
    static final int MOST_SAMPLES = 512;
    private static final int MOST_SAMPLES_PER_S = 100_000;
    private static final int HEADER_BYTES = 16;
    private static final int RECOVERED = 2941;
    private static final int TOO_FAST = 2942;
    private static final int LOSS_OVERFLOWED = 2943;
    private static final int DONE = 2944;

    record Input(int number, double rangeV) {}

    private final T7Device device;
    private final List<Input> inputs;
    private final double rateHz;
    private final long scans;
    private final ByteBuffer packet;
    private volatile boolean running = true;
    private short counter;
    private int status;
    private int extra;

    /** With 0 scans it is endless. */
    T7Streamer(T7Device device, List<Input> inputs, double rateHz, int samplesPerPacket, long scans) {
        this.device = device;
        this.inputs = inputs;
        this.rateHz = rateHz;
        this.scans = scans;
        this.packet = ByteBuffer.allocate(HEADER_BYTES + 2 * samplesPerPacket).position(HEADER_BYTES);
    }

    boolean running() {
        return running;
    }

    void stop() {
        running = false;
    }

    @Override
    public void run() {
        try {
            status = rateHz * inputs.size() > MOST_SAMPLES_PER_S ? TOO_FAST : stream();
            // The vendor's client reads whole packets, so the last is padded.
            send();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            running = false;
        }
    }

    /** Returns the status it ends with. */
    private int stream() throws InterruptedException {
        SampleClock.Beat beat = device.clock.start(rateHz);
        for (long taken = 0; running && (scans == 0 || taken < scans); taken++) {
            SampleClock.Scan scan = beat.next();
            if (extra + scan.lost() > 0xFFFF) {
                return LOSS_OVERFLOWED;
            }
            if (scan.lost() > 0) {
                status = RECOVERED;
                extra += (int) scan.lost();
                for (int i = 0; i < inputs.size(); i++) {
                    add((short) 0xFFFF, scan.timeS());
                }
            }
            double[] volts = device.volts(scan.timeS());
            for (Input input : inputs) {
                add(T7Converter.counts(volts[input.number()], input.rangeV()), scan.timeS());
            }
        }
        return DONE;
    }

    private void add(short sample, double timeS) throws InterruptedException {
        if (!packet.putShort(sample).hasRemaining()) {
            device.clock.sleepUntil(timeS);
            send();
        }
    }

    private void send() {
        packet.clear()
                .putShort(counter++)
                .putShort((short) 0)
                .putShort((short) (packet.capacity() - 6))
                .put(new byte[] {1, 76, 16, 0, 0, 0})
                .putShort((short) status)
                .putShort((short) extra);
        status = 0;
        extra = 0;
        if (running) {
            device.push(packet.array().clone());
        }
    }
}
