package hmsice.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Tells a text file's encoding from its first bytes. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CHINESE = Charset.forName("GB18030");
    private static final int GB2312_FIRST_BYTE = 0xA1;

    private Encodings() {}

    static Charset detect(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || mostlyZero(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || mostlyZero(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.startsWith("efbbbf") || decodes(head, UTF_8) || mostlyUtf8(head)) {
            return UTF_8;
        }
        return decodes(head, CHINESE) && readsAsChinese(head) ? CHINESE : WESTERN;
    }

    /** UTF-16 without a byte-order mark has a zero in one half of most characters, and seldom in the other. */
    private static boolean mostlyZero(byte[] head, int half) {
        int pairs = Math.min(head.length / 2, 512);
        long such = IntStream.range(0, pairs)
                .filter(pair -> head[2 * pair + half] == 0 && head[2 * pair + 1 - half] != 0)
                .count();
        return such * 2 > pairs;
    }

    /** A stray byte should spoil one character, not every accent in the file. */
    private static boolean mostlyUtf8(byte[] head) {
        return new String(head, UTF_8)
                        .chars()
                        .filter(each -> each > 0x7F)
                        .map(each -> each == 0xFFFD ? -3 : 1)
                        .sum()
                > 0;
    }

    /** The bytes may stop within a character. */
    private static boolean decodes(byte[] head, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
    }

    /**
     * "µm" and "öß" in Windows-1252 are valid GBK too. Everyday Chinese has two high bytes to a character, and does
     * not stand singly within a Latin word.
     */
    private static boolean readsAsChinese(byte[] head) {
        int lead = 0;
        int at = 0;
        while (at + 1 < head.length) {
            if (head[at] < 0) {
                boolean everyday = (head[at] & 0xFF) >= GB2312_FIRST_BYTE && (head[at + 1] & 0xFF) >= GB2312_FIRST_BYTE;
                lead += everyday && !(isLetter(head, at - 1) && isLetter(head, at + 2)) ? 1 : -1;
                at++;
            }
            at++;
        }
        return lead > 0;
    }

    private static boolean isLetter(byte[] head, int at) {
        return at >= 0 && at < head.length && head[at] > 0 && Character.isLetter(head[at]);
    }
}
