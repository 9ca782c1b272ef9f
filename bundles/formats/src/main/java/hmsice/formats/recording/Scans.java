package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A recording as the monitoring chain takes it, offline or replayed: numbered scans at a known rate, with strain in µε
 * and temperature in °C. A channel slower than the rest keeps its last sample until the next is due.
 */
public final class Scans implements Closeable {
    /** Δλ/λ of a bare, unstrained grating. */
    private static final double FIBRE_SHIFT_PER_C = 6.7e-6;
    /** No gauge stays below this in µε, and no steel passes it in strain. */
    private static final double STRAIN_OR_MICROSTRAIN = 0.05;

    private final Recording recording;
    private final double rateHz;
    private final Path file;
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Units.Conversion[] conversions;
    private final double[] slowness;
    private final double[] restingNm;
    private final double[] shiftPerUnit;
    private final double[] greatest;
    private final long[] sampledAt;
    private final double[] raw;
    private final double[] values;

    private Scans(Path file, Recording recording, ScanOptions options) {
        this.recording = recording;
        this.file = file;
        rateHz = Double.isNaN(recording.rateHz()) ? options.rateHz() : recording.rateHz();
        if (Double.isNaN(rateHz)) {
            throw new BadInputException(file + ": the sample rate is unknown; it needs a time column with two rows or"
                    + " more, or a line such as 'rate: 200 Hz' above the header");
        }
        if (!Double.isNaN(options.rateHz()) && options.rateHz() != rateHz) {
            notes.add(file + ": its own rate of " + rateHz + " Hz is used, not the one given");
        }
        int count = recording.channels().size();
        conversions = new Units.Conversion[count];
        shiftPerUnit = new double[count];
        greatest = new double[count];
        for (int i = 0; i < count; i++) {
            RecordedChannel channel = recording.channels().get(i);
            boolean thermometer = options.temperatureChannels().contains(channel.name());
            conversions[i] = Units.conversion(
                    thermometer && Units.isNone(channel.unit()) ? "°C" : channel.unit(), options.unit());
            shiftPerUnit[i] = thermometer ? FIBRE_SHIFT_PER_C : options.gratingK() * 1e-6;
            channels.add(new Channel(
                    channel.name(),
                    thermometer && conversions[i].isWavelength() ? Quantity.CELSIUS : conversions[i].quantity()));
        }
        if (Arrays.stream(conversions).anyMatch(Units.Conversion::isWavelength)) {
            notes.add(file + ": wavelengths are turned into strain with k = " + options.gratingK());
        }
        slowness = recording.channels().stream()
                .mapToDouble(RecordedChannel::slowness)
                .toArray();
        sampledAt = new long[count];
        values = new double[count];
        raw = new double[count];
        restingNm = new double[count];
        Arrays.fill(raw, Double.NaN);
        Arrays.fill(restingNm, Double.NaN);
    }

    public static Scans open(Path file, ScanOptions options) throws IOException {
        Recording recording = Recordings.open(file);
        return Recordings.orClose(recording, () -> new Scans(file, recording, options));
    }

    /** The file as it describes itself. */
    public Recording recording() {
        return recording;
    }

    public double rateHz() {
        return rateHz;
    }

    /** One whose unit is not understood is {@link Quantity#OTHER}, and passes unchanged. */
    public List<Channel> channels() {
        return List.copyOf(channels);
    }

    /** Moves to the next scan; false at the end. */
    public boolean next() throws IOException {
        if (!recording.next()) {
            return false;
        }
        double[] recorded = recording.values();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(recorded[i]) || number() - sampledAt[i] >= slowness[i]) {
                raw[i] = recorded[i];
                sampledAt[i] = number();
            }
            values[i] = conversions[i].isWavelength()
                    ? grating(i)
                    : raw[i] * conversions[i].factor() + conversions[i].offset();
            if (Math.abs(values[i]) > greatest[i]) {
                greatest[i] = Math.abs(values[i]);
            }
        }
        return true;
    }

    /** Counts from 0; a step over 1 is a gap. */
    public long number() {
        return recording.number();
    }

    /** Seconds since the first scan. */
    public double timeS() {
        return Double.isNaN(recording.rateHz()) ? number() / rateHz : recording.timeS();
    }

    /** In each channel's quantity: NaN if missing, infinite if saturated. The next scan overwrites the array. */
    public double[] values() {
        return values;
    }

    /** As recorded. */
    public double[] raw() {
        return raw;
    }

    public List<String> warnings() {
        Stream<String> tiny = IntStream.range(0, values.length)
                .filter(i -> Units.isNone(recording.channels().get(i).unit())
                        && channels.get(i).quantity() == Quantity.MICROSTRAIN)
                .filter(i -> greatest[i] > 0 && greatest[i] < STRAIN_OR_MICROSTRAIN)
                .limit(1)
                .mapToObj(i -> file + ", " + channels.get(i).name() + ": it has no unit and stays under "
                        + STRAIN_OR_MICROSTRAIN + " µε; if it is in strain, say so with the unit option");
        return Stream.of(notes.stream(), tiny, recording.warnings().stream())
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public void close() throws IOException {
        recording.close();
    }

    /** Loggers write 0 for a grating that they did not find. */
    private double grating(int channel) {
        double nm = raw[channel] > 0 ? raw[channel] : Double.NaN;
        if (!Double.isFinite(restingNm[channel])) {
            restingNm[channel] = nm;
        }
        return (nm / restingNm[channel] - 1) / shiftPerUnit[channel];
    }
}
