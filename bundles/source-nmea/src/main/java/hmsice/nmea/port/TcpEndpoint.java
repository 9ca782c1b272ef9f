package hmsice.nmea.port;

import hmsice.api.ship.Settings;
import hmsice.nmea.sentence.LineSplitter;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;

/** A multiplexer or serial server that we connect to. */
final class TcpEndpoint extends Endpoint {
    private static final int CONNECT_MS = 2500;

    private final String host;
    private final int port;

    TcpEndpoint(Settings settings) {
        host = settings.text("host");
        port = settings.integer("port", 1, HIGHEST_PORT);
    }

    @Override
    public String describe() {
        return "tcp " + host + ":" + port;
    }

    @Override
    Wire open() throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(host, port), CONNECT_MS);
            socket.setSoTimeout(Wire.PATIENCE_MS);
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            return new Open(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static final class Open implements Wire {
        private final Socket socket;
        private final byte[] buffer = new byte[8192];
        private final LineSplitter splitter = new LineSplitter();

        Open(Socket socket) {
            this.socket = socket;
        }

        @Override
        public List<String> read() throws IOException {
            try {
                int length = socket.getInputStream().read(buffer);
                if (length < 0) {
                    throw new EOFException("closed by the other end");
                }
                return splitter.add(buffer, length);
            } catch (SocketTimeoutException e) {
                return List.of();
            }
        }

        @Override
        public void write(List<String> message) throws IOException {
            socket.getOutputStream().write(Wire.bytes(message));
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}
