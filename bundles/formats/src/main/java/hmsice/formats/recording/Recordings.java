package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.TextLines;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens a recording by what it holds, whatever its name. */
public final class Recordings {
    static final int MOST_CHANNELS = 4_096;
    private static final int MOST_COLUMNS = 4 * MOST_CHANNELS;

    private Recordings() {}

    /** Bad input if the file is no recording, or is of a kind that is refused. */
    public static Recording open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + ": this is a folder, pipe or device; name a saved file");
        }
        if (Tdms.recognises(file)) {
            return Tdms.open(file);
        }
        TextLines lines = TextLines.open(file);
        return orClose(lines, () -> openText(lines));
    }

    interface Opening<T> {
        T open() throws IOException;
    }

    /** What is opened takes over the resource; if opening fails, the resource is closed. */
    static <T> T orClose(Closeable resource, Opening<T> opening) throws IOException {
        try {
            return opening.open();
        } catch (IOException | RuntimeException e) {
            resource.close();
            throw e;
        }
    }

    private static Recording openText(TextLines lines) throws IOException {
        List<Line> top = lines.preview();
        String first = top.stream()
                .map(line -> line.text().replace("\"", "").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException(lines.file() + ": the file is empty"));
        if (first.startsWith("HBM_CATMAN_DATAFILE_")) {
            return Catman.open(lines);
        }
        if (first.startsWith("TOA5")) {
            return Toa5.open(lines);
        }
        if (first.startsWith("LabVIEW Measurement")) {
            return Lvm.open(lines);
        }
        return Enlight.recognises(top) ? Enlight.open(lines) : DelimitedText.open(lines);
    }

    /** Before any work is done for each column. Times and text may stand beside the channels. */
    static void requireWidth(Path file, int columns) {
        if (columns > MOST_COLUMNS) {
            throw new BadInputException(file + ": it has " + columns + " columns; a recording has 1 to " + MOST_CHANNELS
                    + " channels, one to a column");
        }
    }

    static BadInputException noSamples(Path file) {
        return new BadInputException(
                file
                        + ": found no samples; expected rows of numbers, or a catman, TOA5, LabVIEW, TDMS or ENLIGHT file with data");
    }
}
