package hmsice.api.driver;

import hmsice.api.Text;
import java.io.IOException;
import java.net.Socket;
import org.osgi.annotation.versioning.ProviderType;

/** The platform's side of one attempt to read an instrument. */
@ProviderType
public interface Link {
    /** Opens a socket. The platform closes it when the attempt ends, or to end a read when scans have stopped. */
    Socket connect(String host, int port) throws IOException;

    /** Says that the instrument is deliberately not sending, and why. The next scan ends that. */
    void idle(Text reason);

    /**
     * Says that scans follow.
     *
     * @param speed seconds of signal per second: 1, except in a replay
     */
    void online(String model, String serialNumber, double rateHz, double speed);

    /**
     * Passes on one scan; the arrays may be reused afterwards. It waits while the bus is full.
     *
     * @param number rises by 1 a scan from any start; a greater step is counted and stored as a gap
     * @param values in the order and units of {@link Instrument#channels}; NaN if missing, infinite if saturated
     * @param raw what the instrument measured for each, such as nm or volts
     */
    void scan(long number, double[] values, double[] raw) throws InterruptedException;
}
