package hmsice.formats.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A whole small recording, read through a temporary file. */
record Contents(
        String format,
        double rateHz,
        List<String> channels,
        List<Long> numbers,
        List<double[]> scans,
        String warnings) {
    static Contents of(String text) throws IOException {
        return of(text.getBytes(UTF_8));
    }

    static Contents of(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("recording", ".bin"), bytes);
        try (Recording recording = Recordings.open(file)) {
            List<Long> numbers = new ArrayList<>();
            List<double[]> scans = new ArrayList<>();
            while (recording.next()) {
                numbers.add(recording.number());
                scans.add(recording.values().clone());
            }
            List<String> channels = recording.channels().stream()
                    .map(each -> (each.name() + " " + each.unit()).strip())
                    .toList();
            return new Contents(
                    recording.format(),
                    recording.rateHz(),
                    channels,
                    numbers,
                    scans,
                    String.join("\n", recording.warnings()));
        } finally {
            Files.delete(file);
        }
    }

    /** One channel's values, as text so that NaN compares. */
    String column(int channel) {
        return scans.stream()
                .map(scan -> String.valueOf(scan[channel]).replaceAll("\\.0$", ""))
                .collect(Collectors.joining(" "));
    }
}
