package hmsice.installer.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a small text file that a mail program or an editor may have saved again. */
final class MailedText {
    private MailedText() {}

    static String decode(byte[] content, int maxBytes) throws Refusal {
        if (content.length > maxBytes) {
            throw new Refusal("larger than %d kB, so it is the wrong file", "大于 %d kB，文件有误", maxBytes / 1024);
        }
        return new String(content, charset(content)).replace("\uFEFF", "").strip();
    }

    private static Charset charset(byte[] content) {
        if (content.length < 2) {
            return UTF_8;
        }
        if (content[0] == (byte) 0xFF || content[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return content[0] == (byte) 0xFE || content[0] == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
