package hmsice.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a text file's encoding from its first bytes. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CHINESE = Charset.forName("GB18030");
    private static final int GB2312_FIRST_BYTE = 0xA1;
    private static final char UNREADABLE = '\uFFFD';
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]+");
    private static final int SURELY_CHINESE = 3;

    private Encodings() {}

    /** Bad input where one byte spoils a file that cannot be read around it. */
    static Charset detect(Path file, byte[] head) {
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
        if (start.startsWith("efbbbf") || decodes(head, UTF_8)) {
            return UTF_8;
        }
        boolean chinese = decodes(head, CHINESE) && chineseLead(head) > 0;
        if (!(chinese && onlyEverydayChinese(head)) && mostlyUtf8(head)) {
            return UTF_8;
        }
        if (!chinese && chineseLead(head) >= SURELY_CHINESE) {
            refuseStrayInChinese(file, head);
        }
        return chinese ? CHINESE : WESTERN;
    }

    /** In GBK a stray byte may swallow the separator after it, so there is no safe way to read on. */
    private static void refuseStrayInChinese(Path file, byte[] head) {
        String text = new String(head, CHINESE);
        int stray = text.indexOf(UNREADABLE);
        if (stray >= 0 && stray == text.lastIndexOf(UNREADABLE)) {
            throw new BadInputException(
                    file + ", line " + text.substring(0, stray + 1).lines().count()
                            + ": the file reads as Chinese (GBK) but for a stray byte here; retype this line, and save it as UTF-8");
        }
    }

    private static boolean onlyEverydayChinese(byte[] head) {
        return runsBeyondAscii(new String(head, StandardCharsets.ISO_8859_1)).stream()
                .allMatch(run -> run.length() % 2 == 0 && run.chars().allMatch(each -> each >= GB2312_FIRST_BYTE));
    }

    private static List<String> runsBeyondAscii(String text) {
        return BEYOND_ASCII.matcher(text).results().map(MatchResult::group).toList();
    }

    /** UTF-16 without a byte-order mark has a zero in one half of most characters, and seldom in the other. */
    private static boolean mostlyZero(byte[] head, int half) {
        int pairs = Math.min(head.length / 2, 512);
        long such = IntStream.range(0, pairs)
                .filter(pair -> head[2 * pair + half] == 0 && head[2 * pair + 1 - half] != 0)
                .count();
        return such * 2 > pairs;
    }

    /**
     * A stray byte should spoil one character, not every accent in the file. Other encodings seldom make valid UTF-8 by
     * chance, so it is enough that half the characters beyond ASCII, or half their runs, are whole.
     */
    private static boolean mostlyUtf8(byte[] head) {
        List<String> runs = runsBeyondAscii(new String(head, UTF_8));
        return runs.stream()
                                .flatMapToInt(String::chars)
                                .map(each -> each == UNREADABLE ? -1 : 1)
                                .sum()
                        >= 0
                || runs.stream()
                                .mapToInt(run -> run.indexOf(UNREADABLE) < 0 ? 1 : -1)
                                .sum()
                        >= 0;
    }

    /** The bytes may stop within a character. */
    private static boolean decodes(byte[] head, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
    }

    /**
     * "µm" and "öß" in Windows-1252 are valid GBK too. Everyday Chinese has two high bytes to a character, and does
     * not stand singly within a Latin word. This counts the pairs that are so, less those that are not.
     */
    private static int chineseLead(byte[] head) {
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
        return lead;
    }

    private static boolean isLetter(byte[] head, int at) {
        return at >= 0 && at < head.length && head[at] > 0 && Character.isLetter(head[at]);
    }
}
