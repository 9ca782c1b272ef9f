package hmsice.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Measures bytes a sample on disk, H2's overhead included. docs/record.md gives the command and the results. */
public final class StorageSize {
    private StorageSize() {}

    public static void main(String[] arguments) throws Exception {
        System.out.println("channels  rate_hz  open_bytes_per_sample  sealed_bytes_per_sample");
        for (int[] size : new int[][] {{4, 150}, {24, 200}, {256, 200}, {1024, 1000}}) {
            Path folder = Files.createTempDirectory("hms-ice-size");
            double[] bytes = bytesPerSample(folder, size[0], size[1], size[0] > 1000 ? 30 : 300);
            System.out.printf(Locale.ROOT, "%8d  %7d  %21.2f  %23.2f%n", size[0], size[1], bytes[0], bytes[1]);
            DataFolder.deleteTree(folder);
        }
    }

    /** While the file is open, and once it is sealed. Each commit holds 0.8 s, as in the running system. */
    static double[] bytesPerSample(Path home, int channels, int rateHz, int seconds) throws Exception {
        Random random = new Random(1);
        int scans = rateHz * 4 / 5;
        long total = 0;
        try (RecordFiles files = new RecordFiles(DataFolder.of(home))) {
            SampleWriter writer =
                    new SampleWriter(files.folder(), Retention.defaults().fileBytes());
            for (; total < (long) seconds * rateHz; total += scans) {
                writer.write(List.of(Signals.noise(random, Signals.channels(channels), rateHz, total, scans)));
            }
            double open = files.usage().samplesBytes();
            writer.close();
            new Housekeeper(files, writer, Retention.defaults()).seal(Instant.MAX);
            return new double[] {open / total / channels, (double) files.usage().samplesBytes() / total / channels};
        }
    }
}
