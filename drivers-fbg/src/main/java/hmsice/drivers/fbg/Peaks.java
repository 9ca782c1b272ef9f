package hmsice.drivers.fbg;

import java.net.ProtocolException;
import java.nio.ByteBuffer;

/** One scan's peak block. The instrument's own time stamp is ignored: its clock may be set at any moment. */
final class Peaks {
    static final int FIBRES = 16;
    private static final int HEADER_BYTES = 56;
    private static final int NUMBER_AT = 8;
    private static final int COUNTS_AT = 24;

    private final ByteBuffer block;
    private final double[] wavelengthsNm;
    private final int[] ends = new int[FIBRES + 1];

    /** The protocol has no checksum, so every length must agree. */
    Peaks(ByteBuffer block) throws ProtocolException {
        this.block = block;
        if (block.limit() < HEADER_BYTES || block.getShort(0) != HEADER_BYTES) {
            throw new ProtocolException("garbled data: not a HYPERION peak block");
        }
        for (int fibre = 1; fibre <= FIBRES; fibre++) {
            ends[fibre] = ends[fibre - 1] + Short.toUnsignedInt(block.getShort(COUNTS_AT + 2 * (fibre - 1)));
        }
        if (block.limit() != HEADER_BYTES + ends[FIBRES] * Double.BYTES) {
            throw new ProtocolException("garbled data: a peak block's length does not match its counts");
        }
        // At once, since every grating looks at each peak of its fibre.
        wavelengthsNm = new double[ends[FIBRES]];
        block.slice(HEADER_BYTES, block.limit() - HEADER_BYTES)
                .order(block.order())
                .asDoubleBuffer()
                .get(wavelengthsNm);
    }

    long scanNumber() {
        return block.getLong(NUMBER_AT);
    }

    int start(int fibre) {
        return ends[fibre - 1];
    }

    int end(int fibre) {
        return ends[fibre];
    }

    double wavelengthNm(int peak) {
        return wavelengthsNm[peak];
    }
}
