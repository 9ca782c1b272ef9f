package hmsice.formats.text;

import hmsice.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file in any common encoding and with any line ends, gzipped or not, in bounded memory. */
public final class TextLines implements Closeable {
    private static final int HEAD_BYTES = 1 << 20;
    private static final int LONGEST_LINE = 1 << 20;
    private static final int PREVIEW_LINES = 5_000;
    private static final int PREVIEW_CHARS = 4 << 20;
    /** A cell costs some fifty bytes once split, however short it is. */
    private static final int PREVIEW_CELLS = 1 << 19;

    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final Salvaged bytes;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER];
    private final Deque<Line> ahead = new ArrayDeque<>();
    private int position;
    private int limit;
    private long lineNumber;
    private boolean afterReturn;

    private TextLines(Path file, InputStream raw) throws IOException {
        this.file = file;
        bytes = new Salvaged(unzipped(file, new BufferedInputStream(raw, BUFFER)));
        InputStream in = new BufferedInputStream(bytes, BUFFER);
        byte[] head = peek(in, HEAD_BYTES);
        var charset = Encodings.detect(file, head);
        refuseBinary(new String(head, 0, Math.min(head.length, 512), charset));
        reader = new InputStreamReader(in, charset);
    }

    public static TextLines open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; name a file in it");
        }
        InputStream raw = Files.newInputStream(file);
        try {
            return new TextLines(file, raw);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    public Path file() {
        return file;
    }

    /** The start of a message about a line. */
    public String where(long line) {
        return file + ", line " + line;
    }

    /** Null at the end. */
    public @Nullable Line next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.poll();
    }

    /** The next few thousand lines, which {@link #next} will still give. */
    public List<Line> preview() throws IOException {
        long chars = ahead.stream().mapToLong(line -> line.text().length()).sum();
        long cells = ahead.stream().mapToLong(TextLines::shortCells).sum();
        while (ahead.size() < PREVIEW_LINES && chars < PREVIEW_CHARS && cells < PREVIEW_CELLS) {
            Line line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
            chars += line.text().length();
            cells += shortCells(line);
        }
        return List.copyOf(ahead);
    }

    /** Cells of one character, under any separator. Longer ones are held in check by their characters. */
    private static int shortCells(Line line) {
        String text = line.text();
        int count = 0;
        for (int at = 2; at < text.length(); at++) {
            char sign = text.charAt(at);
            count += sign == text.charAt(at - 2) && sign != text.charAt(at - 1) && "\t;,| ".indexOf(sign) >= 0 ? 1 : 0;
        }
        return count;
    }

    /** Drops the previewed lines up to and including this one. */
    public void skipThrough(long line) {
        ahead.removeIf(each -> each.number() <= line);
    }

    /** Whether compressed data ended early or were damaged. */
    public boolean cutOff() {
        return bytes.cutOff;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private @Nullable Line read() throws IOException {
        StringBuilder text = new StringBuilder();
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            text.append(buffer, start, position - start);
            if (text.length() > LONGEST_LINE) {
                throw new BadInputException(
                        where(lineNumber + 1) + ": over " + LONGEST_LINE + " characters long; is this the right file?");
            }
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                return line(text, true);
            }
        }
        // A power cut leaves zeros at the end of a file, and DOS a Ctrl-Z.
        return text.chars().allMatch(each -> each < ' ') ? null : line(text, false);
    }

    private Line line(StringBuilder text, boolean ended) {
        boolean marked = !text.isEmpty() && text.charAt(0) == '\uFEFF';
        return new Line(++lineNumber, text.substring(marked ? 1 : 0), ended);
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit;
    }

    private void refuseBinary(String start) {
        if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\021à")) {
            throw new BadInputException(file + ": this is a workbook or an archive; save the sheet as CSV");
        }
        if (start.startsWith("TDSm")) {
            throw new BadInputException(file + ": this is TDMS, which is read only as an uncompressed recording");
        }
        if (start.chars().filter(each -> each < '\t').count() > 2) {
            throw new BadInputException(file + ": this is not a text file; export it as CSV or ASCII");
        }
    }

    private static InputStream unzipped(Path file, InputStream in) throws IOException {
        try {
            return Arrays.equals(peek(in, 2), new byte[] {0x1F, (byte) 0x8B}) ? new GZIPInputStream(in, BUFFER) : in;
        } catch (EOFException | ZipException e) {
            throw new BadInputException(file + ": its gzip header is damaged; copy the file again", e);
        }
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    /** Ends quietly where compressed data break off, so that what came before is kept. */
    private static final class Salvaged extends FilterInputStream {
        private boolean cutOff;

        Salvaged(InputStream in) {
            super(in);
        }

        /** Asking a pipe opened as a file would fail. */
        @Override
        public int available() {
            return 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return cutOff ? -1 : in.read(into, offset, length);
            } catch (EOFException | ZipException e) {
                cutOff = true;
                return -1;
            }
        }
    }
}
