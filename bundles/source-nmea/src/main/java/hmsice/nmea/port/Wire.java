package hmsice.nmea.port;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An open port. One thread reads while another writes. */
interface Wire extends Closeable {
    /** How long a read waits, and so how soon a port notices silence or is stopped. */
    int PATIENCE_MS = 200;

    /** The lines that came within {@link #PATIENCE_MS}. An exception ends the connection. */
    List<String> read() throws IOException, InterruptedException;

    /** Sends sentences that belong together. They have no line ends yet. */
    void write(List<String> message) throws IOException, InterruptedException;

    static byte[] bytes(List<String> lines) {
        return (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.US_ASCII);
    }
}
