package hmsice.nmea.sentence;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts bytes into lines at CR, LF or both. Sentences are ASCII, so dropping every NUL reads UTF-16 and the header of an
 * IEC 61162-450 datagram as well.
 */
public final class LineSplitter {
    /** Fifty times the standard's limit. A longer line is given as one that holds no sentence. */
    static final int LONGEST_LINE = 4096;

    private static final int DOS_END_OF_FILE = 0x1A;

    private final StringBuilder line = new StringBuilder();
    private boolean afterReturn;

    /** The lines that these bytes complete. */
    public List<String> add(byte[] bytes, int length) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            char character = (char) (bytes[i] & 0xFF);
            if (character == 0 || character == DOS_END_OF_FILE) {
                continue;
            }
            if (character == '\r' || (character == '\n' && !afterReturn)) {
                lines.add(rest());
            } else if (character != '\n' && line.length() <= LONGEST_LINE) {
                line.append(character);
            }
            afterReturn = character == '\r';
        }
        return lines;
    }

    /** Takes what has come since the last line end. */
    public String rest() {
        String text = line.length() > LONGEST_LINE ? "too long" : line.toString();
        line.setLength(0);
        return text;
    }
}
