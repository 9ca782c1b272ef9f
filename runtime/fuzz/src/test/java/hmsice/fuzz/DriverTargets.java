package hmsice.fuzz;

import hmsice.api.Text;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipFile;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each driver's wire protocol, from memory: one part of the input for each socket that the driver opens. */
final class DriverTargets {
    static final String INSTRUMENTS = """
            instruments:
              - id: bow
                driver: hyperion
                host: 127.0.0.1
                channels:
                  - {name: S1, fibre: 1, wavelength_nm: 1550, gauge_factor: 0.79, compensation: T1, thermal_ue_per_c: 9}
                  - {name: T1, fibre: 2, wavelength_nm: 1530, type: temperature, reference_c: 22, pm_per_c: 28.9}
              - id: midship
                driver: labjack-t7
                host: 127.0.0.1
                channels:
                  - {name: S2, input: 0, bridge: quarter, gauge_factor: 2.1, gain: 100, excitation_v: 5, clips_at: 9}
                  - {name: T2, input: 1, type: temperature, c_per_v: 100}
              - id: stern
                driver: modbus
                host: 127.0.0.1
                rate_hz: 2000
                channels:
                  - {name: S3, register: 10, format: float32, signal: mv-per-v, bridge: full, gauge_factor: 2.05}
                  - {name: S4, register: 12, format: int32, signal: microstrain}
                  - {name: T3, register: 14, format: int16, scale: 0.1, type: temperature}
              - {id: trial, driver: replay, file: trial.csv}
            """;
    /** A polled instrument waits for each slot, so a long input would only measure the clock. */
    private static final int MOST_POLLS = 8;

    private static List<Ship.InstrumentEntry> entries;

    private DriverTargets() {}

    static List<Target> all() {
        return List.of(
                driver("hyperion", 0, Integer.MAX_VALUE, scratch -> List.of(hyperion())),
                driver("labjack-t7", 1, Integer.MAX_VALUE, scratch -> List.of(t7())),
                driver(
                        "modbus",
                        2,
                        MOST_POLLS,
                        scratch -> List.of(modbus(Collections.nCopies(3, "03 0a 3f800000 00000064 00c8")))));
    }

    private static Target driver(String name, int index, int mostScans, Target.Seeds seeds) {
        return new Target(name, IOException.class, seeds, (input, scratch) -> {
            Ship.InstrumentEntry entry = entries(scratch).get(index);
            Instrument instrument =
                    ShipTargets.configure(entry, entry.settings().fresh());
            MemoryLink link =
                    new MemoryLink(Parts.split(input, 2), instrument.channels().size(), mostScans);
            try {
                instrument.acquire(link);
            } catch (EOFException | InterruptedException end) {
                if (link.scans == 0) {
                    throw end;
                }
            }
        });
    }

    private static synchronized List<Ship.InstrumentEntry> entries(Scratch scratch) throws IOException {
        if (entries == null) {
            scratch.write("points.csv", Fixtures.POINTS);
            entries = ShipFile.read(scratch.write(ShipFile.NAME, Fixtures.SHIP + INSTRUMENTS))
                    .instruments();
        }
        return entries;
    }

    private static byte[] hyperion() {
        ByteBuffer stream = ByteBuffer.allocate(3 * 80).order(ByteOrder.LITTLE_ENDIAN);
        for (int scan = 0; scan < 3; scan++) {
            stream.putInt(0).putInt(72).putInt(56).putInt(0).putLong(4L * scan).putLong(0);
            stream.putShort((short) 1).putShort((short) 1).put(new byte[28]);
            stream.putDouble(1550.0 + scan).putDouble(1530);
        }
        String ready = "00000000 01000000 01";
        String serialNumber = "00000000 04000000 48494131";
        String fibresAndSpeed = "00000000 04000000 04000000 00000000 04000000 e8030000";
        return Parts.join(hex(ready + serialNumber + fibresAndSpeed + "00".repeat(16)), stream.array());
    }

    private static byte[] t7() {
        String written = "10 0000 0002";
        List<String> replies = new ArrayList<>(List.of("03 04 1c03a180", "03 04 00000000", written));
        replies.add("03 10" + bits(0.000315806f) + bits(-0.000315806f) + bits(33_523) + bits(0));
        replies.addAll(Collections.nCopies(16, written));
        replies.add("03 04" + bits(200));
        String packet = "%04x 0000 0012 01 4c 10 00 0000 %04x %04x %s";
        return Parts.join(
                modbus(replies),
                hex(packet.formatted(0, 0, 0, "8000 9000 8001 ffff")
                        + packet.formatted(1, 2940, 0, "8002 9000 8003 9000")
                        + packet.formatted(2, 2941, 37, "ffff ffff 8004 9000")));
    }

    private static byte[] modbus(List<String> replies) {
        return hex(IntStream.range(0, replies.size())
                .mapToObj(i -> "%04x 0000 %04x 01 %s".formatted(i + 1, 1 + hex(replies.get(i)).length, replies.get(i)))
                .collect(Collectors.joining()));
    }

    private static String bits(float value) {
        return HexFormat.of().toHexDigits(Float.floatToIntBits(value));
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private static final class MemoryLink implements Link {
        private final Iterator<byte[]> streams;
        private final int channels;
        private final int mostScans;
        private int scans;

        MemoryLink(byte[][] streams, int channels, int mostScans) {
            this.streams = List.of(streams).iterator();
            this.channels = channels;
            this.mostScans = mostScans;
        }

        @Override
        public Socket connect(String host, int port) {
            InputStream in = new ByteArrayInputStream(streams.next());
            return new Socket() {
                @Override
                public InputStream getInputStream() {
                    return in;
                }

                @Override
                public OutputStream getOutputStream() {
                    return OutputStream.nullOutputStream();
                }

                @Override
                public synchronized void setSoTimeout(int timeoutMs) {}
            };
        }

        @Override
        public void idle(Text reason) {}

        @Override
        public void online(String model, String serialNumber, double rateHz, double speed) {
            Target.require(rateHz > 0 && Double.isFinite(rateHz), "a usable rate");
        }

        @Override
        public void scan(long number, double[] values, double[] raw) throws InterruptedException {
            Target.require(values.length == channels && raw.length == channels, "a value for each channel");
            if (++scans == mostScans) {
                throw new InterruptedException();
            }
        }
    }
}
