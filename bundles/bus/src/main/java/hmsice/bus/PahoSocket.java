package hmsice.bus;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;

/**
 * A connection as Paho uses one. Paho's connecting thread spins for ever if its reader ends before it has been seen to
 * run, as when a broker hangs up at once, so nothing is read here until Paho has written.
 */
class PahoSocket extends Socket {
    private final Socket plain = new Socket();
    private final CountDownLatch written = new CountDownLatch(1);
    private Socket outer = plain;

    /** What carries MQTT, given the connected socket. */
    Socket secure(Socket connected) throws IOException {
        return connected;
    }

    /** What Paho reads, given all that the broker sends. */
    InputStream screen(InputStream packets) {
        return packets;
    }

    @Override
    public final void connect(SocketAddress address, int timeoutMs) throws IOException {
        try {
            // Nagle's algorithm would hold a small alert back for 40 ms.
            plain.setTcpNoDelay(true);
            plain.connect(address, timeoutMs);
            plain.setSoTimeout(timeoutMs);
            outer = secure(plain);
            plain.setSoTimeout(0);
        } catch (IOException e) {
            plain.close();
            throw e;
        }
    }

    /** Paho's timeout only lets it look up from a read, which closing the socket does as well. */
    @Override
    public final synchronized void setSoTimeout(int timeoutMs) {}

    @Override
    public final InputStream getInputStream() throws IOException {
        return screen(new BufferedInputStream(new FilterInputStream(outer.getInputStream()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    written.await();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new InterruptedIOException();
                }
                return in.read(into, offset, length);
            }

            /** Paho asks before every packet, and does no more with the answer than name its state. */
            @Override
            public int available() {
                return 0;
            }
        }));
    }

    @Override
    public final OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(outer.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                written.countDown();
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                PahoSocket.this.close();
            }
        };
    }

    /** Without the farewell of TLS, which would wait on a pulled cable. */
    @Override
    public final synchronized void close() throws IOException {
        written.countDown();
        plain.close();
    }
}
