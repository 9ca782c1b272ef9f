package hmsice.drivers.resistive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hmsice.api.Text;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.ship.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays written-out bytes to a driver, on ports 502 and 702, and keeps what the driver does. */
final class CannedLink implements Link {
    final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    final List<Long> numbers = new ArrayList<>();
    final List<double[]> values = new ArrayList<>();
    final List<double[]> raw = new ArrayList<>();
    final Map<Integer, byte[]> ports;
    String online;

    /** Each reply is a Modbus function and its data; the header before it is added here. */
    CannedLink(List<String> replies, String stream) {
        String framed = IntStream.range(0, replies.size())
                .mapToObj(i -> "%04x 0000 %04x 01 %s".formatted(i + 1, 1 + hex(replies.get(i)).length, replies.get(i)))
                .collect(Collectors.joining());
        ports = Map.of(502, hex(framed), 702, hex(stream));
    }

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    /** From {@code key=value} words: the instrument's own, then each channel's. */
    static Settings settings(String instrument, String... channels) {
        Map<String, Settings.Node> entries = pairs("host=daq " + instrument);
        entries.put(
                "channels",
                new Settings.Sequence(
                        1,
                        Arrays.stream(channels)
                                .<Settings.Node>map(channel -> new Settings.Mapping(1, pairs(channel)))
                                .toList()));
        return new Settings(Path.of("ship.yaml"), "", new Settings.Mapping(1, entries));
    }

    private static Map<String, Settings.Node> pairs(String words) {
        Map<String, Settings.Node> pairs = new HashMap<>();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(words)
                .results()
                .forEach(pair -> pairs.put(pair.group(1), new Settings.Scalar(1, pair.group(2))));
        return pairs;
    }

    /** Returns how the attempt ended, which must be as the instrument's fault. */
    IOException play(Driver driver, Settings settings) {
        Instrument instrument = driver.configure(settings);
        settings.verify();
        return assertThrows(IOException.class, () -> instrument.acquire(this));
    }

    CannedLink damaged(long seed, int port) {
        Random random = new Random(seed);
        for (int left = random.nextInt(3); left >= 0; left--) {
            ports.get(port)[random.nextInt(ports.get(port).length)] = (byte) random.nextInt();
        }
        return this;
    }

    @Override
    public Socket connect(String host, int port) {
        return new Socket() {
            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(ports.get(port));
            }

            @Override
            public OutputStream getOutputStream() {
                return sent;
            }

            @Override
            public synchronized void setSoTimeout(int milliseconds) {}
        };
    }

    @Override
    public void online(String model, String serialNumber, double rateHz, double speed) {
        assertThat(rateHz).isFinite().isPositive();
        online = serialNumber + " at " + rateHz;
    }

    @Override
    public void scan(long number, double[] scanValues, double[] scanRaw) {
        numbers.add(number);
        values.add(scanValues.clone());
        raw.add(scanRaw.clone());
    }

    @Override
    public void idle(Text reason) {
        throw new AssertionError("these instruments are never idle");
    }
}
