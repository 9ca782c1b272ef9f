package hmsice.nmea.port;

import java.util.List;

/** The way out of one port. No call blocks. */
public interface Outbound {
    PortSettings settings();

    /** Sends sentences that belong together, ahead of any routine ones. */
    void send(List<String> message);

    /** Sends sentences when the line is free. Returns false, and takes none, while earlier ones wait or the port is down. */
    boolean offerRoutine(List<String> sentences);
}
