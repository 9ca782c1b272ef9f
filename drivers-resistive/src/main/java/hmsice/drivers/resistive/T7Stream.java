package hmsice.drivers.resistive;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;

/** Reads scans from the packets a T7 pushes. A scan may straddle packets. */
final class T7Stream {
    static final int MOST_SAMPLES = 512;
    private static final int HEADER_BYTES = 16;
    private static final int UNCOUNTED_BYTES = 6;
    private static final int FUNCTION = 76;
    private static final int STREAM_DATA = 16;
    private static final int LOSING = 2940;
    private static final int RECOVERED = 2941;
    private static final int MARKER_WITHIN_PACKETS = 4;

    private final DataInputStream in;
    private final int[] scan;
    private ByteBuffer samples = ByteBuffer.allocate(0);
    private int lastCounter = -1;
    private long number = -1;
    private long lostAtMarker;
    private int packetsWithoutMarker;
    private boolean losing;
    private boolean markerCameEarly;

    T7Stream(InputStream in, int inputs) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.scan = new int[inputs];
    }

    /** Of the scan last returned, counting the lost. */
    long number() {
        return number;
    }

    /** The converter's counts; the array is reused. */
    int[] next() throws IOException {
        while (true) {
            boolean allOnes = true;
            for (int i = 0; i < scan.length; i++) {
                while (!samples.hasRemaining()) {
                    readPacket();
                }
                scan[i] = Short.toUnsignedInt(samples.getShort());
                allOnes &= scan[i] == T7Calibration.FULL_SCALE;
            }
            // All ones marks a loss only when one was announced, and only once. Otherwise every input is saturated.
            if (!allOnes || (lostAtMarker == 0 && (!losing || markerCameEarly))) {
                number++;
                return scan;
            }
            markerCameEarly = lostAtMarker == 0;
            countLoss();
        }
    }

    private void countLoss() {
        number += lostAtMarker;
        lostAtMarker = 0;
        packetsWithoutMarker = 0;
    }

    private void readPacket() throws IOException {
        ByteBuffer header = bytes(HEADER_BYTES);
        int counter = Short.toUnsignedInt(header.getShort(0));
        int sampleBytes = Short.toUnsignedInt(header.getShort(4)) + UNCOUNTED_BYTES - HEADER_BYTES;
        if (header.getShort(2) != 0
                || header.get(7) != FUNCTION
                || header.get(8) != STREAM_DATA
                || sampleBytes < 0
                || sampleBytes > 2 * MOST_SAMPLES
                || sampleBytes % 2 != 0) {
            throw new ProtocolException("garbled data: not a T7 stream packet");
        }
        if (lastCounter >= 0 && counter != ((lastCounter + 1) & 0xFFFF)) {
            // Samples carry no input number, so going on could give one gauge's reading to another.
            throw new ProtocolException("a T7 stream packet is missing");
        }
        lastCounter = counter;
        if (lostAtMarker > 0 && ++packetsWithoutMarker > MARKER_WITHIN_PACKETS) {
            // The marker never came. The loss still counts, a little late.
            countLoss();
        }
        note(Short.toUnsignedInt(header.getShort(12)), Short.toUnsignedInt(header.getShort(14)));
        samples = bytes(sampleBytes);
    }

    private void note(int status, int extra) throws IOException {
        losing = status == LOSING;
        switch (status) {
            case 0, LOSING -> {}
            case RECOVERED -> {
                lostAtMarker += Math.max(1, extra);
                if (markerCameEarly) {
                    markerCameEarly = false;
                    countLoss();
                }
            }
            case 2942 ->
                throw new IOException("the T7 cannot scan these inputs so fast; lower rate_hz or resolution_index");
            case 2943 -> throw new IOException("the T7 lost more scans than it can count");
            case 2944 -> throw new IOException("the T7 ended its stream");
            case 2945 -> throw new IOException("the T7 stopped on a full buffer");
            default -> throw new ProtocolException("the T7's stream has the unknown status " + status);
        }
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
