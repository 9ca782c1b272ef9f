package hmsice.formats.recording;

import java.io.Closeable;
import java.io.IOException;

/** A format's own part of a recording at one rate: its scans, in file order. */
interface ScanSource extends Closeable {
    /** Fills in the next scan's values; false at the end. */
    boolean next(double[] values) throws IOException;

    /** The scan's time in seconds from any origin; NaN where the rate alone gives it. */
    double timeS();

    /** The file and the place in it, for a message. */
    String where();
}
