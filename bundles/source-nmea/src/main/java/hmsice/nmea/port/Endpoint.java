package hmsice.nmea.port;

import java.io.IOException;

/** Where a port leads. */
public abstract sealed class Endpoint permits SerialEndpoint, TcpEndpoint, UdpEndpoint, LogEndpoint {
    static final String LOOPBACK = "127.0.0.1";
    static final int HIGHEST_PORT = 65_535;

    /** For people, such as {@code tcp 127.0.0.1:10110}. */
    public abstract String describe();

    /** Whether other equipment's commands pass this way too. */
    public boolean isShared() {
        return false;
    }

    public boolean isRecording() {
        return false;
    }

    abstract Wire open() throws IOException;
}
