package hmsice.store;

import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Made-up instruments for the store's tests and measurements. */
final class Signals {
    static final Instant T0 = Instant.parse("2026-01-01T00:00:00Z");

    private Signals() {}

    static List<Channel> channels(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Channel("BOW-P-FR" + (100 + i / 2) + "-" + i % 2, Quantity.MICROSTRAIN))
                .toList();
    }

    /** 2 µε of Gaussian noise in 0.1 µε steps, on an offset of each channel's own. */
    static SampleBlock noise(Random random, List<Channel> channels, int rateHz, long firstScan, int scans) {
        float[][] values = new float[channels.size()][scans];
        for (int channel = 0; channel < values.length; channel++) {
            for (int scan = 0; scan < scans; scan++) {
                values[channel][scan] =
                        (float) (Math.rint((channel * 37 % 900 - 450 + 2 * random.nextGaussian()) * 10) / 10);
            }
        }
        long startMicros = SampleBlock.microsOf(T0) + Math.round(firstScan * 1e6 / rateHz);
        return new SampleBlock(
                "daq", 1, firstScan / scans, firstScan, startMicros, 1e6 / rateHz, rateHz, channels, values);
    }

    static Alert alarm(Instant time) {
        Text text = Text.untranslated("alarm");
        return new Alert(
                "stress/bow-port",
                AlertKind.ALARM,
                AlertKind.Priority.ALARM,
                AlertState.ACTIVE,
                1,
                time,
                time,
                text,
                null,
                List.of("A"),
                1.1,
                text,
                List.of(),
                null);
    }
}
