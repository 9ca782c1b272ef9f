package hmsice.nmea.sentence;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a log, gzipped or not, in bounded memory. */
public final class LogReader implements Closeable {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B};

    private final InputStream in;
    private final byte[] buffer = new byte[8192];
    private final LineSplitter splitter = new LineSplitter();
    private final Deque<String> ahead = new ArrayDeque<>();
    private boolean ended;

    public LogReader(Path file) throws IOException {
        InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
        try {
            raw.mark(GZIP.length);
            boolean zipped = Arrays.equals(raw.readNBytes(GZIP.length), GZIP);
            raw.reset();
            in = zipped ? new GZIPInputStream(raw) : raw;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Null at the end. */
    public @Nullable String next() throws IOException {
        while (ahead.isEmpty() && !ended) {
            int length = in.read(buffer);
            ended = length < 0;
            ahead.addAll(ended ? List.of(splitter.rest()) : splitter.add(buffer, length));
        }
        return ahead.poll();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
