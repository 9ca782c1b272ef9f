package hmsice.nmea.port;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import hmsice.api.ship.Settings;
import hmsice.nmea.sentence.LineSplitter;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A serial line with eight data bits, no parity and one stop bit, as IEC 61162-1 and -2 have it. */
final class SerialEndpoint extends Endpoint {
    static final int USUAL_BAUD = 4800;
    private static final int BITS_PER_CHARACTER = 10;

    private final String device;
    private final int baud;

    SerialEndpoint(Settings settings) {
        device = settings.text("device");
        baud = settings.integer("baud", 300, 921_600, USUAL_BAUD);
    }

    static Duration timeToSend(int characters, int baud) {
        return Duration.ofSeconds((long) characters * BITS_PER_CHARACTER).dividedBy(baud);
    }

    @Override
    public String describe() {
        return "serial " + device + " at " + baud + " baud";
    }

    @Override
    Wire open() throws IOException {
        // Given a path that is not there, the library would try its last part under /dev.
        if (device.startsWith("/") && !new File(device).exists()) {
            throw new IOException("there is no such device");
        }
        SerialLibrary.load();
        return new Open(device, baud);
    }

    private static final class Open implements Wire {
        private final SerialPort port;
        private final byte[] buffer = new byte[1024];
        private final LineSplitter splitter = new LineSplitter();

        Open(String device, int baud) throws IOException {
            try {
                port = SerialPort.getCommPort(device);
            } catch (SerialPortInvalidPortException e) {
                throw new IOException("there is no such device", e);
            }
            port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setComPortTimeouts(
                    SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, PATIENCE_MS, 0);
            if (!port.openPort()) {
                throw new IOException("cannot be opened (system error " + port.getLastErrorCode()
                        + "); is it in use, or closed to this user?");
            }
        }

        @Override
        public List<String> read() throws IOException, InterruptedException {
            int length = port.readBytes(buffer, buffer.length);
            // A device that has been pulled out reads as empty, at once and for ever; only asking it fails.
            if (length < 0 || (length == 0 && port.bytesAvailable() < 0)) {
                throw new IOException("the device has gone");
            }
            return splitter.add(buffer, length);
        }

        /** Takes as long as the line does, so that an alert never waits behind a full buffer of the system's. */
        @Override
        public void write(List<String> message) throws IOException, InterruptedException {
            byte[] bytes = Wire.bytes(message);
            long doneNanos = System.nanoTime()
                    + timeToSend(bytes.length, port.getBaudRate()).toNanos();
            if (port.writeBytes(bytes, bytes.length) != bytes.length) {
                throw new IOException("the device takes no more");
            }
            TimeUnit.NANOSECONDS.sleep(doneNanos - System.nanoTime());
        }

        @Override
        public void close() {
            port.closePort();
        }
    }
}
