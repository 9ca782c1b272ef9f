package hmsice.formats.recording;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A cursor over a file's scans, with values as recorded. Its memory does not grow with the file. */
@ProviderType
public interface Recording extends Closeable {
    /** One of {@code delimited}, {@code catman}, {@code toa5}, {@code lvm}, {@code tdms} and {@code enlight}. */
    String format();

    /** Of the fastest channel; NaN if the file neither states nor shows it. */
    double rateHz();

    List<RecordedChannel> channels();

    /** Moves to the next scan; false at the end. A cell that cannot be read is bad input. */
    boolean next() throws IOException;

    /** Counts from 0, and steps by more than 1 where time jumps ahead. */
    long number();

    /** Seconds since the first scan; it never falls. */
    double timeS();

    /** By channel: NaN if missing, infinite if saturated. The next scan overwrites the array. */
    double[] values();

    /** What was skipped, guessed or cut off so far; complete once the end is reached. */
    List<String> warnings();
}
